namespace CastAcceptance.Assurance;

/// <summary>Runs the check, and believes a failure only if an immediate rerun fails too.</summary>
internal static class Confirmation
{
    /// <summary>Says that the first attempt failed and the rerun did not.</summary>
    public const string FlakyFact = "Flaky";

    public static async Task<RunResults> RunAsync(Func<Task<RunResults>> attempt, Action<string> say)
    {
        var first = Strictly(await attempt());
        if (first.Succeeded || first.IsCutShort)
            return first;
        say("\nRunning the check again, to confirm.");
        var second = Strictly(await attempt());
        if (second.IsCutShort)
            return first with { IsCutShort = true, SetupProblem = second.SetupProblem };

        // Two bad runs in a row are told either way, and what was seen of the player says more than the check's
        // trouble.
        if (first.SetupProblem is not null && second.SetupProblem is not null)
            return second;
        if (first.SetupProblem is { } trouble)
            return second.With(FlakyFact, $"The first attempt had trouble: {trouble.Split('\n')[0]}");
        if (second.SetupProblem is { } later)
            return first.With("Rerun", $"It had trouble: {later.Split('\n')[0]}");

        var merged = first with
        {
            Seconds = first.Seconds + second.Seconds,
            Scenarios = [.. first.Scenarios.Select(scenario => Confirm(scenario, second))],
        };
        var flaky = merged.Scenarios.Where(scenario => scenario.IsFlaky).Select(scenario => scenario.Name).ToList();
        return Strictly(
            flaky.Count == 0
                ? merged
                : merged.With(FlakyFact, $"{Words.List(flaky)} failed once, and passed on the rerun")
        );
    }

    public static RunResults With(this RunResults results, string fact, string value) =>
        results with
        {
            Facts = new Dictionary<string, string>(results.Facts) { [fact] = value },
        };

    private static ScenarioResult Confirm(ScenarioResult first, RunResults rerun)
    {
        if (first.Outcome != Outcome.Failed)
            return first;
        var same = rerun.Scenarios.Where(scenario => Failure.KeyOf(scenario) == Failure.KeyOf(first));
        var second = same.MinBy(scenario => scenario.Outcome) ?? first;
        if (second.Outcome != Outcome.Passed)
            return second;
        return second with
        {
            IsFlaky = true,
            Cause = first.Cause ?? first.Reason?.Split('\n')[0],
            Reason = $"Flaky: it passed on the rerun, after: {first.Reason}",
            Evidence = first.Evidence,
            Trace = first.Trace,
        };
    }

    // Silence must mean that the player works or that nothing is live, never that nothing was checked.
    private static RunResults Strictly(RunResults results)
    {
        if (results.SetupProblem is not null)
            return results;
        results = results with { Scenarios = [.. results.Scenarios.Select(FailIfUnchecked)] };

        var all = results.Scenarios;
        if (results.CouldNotTest && !all.Any(scenario => scenario.BlamesPlayer))
            return results with { SetupProblem = all.First(scenario => scenario.Outcome == Outcome.Failed).Reason };
        if (all.Any(scenario => scenario.Outcome != Outcome.Skipped))
            return results;
        if (all.Any(scenario => scenario.CauseKind == CauseKind.NothingLive))
            return results with { IsNothingLive = true };
        var why = all.Select(scenario => scenario.Reason).FirstOrDefault();
        return results with { SetupProblem = $"No scenario tagged @assurance ran. {why}".TrimEnd() };
    }

    // A built-in step skips when the page lacks a control, and a Cast button that has vanished is just what people want
    // to hear of.
    private static ScenarioResult FailIfUnchecked(ScenarioResult scenario)
    {
        var isExcused = scenario.CauseKind is CauseKind.NothingLive or CauseKind.KnownFailure;
        var isUnchecked = scenario is { Outcome: Outcome.Skipped, Steps: [.., { Outcome: Outcome.Skipped }] };
        return isUnchecked && !isExcused ? scenario with { Outcome = Outcome.Failed } : scenario;
    }
}
