using System.Net.Sockets;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Server.Kestrel.Https;

namespace CastAcceptance.Tool;

/// <summary>The HTTP ports. They are taken before Kestrel starts, because it would give up on all for want of an optional one.</summary>
internal sealed class WebPorts : IDisposable
{
    public const int MaxConnections = 1_000;
    public const int MaxWebSockets = 500;
    public const int MaxBodyLength = 64 * 1024;

    private readonly List<(Socket Socket, bool IsTls)> ports = [];

    public WebPorts(ServeOptions options)
    {
        try
        {
            ports.Add((ListeningSocket.Open(new(options.Bind, options.Port)), false));
        }
        catch (IOException error)
        {
            throw new IOException($"{error.Message} Choose another with --port or --bind.", error);
        }
    }

    public int Main => ((IPEndPoint)ports[0].Socket.LocalEndPoint!).Port;

    /// <summary>Takes one more port, and returns why not if it cannot.</summary>
    public string? TryAdd(IPEndPoint endPoint, bool isTls)
    {
        try
        {
            if (endPoint.Port != Main || isTls)
                ports.Add((ListeningSocket.Open(endPoint), isTls));
            return null;
        }
        catch (IOException error)
        {
            return error.Message;
        }
    }

    public void HandTo(IWebHostBuilder host) =>
        host.UseSockets(transport =>
                transport.CreateBoundListenSocket = endPoint =>
                    ports.First(port => endPoint.Equals(port.Socket.LocalEndPoint)).Socket
            )
            .ConfigureKestrel(kestrel =>
            {
                kestrel.Limits.MaxConcurrentConnections = MaxConnections;
                kestrel.Limits.MaxConcurrentUpgradedConnections = MaxWebSockets;
                kestrel.Limits.MaxRequestBodySize = MaxBodyLength;
                var tls = new TlsHandshakeCallbackOptions { OnConnection = _ => new(DeviceCertificate.TlsOptions()) };
                foreach (var (socket, isTls) in ports)
                    kestrel.Listen(socket.LocalEndPoint!, listener => _ = isTls ? listener.UseHttps(tls) : listener);
            });

    public void Dispose() => ports.ForEach(port => port.Socket.Dispose());
}
