using CastAcceptance.Support;
using CastAcceptance.Tests;

namespace CastAcceptance.Benchmarks;

/// <summary>One run of run-tests.sh, as a user waits for it.</summary>
internal sealed record TimedRun(TimeSpan ToFirstResult, TimeSpan ToEnd, RunResults Results)
{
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
