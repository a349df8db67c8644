using CastAcceptance.Player;

namespace CastAcceptance.Benchmarks;

/// <summary>The ready-made suite on the reference player with the plain receiver, against the player alone.</summary>
internal static class PairBenchmark
{
    public static async Task<bool> RunAsync()
    {
        await using var reference = await PlayerServer.StartAsync();
        (string, string)[] sender =
        [
            ("Player:Url", $"{reference.Url}watch/harbour-lights"),
            ("Player:Profile", "reference"),
            ("Run:Tag", "any-player"),
        ];

        var (pair, alone) = await TimedRun.CompareAsync(
            [.. sender, ("Receiver:Url", $"{reference.Url}receivers/plain.html")],
            sender
        );
        return Figures.Ratio("A pair's run, against the sender's alone", pair, alone, "s", atMost: 2);
    }
}
