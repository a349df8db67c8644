using System.Globalization;
using System.Text.RegularExpressions;

namespace CastAcceptance.Support;

/// <summary>What a page shows.</summary>
internal static partial class PageChecks
{
    private const int LongestQuote = 300;

    /// <summary>Looks after the Cast traffic has died down, so that what a page has yet to hear of does not pass as absent.</summary>
    public static Expectation<T> Expect<T>(this PlayerPage page, string failure, string expected, Func<Task<T>> look, Func<T, bool> holds, Func<T, string> describe) =>
        new($"The {page.Label} {failure}", expected)
        {
            Look = async () =>
            {
                await page.Scenario.SettleAsync();
                return await look();
            },
            Holds = holds,
            Describe = describe,
            Advise = _ => page.Scenario.ViewerActedLast ? null : DeviceAdvice(page),
        };

    public static Task ShouldSayAsync(this PlayerPage page, string words, bool says = true) => page.ShouldAsync(
        says ? $"did not show \"{words}\"" : $"did not stop showing \"{words}\"",
        says ? $"The text \"{words}\"" : $"No text \"{words}\"",
        async () => string.Join(' ', (await page.FindAsync("body")).Select(body => body.Text)),
        text => text.Contains(words, StringComparison.OrdinalIgnoreCase) == says,
        text => Excerpt(text, words));

    public static Task ShouldShowAsync(this PlayerPage page, Sign sign, bool shown = true) => page.ShouldAsync(
        $"did not {(shown ? "show" : "stop showing")} that it is {PlayerProfile.Spelled(sign)}",
        $"{PlayerProfile.KeyOf(sign)} {(shown ? "visible" : "hidden or absent")}",
        () => shown ? page.LookForAsync(sign) : page.FindAsync(sign),
        found => found.Any(element => element.Visible) == shown,
        Describe);

    public static Task ShouldNameAsync(this PlayerPage page, Sign sign, string words) => page.ShouldAsync(
        $"did not show \"{words}\"",
        $"\"{words}\" in {PlayerProfile.KeyOf(sign)}",
        () => page.LookForAsync(sign),
        found => found.Any(element => element.Visible && element.Says(words)),
        Describe);

    public static Task ShouldShowTimeAsync(this PlayerPage page, Sign sign, TimeSpan time) => page.ShouldAsync(
        $"did not show the time {Words.Time(time)}",
        $"{Words.Time(time)} in {PlayerProfile.KeyOf(sign)}",
        () => page.LookForAsync(sign),
        found => found.SelectMany(element => TimesIn(element.Text)).Any(shown => page.Scenario.Tolerance.IsNearPosition(shown, time)),
        Describe);

    public static Task ShouldOfferAsync(this PlayerPage page, Control control, bool offered = true) => page.ShouldAsync(
        $"did not {(offered ? "offer" : "withdraw")} {PlayerProfile.KeyOf(control)}",
        offered ? "Visible and enabled" : "Hidden, disabled or absent",
        () => page.FindAsync(control),
        found => found.Any(element => element is { Visible: true, Enabled: true }) == offered,
        Describe);

    public static Task ShouldHaveChosenAsync(this PlayerPage page, Control control, string option) => page.ShouldAsync(
        $"did not show the choice \"{option}\"",
        $"\"{option}\" in {PlayerProfile.KeyOf(control)}",
        () => page.FindAsync(control),
        found => found.Any(element => element.Text.Equals(option, StringComparison.OrdinalIgnoreCase)),
        Describe);

    public static Task ShouldShowVolumeAsync(this PlayerPage page, double level) => page.ShouldAsync(
        "did not follow the volume",
        $"controls.volume at {Words.Percent(level)}",
        () => page.FindAsync(Control.Volume),
        found => found.Any(element => element.Fraction is { } shown && Tolerance.IsNearVolume(shown, level)),
        found => found is [{ Fraction: { } shown }, ..] ? Words.Percent(shown) : Describe(found));

    public static Task ShouldHaveNoErrorsAsync(this PlayerPage page, Func<string, bool>? counts = null) => page.Scenario.Waiter.CheckNowAsync(page.Expect(
        "threw an exception",
        "None, uncaught or in a Cast listener",
        async () =>
        {
            // The browser reports what was logged ahead of its answer to a later call.
            await page.FindAsync("body");
            await page.Scenario.SettleAsync();
            return page.Scenario.Log.Exceptions.Where(counts ?? (_ => true)).ToList();
        },
        thrown => thrown.Count == 0,
        thrown => string.Join("\n             ", thrown.Select(text => text.Split('\n')[0]).Distinct().Take(5)))
        .Advising(null));

    public static Task ShouldAsync<T>(this PlayerPage page, string failure, string expected, Func<Task<T>> look, Func<T, bool> holds, Func<T, string> describe) =>
        page.Scenario.Waiter.CheckAsync(page.Expect(failure, expected, look, holds, describe));

    public static IEnumerable<TimeSpan> TimesIn(string text) => Clock().Matches(text).Select(
        match => TimeSpan.FromSeconds(match.Value.Split(':').Aggregate(0L, (sum, part) => (sum * 60) + int.Parse(part, CultureInfo.InvariantCulture))));

    private static string? DeviceAdvice(PlayerPage page) => page.Scenario.Network.Devices.FirstOrDefault(device => device.State.Senders.Count > 0) is { } device
        ? $"\"{device.Name}\" is now: {device.State}. Check that the page follows the device's status."
        : null;

    private static string Describe(IReadOnlyList<ElementView> found) => found.Count == 0 ? "nothing matches" : string.Join(", ", found.Take(3));

    // The part of a long page that is nearest to what was sought.
    public static string Excerpt(string text, string words)
    {
        var near = words.Split(' ').Prepend(words).Select(word => text.IndexOf(word, StringComparison.OrdinalIgnoreCase)).FirstOrDefault(index => index >= 0);
        var start = Math.Max(0, Math.Min(near - (LongestQuote / 2), text.Length - LongestQuote));
        var end = Math.Min(text.Length, start + LongestQuote);
        return $"\"{(start > 0 ? "…" : "")}{text[start..end]}{(end < text.Length ? "…" : "")}\"";
    }

    [GeneratedRegex(@"(?:[0-9]{1,3}:)?[0-9]{1,3}:[0-9]{2}")]
    private static partial Regex Clock();
}
