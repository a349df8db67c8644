namespace CastAcceptance.Support;

/// <summary>
/// What a page is expected to show. Each check lets the Cast traffic die down, waits up to <c>Waiting:CheckSeconds</c>,
/// and otherwise fails the scenario. A control or an indicator that the profile lacks skips the scenario.
/// </summary>
public sealed class CastPage
{
    private readonly PlayerPage page;

    internal CastPage(PlayerPage page) => this.page = page;

    /// <summary>Expects the page's visible text to hold these words, in any letter case, or else not to.</summary>
    public Task ShouldSayAsync(string words, bool says = true) => page.ShouldSayAsync(words, says);

    /// <summary>Expects an indicator to be visible, or else not to be.</summary>
    public Task ShouldShowAsync(PageIndicator indicator, bool shown = true) => page.ShouldShowAsync(indicator, shown);

    /// <summary>Expects an indicator's text or label to hold these words.</summary>
    public Task ShouldShowTextAsync(PageIndicator indicator, string words) =>
        page.ShouldShowTextAsync(indicator, words);

    /// <summary>Expects an indicator to hold a time, to within two seconds and the time for which the page may have played.</summary>
    public Task ShouldShowTimeAsync(PageIndicator indicator, TimeSpan time) =>
        page.ShouldShowTimeAsync(indicator, time);

    /// <summary>Expects a control to be visible and enabled, or else not to be.</summary>
    public Task ShouldOfferAsync(PlayerControl control, bool offered = true) => page.ShouldOfferAsync(control, offered);

    /// <summary>Expects a select to have this option chosen.</summary>
    public Task ShouldHaveChosenAsync(PlayerControl control, string option) =>
        page.ShouldHaveChosenAsync(control, option);

    /// <summary>Expects the volume slider to stand at a level from 0 to 1.</summary>
    public Task ShouldShowVolumeAsync(double level) => page.ShouldShowVolumeAsync(level);

    /// <summary>Expects that no page of the scenario has thrown so far. It does not wait.</summary>
    public Task ShouldHaveNoErrorsAsync() => page.ShouldHaveNoErrorsAsync();
}
