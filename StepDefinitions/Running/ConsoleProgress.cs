using System.Globalization;

namespace CastAcceptance.StepDefinitions;

/// <summary>
/// A line for each scenario as it ends, and the failures again at the end, where a reader looks first.
/// </summary>
internal sealed class ConsoleProgress(TextWriter console, int total)
{
    private readonly Lock sync = new();
    private int finished;

    public void Report(ScenarioResult result)
    {
        var word = result.Outcome switch
        {
            Outcome.Passed => "ok  ",
            Outcome.Failed => "FAIL",
            _ => "skip",
        };
        var note =
            result.Outcome == Outcome.Skipped
                ? result.Reason?.Split('\n')[0]
                : string.Create(CultureInfo.InvariantCulture, $"{result.Seconds:0.0} s");
        lock (sync)
            Write($"[{++finished, 3}/{total}] {word} {result.Feature}: {result.Name} ({note})");
    }

    public void Conclude(RunResults results, string? report)
    {
        foreach (var failed in results.Scenarios.Where(scenario => scenario.Outcome == Outcome.Failed))
        {
            var step = failed.Steps.FirstOrDefault(each => each.Outcome == Outcome.Failed);
            Write(
                $"\nFAILED {failed.Feature}: {failed.Name}{(step is null ? "" : $"\n  at: {step.Text}")}\n{failed.Reason}"
            );
        }

        if (results.SetupProblem is { } problem)
            Write($"\nThe run stopped. {problem}");
        else if (results.Count(Outcome.Passed) + results.Count(Outcome.Failed) == 0)
            Write("\nNo scenario ran.");
        Write(File.Exists(report) ? $"\nReport: {report}" : "");
        Write(results.Tally);
    }

    // A page's text must not drive the terminal, nor start a line that a CI server obeys.
    public void Write(string text) =>
        console.WriteLine(
            string.Concat(text.Select(each => char.IsControl(each) && each != '\n' ? ' ' : each))
                .Replace("::", ": :", StringComparison.Ordinal)
                .Replace("##[", "# #[", StringComparison.Ordinal)
        );
}
