namespace CastAcceptance.Support;

/// <summary>One cause, and the scenarios that failed for it. The first has the most to show.</summary>
internal sealed record Finding(string Cause, IReadOnlyList<ScenarioResult> Scenarios)
{
    /// <summary>Whether they fail only because the profile still expects them to.</summary>
    public bool IsMended => Scenarios[0].CauseKind == CauseKind.Mended;

    public static string CauseOf(ScenarioResult failed) => failed.Cause ?? failed.Reason?.Split('\n')[0] ?? "";

    /// <summary>The scenarios that failed as their profile expects.</summary>
    public static IReadOnlyList<ScenarioResult> KnownIn(RunResults results) =>
        [.. results.Scenarios.Where(scenario => scenario.CauseKind == CauseKind.KnownFailure)];

    /// <summary>The cause that fails the most scenarios comes first.</summary>
    public static IReadOnlyList<Finding> AllIn(RunResults results) =>
        [
            .. results
                .Scenarios.Where(scenario => scenario.Outcome == Outcome.Failed)
                .GroupBy(CauseOf)
                .Select(same => new Finding(same.Key, [.. same.OrderBy(scenario => scenario.Evidence is null)]))
                .OrderBy(finding => finding.IsMended)
                .ThenByDescending(finding => finding.Scenarios.Count),
        ];
}
