namespace CastAcceptance.Support;

/// <summary>
/// Decides from its tags whether a scenario of the ready-made suite applies to this player, before it costs a browser.
/// </summary>
/// <param name="profile">The profile, as the trial visit completed it.</param>
/// <param name="traits">What the trial visit saw.</param>
/// <param name="plan">Null when another runner than ours chooses the scenarios.</param>
internal sealed class SuiteGate(PlayerProfile profile, PlayerTraits traits, IReadOnlyList<PlannedScenario>? plan)
{
    public const string Tag = "any-player";

    private const string Needs = "needs-";

    /// <summary>The tag of the scenario that shows why the trial visit got no further.</summary>
    private string? Proof =>
        traits.Reached switch
        {
            TrialProgress.NoDialog => "proves-dialog",
            TrialProgress.NothingPlays => "proves-casting",
            _ => null,
        };

    /// <summary>Why a scenario with these tags is skipped, or null if it runs.</summary>
    /// <exception cref="SetupException">The page never loads the Cast SDK.</exception>
    public string? SkipReason(IReadOnlyList<string> tags)
    {
        if (traits.Reached == TrialProgress.NoSdk)
            throw NoSdk();
        var needs = tags.Where(tag => tag.StartsWith(Needs, StringComparison.Ordinal))
            .Select(tag => tag[Needs.Length..]);
        return Blocked(tags) ?? needs.Select(Lacking).FirstOrDefault(lack => lack is not null);
    }

    /// <summary>If other scenarios were skipped for a failure that this one then did not show, that failure.</summary>
    public string? Unconfirmed(IReadOnlyList<string> tags) =>
        tags.Contains(Proof)
            ? $"This passed, but the same steps failed when the run began, so other scenarios were skipped. "
                + $"Casting does not start every time.\n{traits.Obstacle}"
            : null;

    // One scenario reports that casting cannot start. In a run that may have left that one out, each must fail by
    // itself.
    private string? Blocked(IReadOnlyList<string> tags)
    {
        if (
            Proof is not { } proof
            || tags.Contains(proof)
            || plan?.Any(planned => planned.IsChosen && planned.Tags.Contains(proof)) == false
        )
        {
            return null;
        }

        return traits.Reached == TrialProgress.NoDialog || tags.Any(tag => tag is "needs-casting" or "needs-session")
            ? $"Casting does not start: {traits.Obstacle?.Split('\n')[0]}"
            : null;
    }

    private string? Lacking(string need) =>
        (need, traits) switch
        {
            ("casting", { SpeaksOwnProtocol: true }) =>
                $"The player controls its own receiver over {traits.Channels[0]}, and sends none of the standard media "
                    + $"messages that this scenario judges by.",
            ("own-protocol", { SpeaksOwnProtocol: false }) =>
                "The player sends the standard media messages, which other scenarios judge.",
            ("early-sdk", { LoadsSdkOnPress: true }) =>
                "The page fetches the Cast SDK only when its Cast button is pressed.",
            ("auto-join", { RejoinsByItself: false }) => "The page's auto-join policy asks not to rejoin a session.",
            ("device-volume", { UsesStreamVolume: true }) =>
                "The page controls the stream's volume, and not the device's.",
            ("on-demand", { LiveUrl: not null }) => "The programme is live.",
            ("live", { LiveUrl: null }) => "The programme is not live.",
            ("ads", { SendsAds: false }) when !profile.Controls.ContainsKey(PlayerControl.SkipAd) =>
                "The page casts no ads, and the profile has no controls.skipAd.",
            ("another", _)
                when profile.AnotherScript is null
                    && !profile.Controls.Keys.Any(key => key is PlayerControl.Another or PlayerControl.Next) =>
                "The profile has no controls.another, and no anotherScript.",
            _ when need.Contains('.') && !profile.Has(need) => $"The profile has no {need}.",
            _ => null,
        };

    private SetupException NoSdk() =>
        new(
            $"The page at {profile.Url} never loads the Cast SDK, so it cannot cast: "
                + $"nothing asked for https://www.gstatic.com/cv/js/sender/v1/cast_sender.js. "
                + "Check that this is the page with the player. "
                + "If a login, a banner or a poster comes first, give the profile cookies or clickFirst.\n"
                + $"The trial visit ended like this: {traits.Obstacle}"
        );
}
