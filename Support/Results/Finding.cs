namespace CastAcceptance.Support;

/// <summary>One cause, and the scenarios that failed for it. The first has the most to show.</summary>
internal sealed record Finding(string Cause, IReadOnlyList<ScenarioResult> Scenarios)
{
    /// <summary>The cause that fails the most scenarios comes first.</summary>
    public static IReadOnlyList<Finding> AllIn(RunResults results) =>
        [
            .. results
                .Scenarios.Where(scenario => scenario.Outcome == Outcome.Failed)
                .GroupBy(scenario => scenario.Cause ?? scenario.Reason?.Split('\n')[0] ?? "")
                .Select(same => new Finding(same.Key, [.. same.OrderBy(scenario => scenario.Evidence is null)]))
                .OrderByDescending(finding => finding.Scenarios.Count),
        ];
}
