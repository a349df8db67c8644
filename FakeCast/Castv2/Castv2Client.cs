using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Text.Json.Nodes;

namespace CastAcceptance.FakeCast;

/// <summary>The sender's end of a <see cref="CastPort"/> of this process. It does one thing at a time.</summary>
internal sealed class Castv2Client(SslStream stream) : IAsyncDisposable
{
    public const string SourceId = "sender-0";

    // Answers are broadcast, so all clients take their ids from one count.
    private static int lastRequestId;

    public SslStream Stream => stream;

    public static async Task<Castv2Client> ConnectAsync(IPEndPoint endPoint, CancellationToken cancellation = default)
    {
        var ours = DeviceCertificate.TlsOptions().ServerCertificateContext!.TargetCertificate;
        var socket = new Socket(endPoint.AddressFamily, SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
        try
        {
            await socket.ConnectAsync(endPoint, cancellation).ConfigureAwait(false);
            var stream = new SslStream(new NetworkStream(socket, ownsSocket: true));
            var trust = new SslClientAuthenticationOptions { RemoteCertificateValidationCallback = (_, shown, _, _) => ours.Equals(shown) };
            await stream.AuthenticateAsClientAsync(trust, cancellation).ConfigureAwait(false);
            return new(stream);
        }
        catch
        {
            socket.Dispose();
            throw;
        }
    }

    public async Task SendAsync(CastMessage message) =>
        await stream.WriteAsync(Frames.Encode(message) ?? throw new ArgumentException("The message does not fit in a frame.", nameof(message))).ConfigureAwait(false);

    public async Task<CastMessage> ReceiveAsync(CancellationToken cancellation) =>
        await Frames.ReadAsync(stream, cancellation).ConfigureAwait(false) ?? throw new EndOfStreamException("The device hung up.");

    /// <summary>Opens a virtual connection.</summary>
    public Task OpenAsync(string destination) => SendAsync(new(SourceId, destination, CastNamespaces.Connection, """{"type":"CONNECT"}"""));

    /// <summary>Sends a request, and skips whatever arrives before its answer.</summary>
    public async Task<JsonObject> RequestAsync(string destination, string @namespace, JsonObject request, CancellationToken cancellation)
    {
        var id = Interlocked.Increment(ref lastRequestId);
        await SendAsync(new(SourceId, destination, @namespace, request.With("requestId", id).ToWire())).ConfigureAwait(false);
        while (true)
        {
            var message = await ReceiveAsync(cancellation).ConfigureAwait(false);
            if (Wire.Parse(message.Payload) is { } answer && answer.Integer("requestId") == id) return answer;
        }
    }

    /// <summary>Joins the app that a LAUNCH or a GET_STATUS shows, and returns its transport id.</summary>
    public async Task<string> JoinAsync(JsonObject request, CancellationToken cancellation)
    {
        await OpenAsync(CastMessage.PlatformId).ConfigureAwait(false);
        var answer = await RequestAsync(CastMessage.PlatformId, CastNamespaces.Receiver, request, cancellation).ConfigureAwait(false);
        var app = answer.Object("status").Objects("applications").FirstOrDefault(app => app.Flag("isIdleScreen") != true);
        var transportId = app.Text("transportId") ?? throw new CastRequestException("The device runs no app that a native sender could join.", answer);
        await OpenAsync(transportId).ConfigureAwait(false);
        return transportId;
    }

    public ValueTask DisposeAsync() => stream.DisposeAsync();
}
