namespace CastAcceptance.Support;

/// <summary>
/// Decides from its tags whether a scenario of the ready-made suite runs, is skipped or has failed already, before it
/// costs a browser. A run has one gate, which sees to it that each failure of the trial visit fails some scenario.
/// </summary>
internal sealed class SuiteGate(PlayerProfile profile, PageAbilities abilities, RunPlan plan)
{
    public const string Tag = "any-player";

    /// <summary>Of ready-made scenarios that need a sender's page, and that the gate does not judge.</summary>
    public const string LiveTag = "live-player";

    private const string PlaybackTag = "needs-casting";

    private readonly IReadOnlyList<TrialFailure> failures = TrialFailure.AllIn(profile, abilities, plan);
    private readonly ConcurrentDictionary<TrialFailure, bool> told = new();
    private readonly ConcurrentDictionary<TrialFailure, bool> shown = new();

    /// <exception cref="SetupException">Nothing can play, since only the player's own receiver understands it.</exception>
    public static void RequireReceiver(PageAbilities abilities)
    {
        if (abilities is { SpeaksOwnProtocol: true, HasReceiver: false })
        {
            throw new SetupException(
                $"The player controls a receiver of its own over {abilities.Channels[0]}, and sends no standard LOAD, so nothing plays without that receiver. "
                    + "Give its address with -Receiver, or in the setting Receiver:Url. Until then, the tag \"not needs-casting\" chooses the scenarios that need no playback."
            );
        }
    }

    /// <summary>Whether a scenario does only what the trial visit did.</summary>
    public static bool RepeatsTheTrial(IReadOnlyList<string> tags) =>
        tags.Any(tag => tag is TrialFailure.ProvesDialog or TrialFailure.ProvesCasting);

    /// <summary>
    /// Whether a scenario may run before the visits that follow a flawless trial. Those can find that a trait is lost, so
    /// the scenario that would show that must be sure to come.
    /// </summary>
    public static bool MayGoAhead(IReadOnlyList<string> tags, PageAbilities abilities, RunPlan plan) =>
        RepeatsTheTrial(tags)
        && plan.WillRun(TrialFailure.ProvesTraits)
        && abilities
            is { Reached: TrialProgress.Plays, LoadsPaused: false }
                and not { SpeaksOwnProtocol: true, HasReceiver: false };

    /// <summary>The failure that this scenario fails for without running, if there is one.</summary>
    /// <exception cref="SetupException">The page cannot be tested, or a tag is unknown.</exception>
    public TrialFailure? FailureFor(IReadOnlyList<string> tags)
    {
        Needs.Check(tags);
        if (abilities.Reached == TrialProgress.Untestable)
            throw new SetupException(abilities.StopReason!);
        if (tags.Contains(PlaybackTag) || plan.WillRun(PlaybackTag))
            RequireReceiver(abilities);
        if (ProvenBy(tags) is { } own)
        {
            told.TryAdd(own, true);
            return null;
        }

        return failures.FirstOrDefault(failure =>
        {
            var isFirst = !plan.WillRun(failure.ShownBy) && told.TryAdd(failure, true);
            return isFirst || failure.Breaks(tags);
        });
    }

    /// <summary>True once for a failure whose own scenario may not run, so that one result holds its evidence.</summary>
    public bool IsFirstToShow(TrialFailure failure) => !plan.WillRun(failure.ShownBy) && shown.TryAdd(failure, true);

    /// <summary>Why a scenario with these tags is skipped, or null if it runs.</summary>
    public string? SkipReason(IReadOnlyList<string> tags) => Needs.Unmet(tags, profile, abilities);

    /// <summary>The failure that this scenario runs in order to show, with its evidence.</summary>
    public TrialFailure? ProvenBy(IReadOnlyList<string> tags) =>
        failures.FirstOrDefault(failure => tags.Contains(failure.ShownBy));
}
