namespace CastAcceptance.Support;

/// <summary>A page's words, indicators and controls, whatever they are about.</summary>
internal static class PageChecks
{
    public static Task ShouldSayAsync(this PlayerPage page, string words, bool says = true) =>
        page.Expect.ShouldAsync(
            says ? $"did not show \"{words}\"" : $"did not stop showing \"{words}\"",
            says ? $"The text \"{words}\"" : $"No text \"{words}\"",
            page.Controls.ReadTextAsync,
            text => text.Contains(page.Devices.AsShown(words), StringComparison.OrdinalIgnoreCase) == says,
            text => Words.Excerpt(text, words)
        );

    public static Task ShouldShowAsync(this PlayerPage page, PageIndicator indicator, bool shown = true) =>
        page.Expect.ShouldAsync(
            $"did not {(shown ? "show" : "stop showing")} that it is {PlayerProfile.Spelled(indicator)}",
            $"{PlayerProfile.KeyOf(indicator)} {(shown ? "visible" : "hidden or absent")}",
            () => page.Controls.LookForAsync(indicator),
            found => shown ? found.Any(element => element.Visible) : !found.Any(element => element.IsDrawn),
            ElementView.Describe
        );

    public static Task ShouldShowTextAsync(this PlayerPage page, PageIndicator indicator, string words) =>
        page.Expect.ShouldAsync(
            $"did not show \"{words}\"",
            $"\"{words}\" in {PlayerProfile.KeyOf(indicator)}",
            () => page.Controls.LookForAsync(indicator),
            found => found.Any(element => element.Visible && element.Says(page.Devices.AsShown(words))),
            ElementView.Describe
        );

    public static Task ShouldOfferAsync(this PlayerPage page, PlayerControl control, bool offered = true) =>
        page.Expect.ShouldAsync(
            $"did not {(offered ? "offer" : "withdraw")} {PlayerProfile.KeyOf(control)}",
            offered ? "Visible and enabled" : "Hidden, disabled or absent",
            () => page.Controls.LookForAsync(control),
            found => found.Any(element => element.Enabled && (offered ? element.Visible : element.IsDrawn)) == offered,
            ElementView.Describe
        );

    public static Task ShouldHaveChosenAsync(this PlayerPage page, PlayerControl control, string option) =>
        page.Expect.ShouldAsync(
            $"did not show the choice \"{option}\"",
            $"\"{option}\" in {PlayerProfile.KeyOf(control)}",
            () => page.Controls.FindAsync(control),
            found => found.Any(element => element.Text.Equals(option, StringComparison.OrdinalIgnoreCase)),
            ElementView.Describe
        );
}
