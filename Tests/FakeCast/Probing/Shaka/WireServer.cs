using System.Net.Security;
using System.Net.Sockets;
using System.Security.Cryptography.X509Certificates;
using CastAcceptance.FakeCast;

namespace CastAcceptance.Tests;

/// <summary>
/// Puts a handler on a loopback port, as every host, with or without TLS. It is no real web server, so that it can break
/// the rules: a handler that throws drops the connection, and the version 0.9 stands for Shoutcast.
/// </summary>
internal sealed class WireServer : IDisposable
{
    private const byte TlsHandshake = 0x16;
    private static readonly X509Certificate2 Certificate = TestAuthority.Create().LoadServer();
    private static readonly UriCreationOptions AsSent = new() { DangerousDisablePathAndQueryCanonicalization = true };

    private readonly TcpListener listener = new(IPAddress.Loopback, 0);

    public WireServer()
    {
        listener.Start();
        _ = Task.Run(async () =>
        {
            while (true)
                _ = ServeAsync(await listener.AcceptSocketAsync());
        });
    }

    public int Port => ((IPEndPoint)listener.LocalEndpoint).Port;

    public Func<HttpRequestMessage, Task<HttpResponseMessage>> Answer { get; set; } = null!;

    /// <summary>Has the default receiver check a stream, with the requests for every host sent here.</summary>
    /// <param name="then">May go on fetching.</param>
    public async Task<T> InspectAsync<T>(JsonObject media, TimeSpan retryPause, Func<Inspection, Task<T>> then)
    {
        using var handler = new MediaWire(NewClient());
        using var network = new CastNetwork(new() { MediaHandler = handler, RetryPause = retryPause });
        var tv = new PlayingTv(FakeChromecast.DefaultMediaReceiverAppId, null, HlsPlayer.Shaka);
        return await then(await new MediaInspector(network.Media, tv, new() { ["media"] = media }).FetchAsync(default));
    }

    public void Dispose() => listener.Dispose();

    private static async Task<HttpRequestMessage> ReadAsync(Stream stream, string scheme)
    {
        using var reader = new StreamReader(stream, leaveOpen: true);
        var (first, headers) = ((await reader.ReadLineAsync())!.Split(' '), new List<string[]>());
        while (await reader.ReadLineAsync() is { Length: > 0 } line)
            headers.Add(line.Split(": ", 2));
        var host = headers.Single(header => header[0] == "Host")[1];
        var request = new HttpRequestMessage(new(first[0]), new Uri($"{scheme}://{host}{first[1]}", AsSent));
        headers.ForEach(header => request.Headers.TryAddWithoutValidation(header[0], header[1]));
        return request;
    }

    private SocketsHttpHandler NewClient() =>
        new()
        {
            UseProxy = false,
            SslOptions = { RemoteCertificateValidationCallback = (_, shown, _, _) => Certificate.Equals(shown) },
            ConnectCallback = async (_, cancellation) =>
            {
                var socket = new Socket(SocketType.Stream, ProtocolType.Tcp);
                await socket.ConnectAsync(IPAddress.Loopback, Port, cancellation);
                return new NetworkStream(socket, ownsSocket: true);
            },
        };

    private async Task ServeAsync(Socket socket)
    {
        var first = new byte[1];
        await using var plain = new NetworkStream(socket, ownsSocket: true);
        await using var secure = new SslStream(plain);
        await socket.ReceiveAsync(first, SocketFlags.Peek);
        if (first is [TlsHandshake])
            await secure.AuthenticateAsServerAsync(Certificate);
        Stream stream = secure.IsAuthenticated ? secure : plain;

        using var request = await ReadAsync(stream, secure.IsAuthenticated ? "https" : "http");
        using var response = await Answer(request);
        _ = response.Content.Headers.ContentLength;
        var headers = response
            .Headers.NonValidated.Concat(response.Content.Headers.NonValidated)
            .Where(header => header.Key is not ("Connection" or "Transfer-Encoding"))
            .SelectMany(header => header.Value, (header, value) => $"{header.Key}: {value}\r\n");
        var version = response.Version.Major == 0 ? "ICY" : "HTTP/1.1";
        await stream.WriteAsync(
            Encoding.UTF8.GetBytes(
                $"{version} {(int)response.StatusCode} OK\r\nConnection: close\r\n{string.Concat(headers)}\r\n"
            )
        );
        if (request.Method != HttpMethod.Head)
            await response.Content.CopyToAsync(stream);
        if (secure.IsAuthenticated)
            await secure.ShutdownAsync();
    }
}
