namespace CastAcceptance.Support;

/// <summary>
/// What a page is expected to show. Each check lets the Cast traffic die down, waits up to <c>Waiting:CheckSeconds</c>,
/// and otherwise fails the scenario. A control or an indicator that the profile lacks skips the scenario.
/// </summary>
public sealed class CastPage
{
    private readonly PlayerPage page;
    private readonly PageLog log;
    private readonly Waiter waiter;
    private readonly Tolerance tolerance;

    internal CastPage(PlayerPage page, PageLog log, Waiter waiter, Tolerance tolerance) =>
        (this.page, this.log, this.waiter, this.tolerance) = (page, log, waiter, tolerance);

    internal PlayerPage Parts => page;

    internal OwnVideoChecks Video => new(page.Video, page.Casting, waiter, tolerance);

    private PageControls Controls => page.Controls;

    /// <summary>Expects the page's visible text to hold these words, in any letter case, or else not to.</summary>
    public Task ShouldSayAsync(string words, bool says = true) =>
        page.Expect.ShouldAsync(
            says ? $"did not show \"{words}\"" : $"did not stop showing \"{words}\"",
            says ? $"The text \"{words}\"" : $"No text \"{words}\"",
            Controls.ReadTextAsync,
            text => text.Contains(page.Expect.AsShown(words), StringComparison.OrdinalIgnoreCase) == says,
            text => Words.Excerpt(text, words)
        );

    /// <summary>Expects an indicator to be visible, or else not to be.</summary>
    public Task ShouldShowAsync(PageIndicator indicator, bool shown = true) =>
        page.Expect.ShouldAsync(
            $"did not {(shown ? "show" : "stop showing")} that it is {PlayerProfile.Spelled(indicator)}",
            $"{PlayerProfile.KeyOf(indicator)} {(shown ? "visible" : "hidden or absent")}",
            () => Controls.LookForAsync(indicator),
            found => found.Any(element => element.Visible) == shown,
            Describe
        );

    /// <summary>Expects an indicator's text or label to hold these words.</summary>
    public Task ShouldShowTextAsync(PageIndicator indicator, string words) =>
        page.Expect.ShouldAsync(
            $"did not show \"{words}\"",
            $"\"{words}\" in {PlayerProfile.KeyOf(indicator)}",
            () => Controls.LookForAsync(indicator),
            found => found.Any(element => element.Visible && element.Says(page.Expect.AsShown(words))),
            Describe
        );

    /// <summary>
    /// Expects an indicator to hold a time, to within two seconds and the time for which the page may have played.
    /// </summary>
    public Task ShouldShowTimeAsync(PageIndicator indicator, TimeSpan time) =>
        ShouldShowTimeAsync(indicator, time, inSight: false);

    /// <summary>Expects a control to be visible and enabled, or else not to be.</summary>
    public Task ShouldOfferAsync(PlayerControl control, bool offered = true) =>
        page.Expect.ShouldAsync(
            $"did not {(offered ? "offer" : "withdraw")} {PlayerProfile.KeyOf(control)}",
            offered ? "Visible and enabled" : "Hidden, disabled or absent",
            () => Controls.LookForAsync(control),
            found => found.Any(element => element is { Visible: true, Enabled: true }) == offered,
            Describe
        );

    /// <summary>Expects a select to have this option chosen.</summary>
    public Task ShouldHaveChosenAsync(PlayerControl control, string option) =>
        page.Expect.ShouldAsync(
            $"did not show the choice \"{option}\"",
            $"\"{option}\" in {PlayerProfile.KeyOf(control)}",
            () => Controls.FindAsync(control),
            found => found.Any(element => element.Text.Equals(option, StringComparison.OrdinalIgnoreCase)),
            Describe
        );

    /// <summary>Expects the volume slider to stand at a level from 0 to 1.</summary>
    public Task ShouldShowVolumeAsync(double level) =>
        page.Expect.ShouldAsync(
            "did not follow the volume",
            $"controls.volume at {Words.Percent(level)}",
            () => Controls.LookForAsync(PlayerControl.Volume),
            found => found.Any(element => element.StandsAt(level)),
            found => found is [{ Fraction: { } shown }, ..] ? Words.Percent(shown) : Describe(found)
        );

    /// <summary>Expects that no page of the scenario has thrown so far. It does not wait.</summary>
    public Task ShouldHaveNoErrorsAsync() => ShouldHaveThrownNoneAsync(_ => true);

    internal Task ShouldShowTimeAsync(PageIndicator indicator, TimeSpan time, bool inSight)
    {
        var isNear = tolerance.Near(time);
        return page.Expect.ShouldAsync(
            $"did not show the time {Words.Time(time)}",
            $"{Words.Time(time)} in {PlayerProfile.KeyOf(indicator)}",
            () => Controls.LookForAsync(indicator),
            found =>
                found
                    .Where(element => element.Visible || !inSight)
                    .SelectMany(element => Words.TimesIn(element.Text))
                    .Any(isNear),
            Describe
        );
    }

    internal Task ShouldHaveThrownNoneAsync(Func<string, bool> counts) =>
        waiter.CheckNowAsync(
            page.Expect.That(
                "threw an exception",
                "None, uncaught or in a Cast listener",
                async () =>
                {
                    // The browser reports what was logged ahead of its answer to a later call.
                    await Controls.FindAsync("body");
                    await waiter.SettleAsync();
                    return log.Exceptions.Where(counts).ToList();
                },
                thrown => thrown.Count == 0,
                thrown => Words.Lines(thrown.Select(text => text.Split('\n')[0]).Distinct().Take(5))
            )
        );

    private static string Describe(IReadOnlyList<ElementView> found) =>
        found.Count == 0 ? "nothing matches" : string.Join(", ", found.Take(3));
}
