using CastAcceptance.FakeCast;

namespace CastAcceptance.Support;

/// <summary>What a receiver's own page shows, plays and logs.</summary>
internal static class ReceiverChecks
{
    private const string Closed = "The page is not open.";

    public static Task ShouldShowAsync(this ReceiverTab page, string words) => page.ShouldAsync(
        $"did not show \"{words}\"",
        $"The text \"{words}\"",
        async () => page.Tab is { } tab ? string.Join(' ', (await tab.GatherAsync<ElementView>("find", "body, cast-media-player")).Select(part => part.Text)) : null,
        text => text?.Contains(words, StringComparison.OrdinalIgnoreCase) == true,
        text => text is null ? Closed : PageChecks.Excerpt(text, words));

    /// <summary>The element itself must be running. What the page tells senders proves nothing.</summary>
    public static Task ShouldPlayAsync(this ReceiverTab page, string partOfUrl) => page.ShouldAsync(
        $"did not play \"{partOfUrl}\"",
        $"A video playing from a URL that contains \"{partOfUrl}\"",
        async () => page.Tab is { } tab ? await tab.GatherAsync<LocalMedia>("media") : null,
        all => all?.Any(media => media is { IsPlaying: true, Position: > 0 } && SourceOf(media, page).Contains(partOfUrl, StringComparison.Ordinal)) == true,
        all => all is null ? Closed : string.Join("; ", all.Take(3).Select(media => $"{media} {SourceOf(media, page)}").DefaultIfEmpty("no video or audio element")));

    public static Task ShouldHaveLoggedAsync(this ReceiverTab page, string words) => page.ShouldAsync(
        $"did not log \"{words}\"",
        $"A line containing \"{words}\"",
        () => Task.FromResult(page.Log.Lines),
        lines => lines.Any(line => line.Contains(words, StringComparison.Ordinal)),
        lines => Words.Lines(lines.TakeLast(5)));

    public static Task ShouldHaveNoErrorsAsync(this ReceiverTab page) => page.Scenario.Waiter.CheckNowAsync(
        new Expectation<IReadOnlyList<string>>($"The {page.Label} threw an exception", "None")
        {
            Look = async () =>
            {
                // The browser reports what was logged ahead of its answer to a later call.
                await page.Scenario.SettleAsync();
                return page.Log.Exceptions;
            },
            Holds = thrown => thrown.Count == 0,
            Describe = thrown => $"{thrown.Count} thrown",
        });

    public static Task ShouldHaveStatusTextAsync(this DeviceWatch tv, string text) => tv.ShouldAsync(
        tv.Expect("did not change its status text", $"\"{text}\"", state => state.App?.StatusText == text)
        .Describing(state => state.App is { } app ? $"\"{app.StatusText}\"" : state.ToString()));

    // HLS and DASH reach the element through a blob, so only the page can say what is behind it.
    private static string SourceOf(LocalMedia media, ReceiverTab page) =>
        media.Source.StartsWith("blob:", StringComparison.Ordinal) && page.Peer is WebReceiver app ? app.Session.Device.State.Url ?? media.Source : media.Source;

    private static Task<T> ShouldAsync<T>(this ReceiverTab page, string failure, string expected, Func<Task<T>> look, Func<T, bool> holds, Func<T, string> describe) =>
        page.Scenario.Waiter.CheckAsync(new Expectation<T>($"The {page.Label} {failure}", expected) { Look = look, Holds = holds, Describe = describe });
}
