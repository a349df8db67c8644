namespace CastAcceptance.FakeCast;

/// <summary>What a receiver page's socket leads to: a device or a replay.</summary>
internal interface IIpcPeer
{
    /// <summary>The page has opened its socket. It replaces any earlier one.</summary>
    void Opened(IIpcSocket socket);

    void Receive(IIpcSocket socket, string frame);

    void Closed(IIpcSocket socket);
}

/// <summary>The way to a receiver page. Neither call blocks.</summary>
internal interface IIpcSocket
{
    void Send(string frame);

    void Close();
}
