namespace CastAcceptance.Support;

/// <summary>Decides whether a trial visit that could not cast shows a fault of the player, or says nothing about it.</summary>
internal sealed class TrialEnd(CastScenario scenario, ControlFinder finder, SearchResults results, bool blamesOutages)
{
    private const int MostHeldBack = 4;
    private const string ClickFirstLine = "  \"clickFirst\": [\"#accept\", \".poster\"]";

    private readonly CastTraffic traffic = scenario.Devices.Traffic;

    private PlayerProfile Profile => scenario.Player.Profile;

    public async Task<PageAbilities> JudgeAsync(PageAbilities abilities)
    {
        if (abilities.Reached != TrialProgress.NoDialog)
            return abilities;
        if (!abilities.IsTried && await scenario.Viewer.Page.Barriers.FindAsync() is { } barrier)
            return Untestable(barrier) with { IsBarred = true };

        // With a baseline to break, or a cause to name, the fault is the player's.
        var refusal = abilities.HasPlayed ? null : await scenario.Viewer.Page.Barriers.QuoteErrorsAsync();
        if (!Profile.Traits.IsEmpty && (refusal is null || blamesOutages))
            return abilities;
        if (await scenario.Diagnosis.FindAsync() is { } cause)
        {
            return abilities with
            {
                Cause = cause.Text,
                StopReason = abilities.Cause is null ? $"{cause.Text}\n{cause.Advice}" : abilities.StopReason,
            };
        }

        var unplayed =
            abilities.HasPlayed || blamesOutages
                ? null
                : $"The page at {Profile.Url} could not be tested, because it does not play its own video. {refusal}".TrimEnd();
        var shortcoming = (refusal is null ? null : unplayed) ?? await FindShortcomingAsync(abilities) ?? unplayed;
        return shortcoming is { } ours
            ? Untestable($"{ours}{HeldBack()}\nThe trial visit ended like this: {abilities.StopReason}")
            : abilities;

        PageAbilities Untestable(string why) =>
            abilities with
            {
                Reached = TrialProgress.Untestable,
                StopReason =
                    scenario.Browser.Writes?.Advice is { } held && !why.Contains(held) ? $"{why}\n{held}" : why,
            };
    }

    private async Task<string?> FindShortcomingAsync(PageAbilities abilities)
    {
        var controls = scenario.Viewer.Page.Controls;
        var needed = abilities.IsTried ? PlayerControl.Cast : PlayerControl.Play;
        if (finder.Discovers && await controls.IsInReachAsync(needed) && !await controls.IsUncoveredAsync(needed))
        {
            return $"The page at {Profile.Url} could not be tested, because something covers its player, and the run did not "
                + $"find how to close that. Name its button in a profile:\n{ClickFirstLine}";
        }

        if (traffic.HasFetchedSdk)
        {
            return finder.LacksControls(hasPlayed: abilities.IsTried)
                ? $"The page at {Profile.Url} could not be tested, because the run did not find the buttons that play and "
                    + "cast. Name them in a profile:\n  \"controls\": { \"play\": \"#play\", \"cast\": \"#cast\" }"
                : null;
        }

        if (await scenario.Diagnosis.UsesRemotePlaybackAsync())
        {
            return $"The page at {Profile.Url} uses the Remote Playback API, and never loads the Cast SDK. With that API the "
                + "browser casts by itself, and the page takes no part that these scenarios could judge.";
        }

        return $"The page at {Profile.Url} never loads the Cast SDK, so it cannot cast: "
            + "nothing asked for https://www.gstatic.com/cv/js/sender/v1/cast_sender.js. Check that this is the page with the player. "
            + (
                Profile.Url?.StartsWith("http:", StringComparison.OrdinalIgnoreCase) == true
                    ? "Some players load the SDK only over HTTPS, for which the setting Browser:CaFile can name a certificate of your own. "
                    : ""
            )
            + $"If a banner or a poster comes first, name it in a profile:\n{ClickFirstLine}";
    }

    private string HeldBack() =>
        results.HeldBack.Count == 0
            ? ""
            : "\nA trial press may send nothing, so a control that needs an answer has no effect. It may be one of these:"
                + string.Concat(
                    results.HeldBack.Take(MostHeldBack).Select(each => $"\n  {each.Key} was refused {each.Value}")
                );
}
