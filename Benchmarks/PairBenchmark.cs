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

        // The sender runs before and after, so that a drift of the machine's speed falls on both.
        var before = await TimedRun.OfAsync(sender);
        var pair = await TimedRun.OfAsync([.. sender, ("Receiver:Url", $"{reference.Url}receivers/plain.html")]);
        var after = await TimedRun.OfAsync(sender);

        Console.WriteLine($"  The pair: {pair.Results.Tally}. The sender alone: {after.Results.Tally}.");
        return Figures.Ratio(
            "A pair's run, against the sender's alone",
            pair.ToEnd.TotalSeconds,
            (before.ToEnd + after.ToEnd).TotalSeconds / 2,
            "s",
            atMost: 2
        );
    }
}
