namespace CastAcceptance.Support;

/// <summary>Decides from its tags whether a scenario of the ready-made suite applies to this player, before it costs a browser.</summary>
internal static class SuiteGate
{
    public const string Tag = "any-player";

    private const string OpensDialog = "proves-dialog";
    private const string StartsCasting = "proves-casting";

    /// <summary>Skips the scenario with a reason, or else fits it to the player.</summary>
    /// <exception cref="SetupException">The page never loads the Cast SDK.</exception>
    public static void Admit(CastScenario scenario, IReadOnlyList<string> tags)
    {
        var traits = scenario.Traits;
        if (traits.Reached == Progress.NoSdk) throw NoSdk(scenario);
        var needs = tags.Where(tag => tag.StartsWith("needs-", StringComparison.Ordinal)).Select(tag => tag["needs-".Length..]);
        if ((Blocked(scenario, tags) ?? needs.Select(need => Lacking(scenario, need)).FirstOrDefault(lack => lack is not null)) is { } reason) throw scenario.Skip(reason);
        Fit(scenario);
    }

    /// <summary>Makes the scenario's steps allow for how the player is built.</summary>
    public static void Fit(CastScenario scenario)
    {
        var traits = scenario.Traits;
        scenario.Waiter.Stillness = new(scenario, traits.Startup);

        // The real receiver app would take these messages.
        foreach (var channel in traits.Channels) scenario.Network.Apps.StandInFor(traits.AppId).Listen(channel, _ => { });
    }

    /// <summary>If other scenarios were skipped for a failure that this one then did not show, that failure.</summary>
    public static string? Unconfirmed(CastScenario scenario, IReadOnlyList<string> tags) => tags.Contains(ProofOf(scenario.Traits))
        ? $"This passed, but the same steps failed when the run began, so other scenarios were skipped. Casting does not start every time.\n{scenario.Traits.Obstacle}"
        : null;

    private static string? ProofOf(PlayerTraits traits) => traits.Reached switch
    {
        Progress.NoDialog => OpensDialog,
        Progress.NothingPlays => StartsCasting,
        _ => null,
    };

    // One scenario reports that casting cannot start. In a run that may have left that one out, each must fail by itself.
    private static string? Blocked(CastScenario scenario, IReadOnlyList<string> tags)
    {
        var (traits, run) = (scenario.Traits, scenario.Run);
        if (ProofOf(traits) is not { } proof || tags.Contains(proof) || run.Plan?.Any(planned => planned.IsChosen && planned.Tags.Contains(proof)) == false) return null;
        return traits.Reached == Progress.NoDialog || tags.Any(tag => tag is "needs-casting" or "needs-session") ? $"Casting does not start: {traits.Obstacle?.Split('\n')[0]}" : null;
    }

    private static string? Lacking(CastScenario scenario, string need) => (need, scenario.Traits) switch
    {
        ("casting", { SpeaksOwnProtocol: true } traits) =>
            $"The player controls its own receiver over {traits.Channels[0]}, and sends none of the standard media messages that this scenario judges by.",
        ("own-protocol", { SpeaksOwnProtocol: false }) => "The player sends the standard media messages, which other scenarios judge.",
        ("early-sdk", { LoadsSdkOnPress: true }) => "The page fetches the Cast SDK only when its Cast button is pressed.",
        ("auto-join", { RejoinsByItself: false }) => "The page's auto-join policy asks not to rejoin a session.",
        ("device-volume", { UsesStreamVolume: true }) => "The page controls the stream's volume, and not the device's.",
        ("on-demand", { LiveUrl: not null }) => "The programme is live.",
        ("live", { LiveUrl: null }) => "The programme is not live.",
        ("ads", { SendsAds: false }) when !scenario.Profile.Controls.ContainsKey(Control.SkipAd) => "The page casts no ads, and the profile has no controls.skipAd.",
        ("another", _) when scenario.Profile is { AnotherScript: null } profile && !profile.Controls.Keys.Any(key => key is Control.Another or Control.Next) =>
            "The profile has no controls.another, and no anotherScript.",
        _ when need.Contains('.') && !scenario.Profile.Has(need) => $"The profile has no {need}.",
        _ => null,
    };

    private static SetupException NoSdk(CastScenario scenario) => new(
        $"The page at {scenario.Profile.Url} never loads the Cast SDK, so it cannot cast: nothing asked for https://www.gstatic.com/cv/js/sender/v1/cast_sender.js. "
        + "Check that this is the page with the player. If a login, a banner or a poster comes first, give the profile cookies or clickFirst.\n"
        + $"The trial visit ended like this: {scenario.Traits.Obstacle}");
}
