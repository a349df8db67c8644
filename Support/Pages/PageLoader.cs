using System.Diagnostics;
using CastAcceptance.FakeCast;

namespace CastAcceptance.Support;

/// <summary>Navigates a tab, and waits until its page is ready to be used.</summary>
internal sealed class PageLoader(CastScenario scenario, Tab tab)
{
    // One slow advert or tracker can keep a page's load event away for a long time.
    private static readonly TimeSpan PatienceOnceParsed = TimeSpan.FromSeconds(5);

    private bool SdkIsHeld => scenario.Network.Faults.Rules.Any(rule => rule is { Filter.Boundary: Boundary.Sdk, Effect: not FaultEffect.Refused, Matches: > 0 });

    /// <summary>Returns null, or why the page could not be opened.</summary>
    public async Task<string?> LoadAsync(Func<TimeSpan, Task<string?>> navigate)
    {
        var before = tab.Top;
        var limit = scenario.Waiter.PageLoadLimit;
        if (await navigate(limit) is { } refusal) return refusal;

        var clock = Stopwatch.StartNew();
        var progress = await scenario.Waiter.UntilAsync(
            new Expectation<Progress?>("The page did not load", "a parsed document")
            {
                Look = async () => tab.Top is { } top && top != before ? await tab.AskAsync<Progress>(top, "load") : null,
                Holds = seen => seen is not null
                    && (seen.Status >= 400 || seen.State == "complete" || SdkIsHeld || (seen.State == "interactive" && clock.Elapsed > PatienceOnceParsed)),
                Describe = seen => seen is null ? "no document" : $"a document that is still {seen.State}",
            },
            limit);
        return progress!.Problem;
    }

    internal sealed record Progress(string State, int Status, string Url)
    {
        public string? Problem => Status >= 400 ? $"its server answered {Status}" : Url.StartsWith("http", StringComparison.Ordinal) ? null : "the browser showed its error page";
    }
}
