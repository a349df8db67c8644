using CastAcceptance.Player;

namespace CastAcceptance.Benchmarks;

/// <summary>Passing runs that are ready to keep a trace, as they are by default, against the same with tracing off.</summary>
internal static class TraceBenchmark
{
    public static async Task<bool> RunAsync()
    {
        await using var reference = await PlayerServer.StartAsync();
        (string, string)[] suite =
        [
            ("Player:Url", $"{reference.Url}watch/harbour-lights"),
            ("Player:Profile", "reference"),
            ("Run:Tag", "any-player"),
        ];
        return await CompareAsync("The ready-made suite", suite) & await CompareAsync("The features", []);
    }

    private static async Task<bool> CompareAsync(string what, (string, string)[] settings)
    {
        var (traced, plain) = await TimedRun.CompareAsync(settings, [.. settings, ("Run:Trace", "off")]);
        return Figures.Ratio($"{what} by default, against tracing off", traced, plain, "s", atMost: 1.1);
    }
}
