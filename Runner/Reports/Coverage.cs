namespace CastAcceptance.Runner.Reports;

/// <summary>What a run tested, and what it did not and why.</summary>
internal static class Coverage
{
    /// <summary>Each feature of which something ran, as "Volume (4 of 6)".</summary>
    public static IReadOnlyList<string> Tested(RunResults results) =>
        [
            .. results
                .Scenarios.GroupBy(scenario => scenario.Feature)
                .Select(feature =>
                    (feature.Key, Ran: feature.Count(each => each.Outcome != Outcome.Skipped), All: feature.Count())
                )
                .Where(feature => feature.Ran > 0)
                .Select(feature =>
                    feature.Ran == feature.All
                        ? $"{feature.Key} ({feature.All})"
                        : $"{feature.Key} ({feature.Ran} of {feature.All})"
                ),
        ];

    /// <summary>The skipped scenarios, by reason.</summary>
    public static IReadOnlyList<IGrouping<string, ScenarioResult>> NotTested(RunResults results) =>
        [
            .. results
                .Scenarios.Where(scenario => scenario.Outcome == Outcome.Skipped)
                .GroupBy(scenario => scenario.Reason?.Split('\n')[0] ?? "")
                .OrderByDescending(same => same.Count()),
        ];
}
