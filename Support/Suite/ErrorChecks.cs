using System.Text.RegularExpressions;
using CastAcceptance.FakeCast;

namespace CastAcceptance.Support;

/// <summary>Tells the errors that casting causes from a page's everyday noise.</summary>
internal static partial class ErrorChecks
{
    public static Task ShouldHaveNoCastErrorsAsync(this PlayerPage page)
    {
        // When something has really gone wrong a page may say so with an error. Only a slip in its code is then a fault.
        var scenario = page.Scenario;
        var usual = scenario.Traits.UsualErrors.Select(Gist).ToHashSet();
        var wasWronged = scenario.Network.Journal.Entries.Any(entry => entry.Fault == FaultEffect.Refused) || !scenario.Messages(Boundary.BrowserToPage, "new_session").Any();
        return page.ShouldHaveNoErrorsAsync(error => !usual.Contains(Gist(error)) && !Harmless().IsMatch(error) && (!wasWronged || Slip().IsMatch(error)));
    }

    public static Task ShouldLoadSdkOnceAsync(this PlayerPage page) => page.Scenario.Waiter.CheckNowAsync(page.Expect(
        "loaded the Cast SDK more than once",
        "One script element for cast_sender.js in a document",
        async () => (await Task.WhenAll(page.Tab.Frames.Select(frame => page.Tab.AskAsync<ElementView[]>(frame, "find", "script[src*='/cv/js/sender/']")))).Max(found => found?.Length ?? 0),
        count => count <= 1,
        count => $"{count} of them")
        .Advising(_ => "Each copy calls __onGCastApiAvailable and replaces chrome.cast, which leaves earlier listeners behind."));

    private static string Gist(string error) => Digits().Replace(error.Split('\n')[0], "");

    // The browser's complaints about the network and about interrupted playback, and the SDK's word for a closed dialog.
    [GeneratedRegex(@"Failed to fetch|NetworkError|dynamically imported|AbortError|request was interrupted|ResizeObserver|Script error\.|^(\w+: )?(Uncaught \(in promise\) )?cancel\b")]
    private static partial Regex Harmless();

    [GeneratedRegex("TypeError|ReferenceError|RangeError|SyntaxError")]
    private static partial Regex Slip();

    [GeneratedRegex(@"\d+")]
    private static partial Regex Digits();
}
