namespace CastAcceptance.Support;

/// <summary>Runs a replay into the first socket that a page opens.</summary>
internal sealed class ReplayPeer(Replay replay, Action changed) : IIpcPeer, IDisposable
{
    private readonly CancellationTokenSource ended = new();
    private IIpcSocket? first;

    /// <summary>Null until the socket opens. It also completes if the page closes the socket.</summary>
    public Task? Running { get; private set; }

    public string? Problem { get; private set; }

    public void Fail(string why)
    {
        Problem = $"The page cannot be opened: {why}";
        changed();
    }

    public void Opened(IIpcSocket socket)
    {
        first ??= socket;
        Running ??= replay.RunAsync(socket.Send, ended.Token);
        changed();
    }

    public void Receive(IIpcSocket socket, string frame) => replay.Receive(frame);

    // Each document that goes is told of: a frame too, and one that only led to the page.
    public void Closed(IIpcSocket socket)
    {
        if (socket == first)
            Dispose();
    }

    // The page outlives the replay and may yet close its socket, so the source is only cancelled.
    public void Dispose() => ended.Cancel();
}
