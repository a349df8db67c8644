using CastAcceptance.Player;
using CastAcceptance.Tests;

namespace CastAcceptance.Benchmarks;

/// <summary>From the command to the first scenario's result, in a whole run on the reference player.</summary>
internal static class FirstResultBenchmark
{
    private const string Released = "ac99e63";
    private const int Rounds = 3;

    public static async Task<bool> RunAsync()
    {
        await using var player = await PlayerServer.StartAsync();
        using var home = new TempFolder();
        var (page, old) = ($"{player.Url}watch/harbour-lights", home.PathTo("released"));
        await new Command("git", "clone", Repository.Root, old).RunAsync();
        await new Command("git", "-C", old, "checkout", Released).RunAsync();

        // These build both, and save the profile.
        await new Command($"{old}/run-tests.sh", "-Url", page, "-Tag", "smoke") { Folder = old }.RunAsync();
        await new Command(
            Repository.PathTo("run-tests.sh"),
            "-Url",
            page,
            "-Tag",
            "smoke",
            "-Results",
            home.PathTo("out")
        ).RunAsync();

        List<double> now = [],
            before = [],
            saved = [],
            playwright = [];
        while (now.Count < Rounds)
        {
            now.Add(await SecondsToFirstAsync(Repository.Root, home, "-Url", page));
            before.Add(await SecondsToFirstAsync(old, home, "-Url", page));
            saved.Add(
                await SecondsToFirstAsync(
                    Repository.Root,
                    home,
                    "-Url",
                    page,
                    "-Profile",
                    home.PathTo("out/profile.json")
                )
            );
            var clock = Stopwatch.StartNew();
            await using var byHand = await ByHand.StartAsync();
            await byHand.TimeAsync(HandWrittenTest.OnReferencePlayer(page));
            playwright.Add(clock.Elapsed.TotalSeconds);
        }

        return Figures.Ratio(
                $"By URL alone, against {Released}",
                Figures.Median(now),
                Figures.Median(before),
                "s",
                atMost: 0.5
            )
            & Figures.Ratio(
                "With the saved profile, against one Playwright test with its start",
                Figures.Median(saved),
                Figures.Median(playwright),
                "s",
                atMost: 1.5
            );
    }

    /// <summary>A scenario that is skipped is no result.</summary>
    private static async Task<double> SecondsToFirstAsync(string checkout, TempFolder home, params string[] words)
    {
        var clock = Stopwatch.StartNew();
        using var run = new Command($"{checkout}/run-tests.sh", [.. words, "-Results", home.PathTo("cut")])
        {
            Folder = checkout,
        }.Start();
        var line = "";
        while (!Regex.IsMatch(line, @"^\[.*?\] (?!skip)"))
            line = await run.StandardOutput.ReadLineAsync() ?? throw new EndOfStreamException();
        var seconds = clock.Elapsed.TotalSeconds;
        run.Kill(entireProcessTree: true);
        await run.WaitForExitAsync();
        return seconds;
    }
}
