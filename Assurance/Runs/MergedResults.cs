namespace CastAcceptance.Assurance;

/// <summary>The results of several checks as those of one run, for the reports.</summary>
internal static class MergedResults
{
    public static RunResults Of(IReadOnlyList<CheckResult> all) =>
        all is [{ Check.IsAlone: true } only]
            ? only.Results
            : new()
            {
                Started = all.Min(each => each.Results.Started),
                Seconds = Math.Round(
                    all.Max(each =>
                        (each.Results.Started - all.Min(other => other.Results.Started)).TotalSeconds
                        + each.Results.Seconds
                    ),
                    1
                ),
                Facts = FactsOf(all),
                IsCutShort = all.Any(each => each.Results.IsCutShort),
                SetupProblem = all.FirstOrDefault(each => each.Results.IsCutShort)?.Results.SetupProblem,
                IsNothingLive = all.All(each => each.Results.IsNothingLive),
                Warnings =
                [
                    .. all.SelectMany(each =>
                        each.Results.Warnings.Select(warning =>
                            warning with
                            {
                                Text = $"{each.Check.Name}: {warning.Text}",
                            }
                        )
                    ),
                ],
                Writes =
                [
                    .. all.SelectMany(each =>
                        each.Results.Writes.Select(write =>
                            write with
                            {
                                Request = $"{each.Check.Name}: {write.Request}",
                            }
                        )
                    ),
                ],
                Scenarios =
                [
                    .. all.SelectMany(each =>
                        ScenariosOf(each.Results)
                            .Select(scenario => scenario with { Feature = $"{each.Check.Name}: {scenario.Feature}" })
                    ),
                ],
            };

    private static Dictionary<string, string> FactsOf(IReadOnlyList<CheckResult> all)
    {
        var flaky = all.Where(each => each.Results.Facts.ContainsKey(Confirmation.FlakyFact))
            .Select(each => $"{each.Check.Name}: {each.Results.Facts[Confirmation.FlakyFact]}")
            .ToList();
        var facts = new Dictionary<string, string>
        {
            ["Checks"] = $"{all.Count(each => each.Results.Succeeded)} of {all.Count} are well",
        };
        if (flaky.Count > 0)
            facts[Confirmation.FlakyFact] = string.Join("; ", flaky);
        return facts;
    }

    private static IEnumerable<ScenarioResult> ScenariosOf(RunResults results) =>
        results is { SetupProblem: { } problem, IsCutShort: false }
            ?
            [
                new("Assurance", Failure.OwnTrouble, Outcome.Failed)
                {
                    Reason = problem,
                    Evidence = results.SetupEvidence,
                },
            ]
            : results.Scenarios;
}
