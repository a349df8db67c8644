using CastAcceptance.Browsing.Browsers;
using CastAcceptance.Player;
using CastAcceptance.Tests;

namespace CastAcceptance.Benchmarks;

/// <summary>The ready-made suite on a Grid of two nodes against one. Each has one browser, and all share this machine.</summary>
internal static class GridBenchmark
{
    private static readonly string Host = $"{IPAddress.Loopback}";

    // The page waits this long for its HTML, and again for its script and its style sheet.
    private static readonly TimeSpan Latency = TimeSpan.FromSeconds(1);

    public static async Task<bool> RunAsync()
    {
        await using var player = await PlayerServer.StartAsync(
            (_, text) =>
            {
                Thread.Sleep(Latency);
                return text;
            }
        );
        var port = FreePort();
        string[] bus =
        [
            "--publish-events",
            $"tcp://{Host}:{FreePort()}",
            "--subscribe-events",
            $"tcp://{Host}:{FreePort()}",
        ];
        Task<GridServer> AddNodeAsync() =>
            GridServer.StartAsync(
                GridServer.CommandFor(
                    "node",
                    Host,
                    FreePort(),
                    [.. bus, "--grid-url", $"http://{Host}:{port}", .. GridServer.Offering(sessions: 1)]
                )
            );
        async Task<double> TimeSuiteAsync(int nodes)
        {
            var run = await TimedRun.OfAsync(
                ("Player:Url", $"{player.Url}watch/harbour-lights"),
                ("Browser:Grid", $"http://{Host}:{port}"),
                ("Run:Workers", $"{nodes}")
            );
            Console.WriteLine(
                $"{Words.Count(nodes, "node")}: {run.Results.Tally}. The first result came after {run.ToFirstResult.TotalSeconds:0.0} s."
            );
            return run.Results.ExitCode == 0
                ? run.ToEnd.TotalSeconds
                : throw new InvalidOperationException("The suite failed.");
        }

        using var hub = await GridServer.StartAsync(GridServer.CommandFor("hub", Host, port, bus));
        using var first = await AddNodeAsync();
        var alone = await TimeSuiteAsync(nodes: 1);
        using var second = await AddNodeAsync();
        return Figures.Ratio("One node, against two", alone, await TimeSuiteAsync(nodes: 2), "s", atLeast: 1.7);
    }

    private static int FreePort()
    {
        using var reserved = new ReservedPort();
        return reserved.Number;
    }
}
