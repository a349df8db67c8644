using CastAcceptance.Player;
using CastAcceptance.Support;
using CastAcceptance.Tests;

namespace CastAcceptance.Benchmarks;

/// <summary>Runs the scenarios on the reference player in one random order after another. It reads /proc, so it needs Linux.</summary>
internal static class FlakinessBenchmark
{
    private const int Wanted = 10_000;
    private const int WantedOnAPair = Wanted / 5;

    // Each run has two browsers, so four at once load two cores heavily.
    private static readonly int[] RunsAtOnce = [1, 2, 2, 2, 4];
    private static readonly string[] Locales = ["en_US.UTF-8", "de_DE.UTF-8", "tr_TR.UTF-8"];

    public static async Task<bool> RunAsync()
    {
        await using var player = await PlayerServer.StartAsync();
        var (alone, paired, failed, seed) = (0, 0, 0, 0);
        for (var batch = 0; alone < Wanted - WantedOnAPair || paired < WantedOnAPair; batch++)
        {
            var isPair = paired * (Wanted - WantedOnAPair) < alone * WantedOnAPair;
            var seeds = Enumerable.Range(seed + 1, RunsAtOnce[batch % RunsAtOnce.Length]).ToList();
            var rounds = await Task.WhenAll(seeds.Select(each => RunRoundAsync(player.Url, each, isPair)));
            (isPair ? ref paired : ref alone) += rounds.Sum(round => round.Ran);
            (failed, seed) = (failed + rounds.Sum(round => round.Failed), seeds[^1]);
            Console.WriteLine(
                $"  {alone} alone and {paired} on a pair, after {seeds.Count} at once at a load of {File.ReadAllText("/proc/loadavg").Split(' ')[0]}"
            );
        }

        Console.WriteLine(
            $"Failures in {alone + paired} scenario runs in {seed} orders: {failed} (none: {(failed == 0 ? "met" : "MISSED")})"
        );
        return failed == 0;
    }

    /// <summary>The results of a round that fails are kept.</summary>
    private static async Task<(int Ran, int Failed)> RunRoundAsync(Uri site, int seed, bool isPair)
    {
        var folder = new TempFolder();
        (string, string)[] pair = [("Receiver:Url", $"{site}receivers/plain.html"), ("Run:Tag", "any-player")];
        var command = ScenarioRun.CommandFor(
            "Features",
            [
                ("Player:Profile", "reference"),
                ("Player:Url", $"{site}watch/harbour-lights"),
                ("Run:Shuffle", $"{seed}"),
                ("Run:Results", folder.Path),
                .. isPair ? pair : [],
            ]
        );
        command.Environment["LC_ALL"] = Locales[seed % Locales.Length];
        command.Environment["DOTNET_TC_CallCounting"] = null;

        var (exitCode, output) = await command.RunAsync();

        var results = RunResults.Read(folder.Path);
        var failed = results.Count(Outcome.Failed);
        if (exitCode == 0)
            folder.Dispose();
        else
            Console.WriteLine($"The order {seed} failed.\n{output}");
        return (results.Count(Outcome.Passed) + failed, exitCode == 0 ? 0 : Math.Max(failed, 1));
    }
}
