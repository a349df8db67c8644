using System.Net.Sockets;

namespace CastAcceptance.Browsing.Browsers;

/// <summary>
/// A port that is free in both IPv4 and IPv6. Left to itself, chromedriver picks one that is free in IPv6, and gives up
/// if something has the same number in IPv4.
/// </summary>
internal sealed class ReservedPort : IDisposable
{
    private readonly Socket socket = new(SocketType.Stream, ProtocolType.Tcp);

    public ReservedPort()
    {
        // It never listens, so nothing can connect to it.
        socket.Bind(new IPEndPoint(Socket.OSSupportsIPv6 ? IPAddress.IPv6Any : IPAddress.Any, 0));
        Number = ((IPEndPoint)socket.LocalEndPoint!).Port;

        // Linux lets a server bind beside such a socket, and gives the number to nobody else meanwhile.
        if (!OperatingSystem.IsLinux())
            socket.Dispose();
    }

    public int Number { get; }

    public void Dispose() => socket.Dispose();
}
