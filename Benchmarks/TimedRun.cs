using CastAcceptance.Support;
using CastAcceptance.Tests;

namespace CastAcceptance.Benchmarks;

/// <summary>One run of run-tests.sh, as a user waits for it.</summary>
internal sealed record TimedRun(TimeSpan ToFirstResult, TimeSpan ToEnd, RunResults Results)
{
    /// <summary>The mean seconds of two kinds of run. They take turns in mirrored order, so that a drift of the machine's speed falls on both.</summary>
    public static async Task<(double Figure, double Against)> CompareAsync(
        (string, string)[] one,
        (string, string)[] other
    )
    {
        var seconds = new List<double>();
        foreach (var settings in new[] { other, one, one, other })
        {
            var run = await OfAsync(settings);
            Console.WriteLine($"  {run.Results.Tally} in {run.ToEnd.TotalSeconds:0.0} s");
            seconds.Add(run.ToEnd.TotalSeconds);
        }

        return ((seconds[1] + seconds[2]) / 2, (seconds[0] + seconds[3]) / 2);
    }

    public static async Task<TimedRun> OfAsync(params (string Key, string Value)[] settings)
    {
        using var results = new TempFolder();
        var command = new Command(Repository.PathTo("run-tests.sh"), "-Results", results.Path);
        foreach (var (key, value) in settings)
            command.Environment[ScenarioRun.VariableOf(key)] = value;

        var (clock, first, output) = (Stopwatch.StartNew(), (TimeSpan?)null, "");
        using var run = command.Start();
        while (await run.StandardOutput.ReadLineAsync() is { } line)
        {
            first ??= line.StartsWith('[') ? clock.Elapsed : null;
            output += $"{line}\n";
        }

        await run.WaitForExitAsync();
        if (first is null || run.ExitCode > 1)
            throw new InvalidOperationException(output + await run.StandardError.ReadToEndAsync());
        var timed = new TimedRun(first.Value, clock.Elapsed, RunResults.Read(results.Path));

        // The figures are for a checkout that is built.
        return output.StartsWith("Building", StringComparison.Ordinal) ? await OfAsync(settings) : timed;
    }
}
