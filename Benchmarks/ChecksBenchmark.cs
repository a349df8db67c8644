using CastAcceptance.Player;

namespace CastAcceptance.Benchmarks;

/// <summary>A scheduled run of 50 checks against one of 5, each by its URL alone on the reference player.</summary>
internal static class ChecksBenchmark
{
    public static async Task<bool> RunAsync()
    {
        await using var player = await PlayerServer.StartAsync();
        var few = await MeasureAsync(player.Url, 5);
        var many = await MeasureAsync(player.Url, 50);
        return Figures.Ratio("Time, at 50 checks against 5", many.Seconds, few.Seconds, "s", atMost: 10)
            & Figures.Ratio("Peak memory with browsers", many.Megabytes, few.Megabytes, "MB", atMost: 1.2)
            & Figures.Ratio("Time against the half hour", many.Seconds, 1800, "s", atMost: 0.5);
    }

    private static async Task<(double Seconds, double Megabytes)> MeasureAsync(Uri player, int checks)
    {
        var (folder, built) = (
            Directory.CreateTempSubdirectory("cast-checks-"),
            new DirectoryInfo(AppContext.BaseDirectory)
        );
        var start = new ProcessStartInfo(
            "dotnet",
            [
                Path.Combine(built.Parent!.Parent!.FullName, "Features", built.Name, "CastAcceptance.Features.dll"),
                "--assurance",
            ]
        )
        {
            RedirectStandardOutput = true,
            Environment =
            {
                ["CAST_Run__Results"] = folder.FullName,
                ["CAST_Assurance__StateDirectory"] = folder.FullName,
            },
        };
        for (var index = 0; index < checks; index++)
        {
            start.Environment[$"CAST_Assurance__Checks__{index}__Name"] = $"Channel {index}";
            start.Environment[$"CAST_Assurance__Checks__{index}__Url"] = $"{player}watch/harbour-lights";
        }

        var (clock, peak) = (Stopwatch.StartNew(), 0.0);
        using var run = Process.Start(start)!;
        var output = run.StandardOutput.ReadToEndAsync();
        while (!run.WaitForExit(TimeSpan.FromSeconds(2)))
            peak = Math.Max(peak, ProcessMemory.OfFamily(run.Id));
        folder.Delete(recursive: true);
        return run.ExitCode == 0 && !(await output).Contains("Flaky", StringComparison.Ordinal)
            ? (clock.Elapsed.TotalSeconds, peak)
            : throw new InvalidOperationException(await output);
    }
}
