namespace CastAcceptance.Assurance;

/// <summary>A rerun that always passes would hide an outage of one server in two, so a series of those is a failure.</summary>
internal static class Instability
{
    public const string Key = $"{Feature}: {Title}";

    private const string Feature = "Assurance";
    private const string Title = "The first attempt passes";
    private const int Runs = 3;

    /// <summary>A run that saw nothing of the player neither adds to the series nor ends it.</summary>
    public static int CountAfter(CheckRecord? record, RunResults results)
    {
        var count = Math.Clamp(record?.FailedFirstAttempts ?? 0, 0, int.MaxValue - 1);
        if (results.SetupProblem is not null || results.IsNothingLive)
            return count;
        return results.Succeeded && !results.Facts.ContainsKey(Confirmation.FlakyFact) ? 0 : count + 1;
    }

    /// <summary>Adds a failed scenario to a result that passed only on its rerun, if the series is long enough.</summary>
    public static CheckResult Judge(CheckResult result, CheckRecord? record)
    {
        var (results, count) = (result.Results, CountAfter(record, result.Results));
        if (count < Runs || results is not { Succeeded: true, IsNothingLive: false })
            return result;
        var flaky = results.Scenarios.FirstOrDefault(scenario => scenario.IsFlaky);
        var cause =
            $"The first attempt failed in {count} runs running. {flaky?.Cause ?? results.Facts[Confirmation.FlakyFact]}";
        var unstable = new ScenarioResult(Feature, Title, Outcome.Failed)
        {
            Cause = cause,
            Reason = $"The check is unstable. {cause}\n{flaky?.Reason}".TrimEnd(),
            Evidence = flaky?.Evidence,
            Trace = flaky?.Trace,
        };
        return result with { Results = results with { Scenarios = [.. results.Scenarios, unstable] } };
    }
}
