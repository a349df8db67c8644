namespace CastAcceptance.FakeCast;

/// <summary>Takes a TCP port, or says in one line why it cannot be had.</summary>
internal static class ListeningSocket
{
    public static Socket Open(IPEndPoint endPoint)
    {
        Socket? socket = null;
        try
        {
            socket = new Socket(endPoint.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
            if (endPoint.Address.Equals(IPAddress.IPv6Any))
                socket.DualMode = true;
            socket.Bind(endPoint);
            socket.Listen();
            return socket;
        }
        catch (SocketException error)
        {
            socket?.Dispose();
            throw new IOException(Explain(endPoint, error), error);
        }
    }

    private static string Explain(IPEndPoint endPoint, SocketException error) =>
        error.SocketErrorCode switch
        {
            SocketError.AddressAlreadyInUse => $"Port {endPoint.Port} is already in use on {endPoint.Address}.",
            SocketError.AddressNotAvailable => $"{endPoint.Address} is not an address of this machine.",
            SocketError.AccessDenied => $"This user may not listen on port {endPoint.Port}.",
            _ => $"Cannot listen on {endPoint}: {error.Message}.",
        };
}
