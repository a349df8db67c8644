namespace CastAcceptance.FakeCast;

/// <summary>What the networks of one run have found on real servers, so that each thing is fetched once.</summary>
/// <param name="http">Outlives every network.</param>
internal sealed class MediaMemory(HttpMessageInvoker http)
{
    private const int MaxKept = 256;

    private readonly ConcurrentDictionary<object, Survey> surveys = new();
    private readonly ConcurrentDictionary<string, Lazy<Task<string?>>> watches = new();

    public Survey? Recall(object key) => surveys.GetValueOrDefault(key);

    public void Keep(object key, Survey survey)
    {
        // A page may sign a new URL at each visit.
        if (surveys.Count >= MaxKept)
            surveys.Clear();
        surveys[key] = survey;
    }

    public Task<string?> WatchOnceAsync(LiveEdge edge) =>
        watches.GetOrAdd(MediaUrl.Show(edge.Url), _ => new(() => edge.WatchAsync(http, CancellationToken.None))).Value;
}
