namespace CastAcceptance.Support;

/// <summary>
/// Decides from its tags whether a scenario of the ready-made suite runs, is skipped or has failed already, before it
/// costs a browser. A run has one gate, which sees to it that each fault of the trial visit fails some scenario.
/// </summary>
/// <param name="profile">The profile, as the trial visit completed it.</param>
/// <param name="traits">What the trial visit saw.</param>
/// <param name="plan">Null when another runner than ours chooses the scenarios.</param>
internal sealed class SuiteGate(PlayerProfile profile, PlayerTraits traits, IReadOnlyList<PlannedScenario>? plan)
{
    public const string Tag = "any-player";

    /// <summary>Of the ready-made scenarios that watch whatever is live on a sender's page.</summary>
    public const string LiveTag = "live-player";

    private readonly IReadOnlyList<TrialFault> faults = TrialFault.AllIn(profile, traits);
    private readonly ConcurrentDictionary<TrialFault, bool> told = new();
    private readonly ConcurrentDictionary<TrialFault, bool> shown = new();

    /// <summary>The fault that this scenario fails for without running, if there is one.</summary>
    /// <exception cref="SetupException">The page cannot be tested, or a tag is unknown.</exception>
    public TrialFault? FaultFor(IReadOnlyList<string> tags)
    {
        Needs.Check(tags);
        if (traits.Reached == TrialProgress.Untestable)
            throw new SetupException(traits.Obstacle!);
        if (ProvenBy(tags) is { } own)
        {
            told.TryAdd(own, true);
            return null;
        }

        return faults.FirstOrDefault(fault =>
        {
            var isFirst = !IsPlanned(fault.ShownBy) && told.TryAdd(fault, true);
            return isFirst || fault.Breaks(tags);
        });
    }

    /// <summary>True once for a fault whose own scenario may not run, so that one result holds its evidence.</summary>
    public bool IsFirstToShow(TrialFault fault) => !IsPlanned(fault.ShownBy) && shown.TryAdd(fault, true);

    /// <summary>Why a scenario with these tags is skipped, or null if it runs.</summary>
    public string? SkipReason(IReadOnlyList<string> tags) => Needs.Unmet(tags, profile, traits);

    /// <summary>The fault that this scenario runs in order to show, with its evidence.</summary>
    public TrialFault? ProvenBy(IReadOnlyList<string> tags) =>
        faults.FirstOrDefault(fault => tags.Contains(fault.ShownBy));

    private bool IsPlanned(string tag) => plan?.Any(planned => planned.IsChosen && planned.Tags.Contains(tag)) == true;
}
