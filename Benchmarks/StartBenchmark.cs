namespace CastAcceptance.Benchmarks;

/// <summary>From the command to the first result, with one scenario on the reference player.</summary>
internal static class StartBenchmark
{
    private const int Rounds = 7;

    public static async Task<bool> RunAsync()
    {
        var runs = new List<TimedRun>();
        while (runs.Count < Rounds)
            runs.Add(await TimedRun.OfAsync(("Run:Scenario", "Pausing in the browser pauses the TV")));
        Console.WriteLine(
            $"The scenario itself: {Figures.Median(runs.Select(run => run.Results.Scenarios.Single().Seconds)):0.00} s"
        );
        return Figures.Ratio(
            "The first result, against three seconds",
            Figures.Median(runs.Select(run => run.ToFirstResult.TotalSeconds)),
            3,
            "s",
            atMost: 1
        );
    }
}
