using System.Net.Security;

namespace CastAcceptance.FakeCast;

/// <summary>The sender's end of a <see cref="CastPort"/> of this process.</summary>
internal sealed class Castv2Client(SslStream stream) : IAsyncDisposable
{
    public const string SourceId = "sender-0";

    public SslStream Stream => stream;

    public static async Task<Castv2Client> ConnectAsync(IPEndPoint endPoint, CancellationToken cancellation = default)
    {
        var ours = DeviceCertificate.TlsOptions().ServerCertificateContext!.TargetCertificate;
        var socket = new Socket(endPoint.AddressFamily, SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
        try
        {
            await socket.ConnectAsync(endPoint, cancellation).ConfigureAwait(false);
            var stream = new SslStream(new NetworkStream(socket, ownsSocket: true));
            var trust = new SslClientAuthenticationOptions
            {
                RemoteCertificateValidationCallback = (_, shown, _, _) => ours.Equals(shown),
            };
            await stream.AuthenticateAsClientAsync(trust, cancellation).ConfigureAwait(false);
            return new(stream);
        }
        catch
        {
            socket.Dispose();
            throw;
        }
    }

    public async Task SendAsync(CastMessage message)
    {
        var frame = Frames.Encode(message)
            ?? throw new ArgumentException("The message does not fit in a frame.", nameof(message));
        await stream.WriteAsync(frame).ConfigureAwait(false);
    }

    public async Task<CastMessage> ReceiveAsync(CancellationToken cancellation) =>
        await Frames.ReadAsync(stream, cancellation).ConfigureAwait(false)
        ?? throw new EndOfStreamException("The device hung up.");

    /// <summary>Opens a virtual connection.</summary>
    public Task OpenAsync(string destination) =>
        SendAsync(new(SourceId, destination, CastNamespaces.Connection, """{"type":"CONNECT"}"""));

    public ValueTask DisposeAsync() => stream.DisposeAsync();
}
