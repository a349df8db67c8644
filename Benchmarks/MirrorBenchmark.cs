using CastAcceptance.Tests;

namespace CastAcceptance.Benchmarks;

/// <summary>A whole run on a player with two controls to mirror, against the same run without the mirror.</summary>
internal static class MirrorBenchmark
{
    public static async Task<bool> RunAsync()
    {
        using var cases = await CaseServer.StartAsync();
        var page = ("Player:Url", cases.UrlOf("/patched/player.html?case=skip-goes-nowhere&fixed"));
        async Task<double> TimeAsync(string tags) =>
            (await TimedRun.OfAsync(page, ("Run:Tag", tags))).ToEnd.TotalSeconds;

        // The run without comes before and after, so that a drift of the machine's speed falls on both.
        const string Without = "any-player and not mirror";
        var (before, whole, after) = (
            await TimeAsync(Without),
            await TimeAsync("any-player"),
            await TimeAsync(Without)
        );
        return Figures.Ratio(
            "A whole run, against one without the mirror",
            whole,
            (before + after) / 2,
            "s",
            atMost: 1.2
        );
    }
}
