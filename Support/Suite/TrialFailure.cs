namespace CastAcceptance.Support;

/// <summary>A failure that the trial visit saw. The run cannot be green, whichever scenarios it has.</summary>
/// <param name="ShownBy">The tag of the scenario that shows it.</param>
/// <param name="Breaks">Whether a scenario cannot pass, given its tags.</param>
internal sealed record TrialFailure(
    string ShownBy,
    string Cause,
    string Reason,
    Func<IReadOnlyList<string>, bool> Breaks
)
{
    public const string ProvesDialog = "proves-dialog";
    public const string ProvesCasting = "proves-casting";
    public const string ProvesTraits = "proves-traits";

    /// <summary>Whether knownFailures may excuse it. Nothing excuses a player that cannot cast.</summary>
    public bool IsExcusable { get; private init; }

    /// <summary>For the scenario that was to show it, and passed.</summary>
    public string Unconfirmed =>
        $"This passed, but the same steps failed when the run began. Casting does not start every time.\n{Reason}";

    public static IReadOnlyList<TrialFailure> AllIn(PlayerProfile profile, PageAbilities abilities, RunPlan plan)
    {
        var failures = new List<TrialFailure>();
        if (abilities.Reached is TrialProgress.NoDialog or TrialProgress.NothingPlays)
            failures.Add(CannotCast(abilities));
        if (abilities.LoadsPaused && !plan.Excuses(profile, ProvesCasting, DeviceHandle.LoadedPaused.Text))
        {
            var (cause, advice) = DeviceHandle.LoadedPaused;
            failures.Add(new(ProvesCasting, cause, $"{cause}\n{advice}", _ => false) { IsExcusable = true });
        }

        if (LostTraits(profile, abilities, plan) is [_, ..] lost)
        {
            var cause = Baseline.Describe(profile, lost);
            bool NeedsOne(IReadOnlyList<string> tags) =>
                lost.Any(ability => profile.Traits[ability] && Needs.Include(tags, ability));
            failures.Add(
                new(ProvesTraits, cause, $"{cause}\n{Baseline.Advice(profile)}", NeedsOne) { IsExcusable = true }
            );
        }

        return failures;
    }

    /// <summary>The traits that the player contradicts. There are none if a known failure excuses them.</summary>
    public static IReadOnlyList<Ability> LostTraits(PlayerProfile profile, PageAbilities abilities, RunPlan plan)
    {
        var lost = Baseline.Contradicted(profile, abilities);
        return plan.Excuses(profile, ProvesTraits, Baseline.Describe(profile, lost)) ? [] : lost;
    }

    private static TrialFailure CannotCast(PageAbilities abilities)
    {
        var reason = abilities.StopReason ?? "Casting does not start.";
        var hasDialog = abilities.Reached == TrialProgress.NothingPlays;
        return new(hasDialog ? ProvesCasting : ProvesDialog, abilities.Cause ?? reason.Split('\n')[0], reason, tags =>
            !hasDialog || tags.Any(tag => tag is "needs-casting" or "needs-session")
        );
    }
}
