namespace CastAcceptance.Assurance;

/// <summary>The results of several checks as those of one run, for the reports.</summary>
internal static class MergedResults
{
    public static RunResults Of(IReadOnlyList<CheckResult> all)
    {
        if (all is [{ Check.IsAlone: true } only])
            return only.Results;
        var runs = all.Select(each => Named(each.Check.Name, each.Results)).ToList();
        var started = runs.Min(run => run.Started);
        return new()
        {
            Started = started,
            Seconds = Math.Round(runs.Max(run => (run.Started - started).TotalSeconds + run.Seconds), 1),
            Facts = FactsOf(all),
            IsCutShort = runs.Exists(run => run.IsCutShort),
            SetupProblem = runs.Find(run => run.IsCutShort)?.SetupProblem,
            IsNothingLive = runs.TrueForAll(run => run.IsNothingLive),
            Warnings = [.. runs.SelectMany(run => run.Warnings)],
            Writes = [.. runs.SelectMany(run => run.Writes)],
            Scenarios = [.. runs.SelectMany(run => run.Scenarios)],
        };
    }

    private static RunResults Named(string name, RunResults run) =>
        run with
        {
            Warnings = [.. run.Warnings.Select(each => each with { Text = $"{name}: {each.Text}" })],
            Writes = [.. run.Writes.Select(each => each with { Request = $"{name}: {each.Request}" })],
            Scenarios = [.. ScenariosOf(run).Select(each => each with { Feature = $"{name}: {each.Feature}" })],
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

    private static IEnumerable<ScenarioResult> ScenariosOf(RunResults run) =>
        run is { SetupProblem: { } problem, IsCutShort: false }
            ?
            [
                new("Assurance", Failure.OwnTrouble, Outcome.Failed)
                {
                    Reason = problem,
                    Evidence = run.SetupEvidence,
                    Trace = run.Trace,
                },
            ]
            : run.Scenarios;
}
