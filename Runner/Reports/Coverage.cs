namespace CastAcceptance.Runner.Reports;

/// <summary>What a run tested, and what it did not and why.</summary>
internal static class Coverage
{
    /// <summary>Each feature of which something ran, as "Volume (4 of 6)".</summary>
    public static IEnumerable<string> Tested(RunResults results) =>
        from feature in results.Scenarios.GroupBy(scenario => scenario.Feature)
        let ran = feature.Count(each => each.Outcome != Outcome.Skipped)
        where ran > 0
        select ran == feature.Count() ? $"{feature.Key} ({ran})" : $"{feature.Key} ({ran} of {feature.Count()})";

    /// <summary>The skipped scenarios and the steps that could not look, by reason.</summary>
    public static IReadOnlyList<IGrouping<string, string>> NotTested(RunResults results) =>
        [
            .. results
                .Scenarios.SelectMany(GapsIn)
                .Distinct()
                .GroupBy(gap => gap.Why ?? "", gap => gap.What)
                .OrderByDescending(same => same.Count()),
        ];

    private static IEnumerable<(string What, string? Why)> GapsIn(ScenarioResult scenario) =>
        scenario.Outcome == Outcome.Skipped
            ? [(scenario.Name, scenario.Reason?.Split('\n')[0])]
            : scenario
                .Steps.Where(step => step.Outcome == Outcome.NotChecked)
                .Select(step => ($"{scenario.Name}: {step.Text}", (string?)$"Not checked. {step.Reason}"));
}
