namespace CastAcceptance.FakeCast;

/// <summary>Runs one network's probes, each within its limit of time.</summary>
internal sealed class ProbeRunner(HttpMessageInvoker http, CastNetworkOptions options) : IDisposable
{
    public static readonly TimeSpan TimeLimit = TimeSpan.FromSeconds(20);

    private readonly CancellationTokenSource closing = new();

    /// <summary>Probes with equal subjects would find the same. What has a shorter limit gets no second try.</summary>
    public async Task<ProbeResult> RunAsync(
        object subject,
        PlayingTv tv,
        Func<Probe, Task> look,
        CancellationToken cancellation,
        TimeSpan? shorterLimit = null
    )
    {
        var key = (subject, tv.IsDefaultReceiver, tv.Model?.Id, tv.HlsPlayer);
        if (options.MediaMemory?.Recall(key) is { } known && !known.Visited.Any(IsStubbed))
            return known;

        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        deadline.CancelAfter(shorterLimit ?? TimeLimit);
        var fetcher = new Fetcher(http, tv.IsDefaultReceiver, shorterLimit ?? TimeLimit, deadline.Token);

        // A stub's answer does not change with time.
        var probe = new Probe(fetcher, tv, new(), url => IsStubbed(url) ? TimeSpan.Zero : options.RetryPause);
        try
        {
            await look(probe);
        }
        catch (UnplayableException unplayable)
        {
            probe.Found.Failure = unplayable.Failure;
        }

        var found = probe.Found;
        found.Visited = [.. fetcher.Visited];
        var mayMend = shorterLimit is null && fetcher.MetPassingTrouble && !found.HasRecovered;
        if (!cancellation.IsCancellationRequested && !mayMend && !found.Facts.IsLive && !found.Visited.Any(IsStubbed))
            options.MediaMemory?.Keep(key, found);
        return found;
    }

    /// <summary>Says why a live stream would stall, or gives null. A stub's playlist is not expected to move.</summary>
    public Task<string?>? WatchAsync(LiveEdge? edge) =>
        edge is null || IsStubbed(edge.Url)
            ? null
            : options.MediaMemory?.WatchOnceAsync(edge) ?? edge.WatchAsync(http, closing.Token);

    public bool IsStubbed(Uri url) => options.IsStubbed?.Invoke(url) == true;

    public void Dispose() => _ = closing.CancelAsync();
}
