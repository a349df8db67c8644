namespace CastAcceptance.Support;

/// <summary>A scenario of the project, and whether the filter chose it.</summary>
internal sealed record PlannedScenario(string Title, IReadOnlyList<string> Tags, bool IsChosen);

/// <param name="IsExact">False if another runner than ours chooses among the scenarios, so that any may run or not.</param>
internal sealed record RunPlan(IReadOnlyList<PlannedScenario> All, bool IsExact)
{
    /// <summary>Tells the titles that the explorer may give, which a profile may list beside these.</summary>
    public Predicate<string> IsTitleOfFinding { get; init; } = _ => false;

    public bool WillRun(string tag) => IsExact && MayRun(tags => tags.Contains(tag));

    public bool MayRun(Predicate<IReadOnlyList<string>> hasTags) =>
        !IsExact || All.Any(each => each.IsChosen && hasTags(each.Tags));

    /// <summary>Whether the profile excuses this cause in the scenario that has this tag.</summary>
    public bool Excuses(PlayerProfile profile, string tag, string cause) =>
        KnownFailure
            .In(profile, [.. All.Where(each => each.Tags.Contains(tag)).Select(each => each.Title)])
            ?.Excuses(cause) == true;
}
