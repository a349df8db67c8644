namespace CastAcceptance.FakeCast;

/// <summary>What the networks of one run have found on real servers, so that each thing is fetched once.</summary>
/// <param name="http">Outlives every network.</param>
internal sealed class MediaMemory(HttpMessageInvoker http)
{
    private const int MaxKept = 256;

    private readonly ConcurrentDictionary<object, ProbeResult> results = new();
    private readonly ConcurrentDictionary<string, Lazy<Task<string?>>> watches = new();

    public ProbeResult? Recall(object key) => results.GetValueOrDefault(key);

    public void Keep(object key, ProbeResult result)
    {
        // A page may sign a new URL at each visit.
        if (results.Count >= MaxKept)
            results.Clear();
        results[key] = result;
    }

    public Task<string?> WatchOnceAsync(LiveEdge edge) =>
        watches.GetOrAdd(MediaUrl.Show(edge.Url), _ => new(() => edge.WatchAsync(http, CancellationToken.None))).Value;
}
