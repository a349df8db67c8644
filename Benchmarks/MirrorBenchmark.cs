using CastAcceptance.Tests;

namespace CastAcceptance.Benchmarks;

/// <summary>A whole run on a player with two controls to mirror, against the same run without the mirror.</summary>
internal static class MirrorBenchmark
{
    public static async Task<bool> RunAsync()
    {
        using var cases = await CaseServer.StartAsync();
        var page = ("Player:Url", cases.UrlOf("/patched/player.html?case=skip-goes-nowhere&fixed"));
        var (whole, without) = await TimedRun.CompareAsync(
            [page, ("Run:Tag", "any-player")],
            [page, ("Run:Tag", "any-player and not mirror")]
        );
        return Figures.Ratio("A whole run, against one without the mirror", whole, without, "s", atMost: 1.2);
    }
}
