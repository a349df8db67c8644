using CastAcceptance.Player;
using CastAcceptance.Support;
using CastAcceptance.Tests;

namespace CastAcceptance.Benchmarks;

/// <summary>The ready-made suite by a URL alone, against one Playwright test for each scenario that ran.</summary>
internal static class SuiteBenchmark
{
    private const int WarmUps = 3;
    private const int Rounds = 9;

    public static async Task<bool> RunAsync()
    {
        await using var reference = await PlayerServer.StartAsync();
        await using var site = await PlayerSite.StartAsync();
        await using var byHand = await ByHand.StartAsync();
        var real = new HandWrittenTest(
            $"{site.Origin}/media-chrome.html?package=castable-video",
            Play: "media-play-button",
            Cast: "media-cast-button",
            Casting: "media-controller[mediaiscasting]:not([mediapaused])",
            Pause: "media-play-button"
        );
        return await CompareAsync(
                "The reference player",
                HandWrittenTest.OnReferencePlayer($"{reference.Url}watch/harbour-lights"),
                byHand,
                target: 0.7
            )
            & await CompareAsync("castable-video", real, byHand, target: 1)
            & Figures.Ratio(
                "castable-video on two workers, against a minute",
                (await TimeSuiteAsync(real.Url, workers: 2)).Seconds,
                60,
                "s",
                atMost: 1
            );
    }

    // Playwright runs before and after, so that a drift of the machine's speed falls on both.
    private static async Task<bool> CompareAsync(string player, HandWrittenTest test, ByHand byHand, double target)
    {
        var times = new List<double>();
        async Task SampleAsync(int rounds)
        {
            for (var round = 0; round < rounds; round++)
                times.Add(await byHand.TimeAsync(test));
        }

        await SampleAsync(WarmUps + Rounds);
        var (seconds, ran) = await TimeSuiteAsync(test.Url, workers: 1);
        await SampleAsync(Rounds);
        return Figures.Ratio(
            $"{player} on one worker, against {ran} Playwright tests",
            seconds,
            ran * Figures.Median(times[WarmUps..]) / 1000,
            "s",
            atMost: target
        );
    }

    private static async Task<(double Seconds, int Ran)> TimeSuiteAsync(string url, int workers)
    {
        var run = await TimedRun.OfAsync(("Player:Url", url), ("Run:Workers", $"{workers}"));
        var ran = run.Results.Scenarios.Where(each => each.Outcome != Outcome.Skipped).ToList();
        double SecondsOf(IEnumerable<ScenarioResult> some) => some.Sum(each => each.Seconds);
        Console.WriteLine(
            $"  {run.Results.Tally}. The first result came after {run.ToFirstResult.TotalSeconds:0.0} s. The scenarios took "
                + $"{SecondsOf(ran):0.0} s, and of that those that failed or warned {SecondsOf(ran.Where(each => each.Cause is not null)):0.0} s."
        );
        return (run.ToEnd.TotalSeconds, ran.Count);
    }
}
