namespace CastAcceptance.Support;

/// <summary>Navigates a tab, and waits until its page is ready to be used.</summary>
internal sealed class PageLoader(Tab tab, Waiter waiter, CastNetwork network)
{
    // One slow advert or tracker can keep a page's load event away for a long time.
    private static readonly TimeSpan PatienceOnceParsed = TimeSpan.FromSeconds(5);

    /// <summary>The journal's sequence number when the present document began to load.</summary>
    public long OpenedAt { get; private set; }

    public bool HasFetchedSdk =>
        network.Journal.Entries.Any(entry => entry.Boundary == Boundary.Sdk && entry.Sequence > OpenedAt);

    private bool SdkIsHeld =>
        network.Faults.Rules.Any(rule =>
            rule is { Filter.Boundary: Boundary.Sdk, Effect: not FaultEffect.Refused, Matches: > 0 }
        );

    /// <summary>Returns null, or why the page could not be opened.</summary>
    public async Task<string?> LoadAsync(Func<TimeSpan, Task<string?>> navigate)
    {
        var before = tab.Top;
        OpenedAt = network.Journal.LastSequence;
        if (await navigate(waiter.PageLoadLimit) is { } refusal)
            return refusal;

        var clock = Stopwatch.StartNew();
        bool IsUsable(LoadProgress seen) =>
            seen is { Status: >= 400 } or { State: "complete" }
            || SdkIsHeld
            || (seen.State == "interactive" && clock.Elapsed > PatienceOnceParsed);
        var loading = new Expectation<LoadProgress?>("The page did not load", "a parsed document")
        {
            Look = async () =>
                tab.Top is { } top && top != before ? await tab.QueryAsync<LoadProgress>(top, "load") : null,
            Holds = seen => seen is not null && IsUsable(seen),
            Describe = seen => seen is null ? "no document" : $"a document that is still {seen.State}",
        };
        return (await waiter.UntilAsync(loading, waiter.PageLoadLimit))!.Problem;
    }
}
