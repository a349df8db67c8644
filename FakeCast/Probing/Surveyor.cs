namespace CastAcceptance.FakeCast;

/// <summary>Runs one network's probes, each within its limit of time.</summary>
internal sealed class Surveyor(Func<HttpMessageInvoker> http, CastNetworkOptions options) : IDisposable
{
    public static readonly TimeSpan TimeLimit = TimeSpan.FromSeconds(20);

    private readonly CancellationTokenSource closing = new();

    /// <param name="subject">Equal for probes that would find the same.</param>
    /// <param name="tv">Who fetches.</param>
    /// <param name="look">Does the fetching.</param>
    /// <param name="cancellation">Abandons it.</param>
    /// <param name="patience">A shorter limit, for what is not worth waiting for, nor a second try.</param>
    public async Task<Survey> RunAsync(
        object subject,
        PlayingTv tv,
        Func<Probe, Task> look,
        CancellationToken cancellation,
        TimeSpan? patience = null
    )
    {
        var key = (subject, tv.IsDefaultReceiver, tv.Model?.Id);
        if (options.MediaMemory?.Recall(key) is { } known && !known.Visited.Any(IsStubbed))
            return known;

        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        deadline.CancelAfter(patience ?? TimeLimit);
        var probe = new Probe(new(http(), tv.IsDefaultReceiver, patience ?? TimeLimit, deadline.Token), tv, new());
        try
        {
            await look(probe).ConfigureAwait(false);
        }
        catch (UnplayableException unplayable)
        {
            probe.Found.Failure = unplayable.Failure;
        }

        var found = probe.Found;
        found.Visited = [.. probe.Fetcher.Visited];
        var isSettled =
            !cancellation.IsCancellationRequested && (patience is not null || !probe.Fetcher.MetPassingTrouble);
        if (isSettled && !found.Facts.IsLive && !found.Visited.Any(IsStubbed))
            options.MediaMemory?.Keep(key, found);
        return found;
    }

    /// <summary>Says why a live stream would stall, or gives null. A stub's playlist is not expected to move.</summary>
    public Task<string?>? WatchAsync(LiveEdge? edge) =>
        edge is null || IsStubbed(edge.Url)
            ? null
            : options.MediaMemory?.WatchOnceAsync(edge) ?? edge.WatchAsync(http(), closing.Token);

    public bool IsStubbed(Uri url) => options.IsStubbed?.Invoke(url) == true;

    public void Dispose() => _ = closing.CancelAsync();
}
