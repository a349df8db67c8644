namespace CastAcceptance.Benchmarks;

/// <summary>One scenario, against the same steps in Playwright.</summary>
internal static class ScenarioBenchmark
{
    private const int WarmUps = 5;
    private const int Rounds = 31;

    public static async Task<bool> RunAsync()
    {
        await using var rig = await Rig.StartAsync(workers: 1);
        await using var byHand = await ByHand.StartAsync();
        var (ours, playwright) = (new List<Laps>(), new List<double>());

        // In turn, so that whatever else the machine does falls on both.
        for (var round = 0; round < WarmUps + Rounds; round++)
        {
            ours.Add(await Laps.OfAsync(rig.PauseScenarioAsync));
            playwright.Add(await byHand.TimeAsync(HandWrittenTest.OnReferencePlayer(rig.Url)));
        }

        Console.WriteLine($"A scenario: {Laps.Describe(ours[WarmUps..])}");
        var median = Figures.Median(ours[WarmUps..].Select(run => run.Total));
        return Figures.Ratio(
            "A scenario, against Playwright",
            median,
            Figures.Median(playwright[WarmUps..]),
            "ms",
            atMost: 0.8
        );
    }
}
