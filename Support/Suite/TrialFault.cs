namespace CastAcceptance.Support;

/// <summary>A failure that the trial visit saw. The run cannot be green, whichever scenarios it has.</summary>
/// <param name="ShownBy">The tag of the scenario that shows it.</param>
/// <param name="Cause">One line.</param>
/// <param name="Reason">The whole message.</param>
/// <param name="Breaks">Whether a scenario cannot pass, given its tags.</param>
internal sealed record TrialFault(string ShownBy, string Cause, string Reason, Func<IReadOnlyList<string>, bool> Breaks)
{
    private const string HandOver = "Playing and then connecting moves the programme to the TV";
    private const string Traits = "The player can still do what its profile records";

    /// <summary>Whether knownFailures may excuse it. Nothing excuses a player that cannot cast.</summary>
    public bool IsExcusable { get; private init; }

    /// <summary>For the scenario that was to show it, and passed.</summary>
    public string Unconfirmed =>
        $"This passed, but the same steps failed when the run began. Casting does not start every time.\n{Reason}";

    public static IReadOnlyList<TrialFault> AllIn(PlayerProfile profile, PlayerTraits traits)
    {
        var faults = new List<TrialFault>();
        if (traits.Reached is TrialProgress.NoDialog or TrialProgress.NothingPlays)
            faults.Add(CannotCast(traits));
        if (traits.LoadsPaused && KnownFailure.In(profile, HandOver)?.Excuses(DeviceHandle.LoadedPaused.Text) != true)
        {
            var (cause, advice) = DeviceHandle.LoadedPaused;
            faults.Add(new("proves-casting", cause, $"{cause}\n{advice}", _ => false) { IsExcusable = true });
        }

        if (LostTraits(profile, traits) is [_, ..] lost)
        {
            var cause = Baseline.Describe(profile, lost);
            bool NeedsOne(IReadOnlyList<string> tags) =>
                lost.Any(ability => profile.Traits[ability] && Needs.Include(tags, ability));
            faults.Add(
                new("proves-traits", cause, $"{cause}\n{Baseline.Advice(profile)}", NeedsOne) { IsExcusable = true }
            );
        }

        return faults;
    }

    /// <summary>The traits that the player contradicts. There are none if a known failure excuses them.</summary>
    public static IReadOnlyList<Ability> LostTraits(PlayerProfile profile, PlayerTraits traits)
    {
        var lost = Baseline.Contradicted(profile, traits);
        return KnownFailure.In(profile, Traits)?.Excuses(Baseline.Describe(profile, lost)) == true ? [] : lost;
    }

    private static TrialFault CannotCast(PlayerTraits traits)
    {
        var reason = traits.Obstacle ?? "Casting does not start.";
        var hasDialog = traits.Reached == TrialProgress.NothingPlays;
        return new(
            hasDialog ? "proves-casting" : "proves-dialog",
            traits.Cause ?? reason.Split('\n')[0],
            reason,
            tags => !hasDialog || tags.Any(tag => tag is "needs-casting" or "needs-session")
        );
    }
}
