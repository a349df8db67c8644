using CastAcceptance.Player;
using CastAcceptance.Support;

namespace CastAcceptance.Tests;

/// <summary>One run of the explorer on the reference player, perhaps with a defect.</summary>
/// <param name="Run">How it went.</param>
/// <param name="Features">The text of each file that it wrote.</param>
/// <param name="FirstFound">How long it had searched when it reported its first finding.</param>
internal sealed record Exploration(ScenarioRun Run, string[] Features, TimeSpan? FirstFound)
{
    public IEnumerable<ScenarioResult> Findings => Run.Results.Scenarios.Where(each => each.Feature == "Explored");

    /// <param name="defect">Null for the player as it is.</param>
    /// <param name="stopsAtFirst">Whether to end the run by a signal once it has found something.</param>
    /// <param name="settings">Further settings.</param>
    public static async Task<Exploration> OfAsync(
        Func<Defect?> defect,
        bool stopsAtFirst,
        params (string, string)[] settings
    )
    {
        using var results = new TempFolder();
        await using var player = await PlayerServer.StartAsync(
            (path, text) => path == "/player.js" ? defect()?.ApplyTo(text) ?? text : text
        );
        var command = ScenarioRun.CommandFor(
            "Features",
            [
                ("Player:Url", $"{player.Url}watch/harbour-lights"),
                ("Run:Results", results.Path),
                ("Explore:Seed", "1"),
                .. settings,
            ]
        );
        using var run = (command with { Arguments = [.. command.Arguments, "--explore"] }).Start();
        using var deadline = new CancellationTokenSource(command.Limit);
        using var kill = deadline.Token.Register(() => run.Kill(entireProcessTree: true));
        var (output, clock) = ("", new System.Diagnostics.Stopwatch());
        TimeSpan? firstFound = null;
        while (await run.StandardOutput.ReadLineAsync() is { } line)
        {
            output += $"{line}\n";
            if (line.StartsWith("Exploring", StringComparison.Ordinal))
                clock.Start();
            if (firstFound is not null || !line.StartsWith("Found: ", StringComparison.Ordinal))
                continue;
            firstFound = clock.Elapsed;
            if (stopsAtFirst)
                await new Command("sh", "-c", $"kill {run.Id}").RunAsync();
        }

        output += await run.StandardError.ReadToEndAsync();
        await run.WaitForExitAsync();
        File.Exists(results.PathTo(RunResults.FileName)).Should().BeTrue(output);
        return new(
            new(run.ExitCode, output, RunResults.Read(results.Path)),
            [.. Directory.GetFiles(results.Path, "*.feature", SearchOption.AllDirectories).Select(File.ReadAllText)],
            firstFound
        );
    }
}
