using System.Net.Security;
using System.Net.Sockets;
using CastAcceptance.FakeCast;

namespace CastAcceptance.Benchmarks;

/// <summary>The least that a TLS server can do: it sends one client's bytes back.</summary>
internal sealed class TlsEcho : IDisposable
{
    private readonly Socket listener = ListeningSocket.Open(new(IPAddress.Loopback, 0));

    public TlsEcho() => _ = Task.Run(ServeAsync);

    public IPEndPoint EndPoint => (IPEndPoint)listener.LocalEndPoint!;

    public void Dispose() => listener.Dispose();

    private async Task ServeAsync()
    {
        var socket = await listener.AcceptAsync();
        socket.NoDelay = true;
        await using var stream = new SslStream(new NetworkStream(socket, ownsSocket: true));
        await stream.AuthenticateAsServerAsync(DeviceCertificate.TlsOptions());
        var buffer = new byte[4096];
        while (await stream.ReadAsync(buffer) is > 0 and var count)
            await stream.WriteAsync(buffer.AsMemory(0, count));
    }
}
