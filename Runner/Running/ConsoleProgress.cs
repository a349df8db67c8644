namespace CastAcceptance.Runner.Running;

/// <summary>A line for each scenario as it ends and for each new cause of failure. The whole failures come at the end, where a reader looks first.</summary>
/// <param name="bar">Stays below the lines while the scenarios run. Null unless the console is a terminal.</param>
internal sealed class ConsoleProgress(TextWriter console, ProgressBar? bar = null)
{
    private readonly Lock sync = new();
    private readonly HashSet<string> causes = [];
    private int finished;
    private int total;
    private bool showsBar;

    public void Begin(int scenarios)
    {
        (total, showsBar) = (scenarios, bar is not null && scenarios > 0);
        bar?.Total = scenarios;
        _ = KeepBarAsync();
    }

    /// <summary>Takes the bar away.</summary>
    public void End()
    {
        lock (sync)
        {
            Print(showsBar ? ProgressBar.Erase : "", withBar: false);
            showsBar = false;
        }
    }

    public void Report(ScenarioResult result)
    {
        if (result.CauseKind == CauseKind.RunStopped)
            return;
        var word = result.Outcome switch
        {
            Outcome.Passed when result.CauseKind == CauseKind.Warning && result.Cause is not null => "warn",
            Outcome.Passed => "ok  ",
            Outcome.Failed => "FAIL",
            _ => "skip",
        };
        var note =
            result.Outcome == Outcome.Skipped
                ? result.Reason?.Split('\n')[0]
                : string.Create(CultureInfo.InvariantCulture, $"{result.Seconds:0.0} s");
        var unseen = result.Steps.Count(step => step.Outcome == Outcome.NotChecked);
        if (result.Outcome == Outcome.Passed && unseen > 0)
            note += $", {Words.Count(unseen, "step")} not checked";
        lock (sync)
        {
            bar?.Advance();
            Write($"[{++finished, 3}/{total}] {word} {result.Feature}: {result.Name} ({note})");
            if (result.Outcome == Outcome.Failed && causes.Add(Finding.CauseOf(result)))
                Write($"          {Finding.CauseOf(result)}");
        }
    }

    public void Conclude(RunResults results, string? report)
    {
        void Point(string what, string? name)
        {
            if (name is not null && File.Exists(report))
                Write($"{what}: {Path.GetFullPath(name, Path.GetDirectoryName(report)!)}");
        }

        if (results.Writes.Sum(write => write.Held) is > 0 and var held)
            Write($"\nHeld back {Words.Count(held, "write")} to the page's servers. The report lists them.");
        foreach (var warning in results.Warnings)
            Write($"\nWARNING {warning.Name}\n{warning.Text}");
        bool IsOfScenario(Warning warning) =>
            results.Scenarios.Any(scenario => scenario.Name.StartsWith(warning.Name, StringComparison.Ordinal));
        if (results.Warnings.Any(IsOfScenario))
            Write("To silence a warning, list its title under acceptedWarnings in the profile, with a reason.");
        foreach (var finding in Finding.AllIn(results))
        {
            var failed = finding.Scenarios[0];
            var step = failed.Steps.FirstOrDefault(each => each.Outcome == Outcome.Failed);
            Write(
                $"\nFAILED {failed.Feature}: {failed.Name}{(step is null ? "" : $"\n  at: {step.Text}")}\n{failed.Reason}"
            );
            Point("Trace", failed.Trace);
            if (finding.Scenarios.Count > 1)
                Write($"The same cause fails {finding.Scenarios.Count - 1} more:");
            foreach (var other in finding.Scenarios.Skip(1))
                Write($"  {other.Feature}: {other.Name}");
        }

        if (results.SetupProblem is { } problem)
            Write($"\nThe run stopped. {problem}");
        else if (results.Count(Outcome.Passed) + results.Count(Outcome.Failed) == 0)
            Write("\nNo scenario ran.");
        if (results.SetupProblem is not null)
        {
            Point("Screenshot", results.SetupEvidence?.Screenshots is [var shot, ..] ? shot.FileName : null);
            Point("Trace", results.Trace);
        }

        Write(File.Exists(report) ? $"\nReport: {report}" : "");
        Write(results.Tally);
    }

    // A page's text must not drive the terminal, nor start a line that a CI server obeys.
    public void Write(string text)
    {
        var plain = string.Concat(text.Select(each => char.IsControl(each) && each != '\n' ? ' ' : each));
        Print(Regex.Replace(plain, @"(?m)^(\s*):(?=:)", "$1: ").Replace("##[", "# #[") + console.NewLine);
    }

    private async Task KeepBarAsync()
    {
        using var ticks = new PeriodicTimer(TimeSpan.FromSeconds(1));
        do Print("");
        while (showsBar && await ticks.WaitForNextTickAsync());
    }

    private void Print(string lines, bool withBar = true)
    {
        try
        {
            lock (sync)
                console.Write(showsBar && withBar ? $"{ProgressBar.Erase}{lines}{bar}" : lines);
        }
        catch (IOException)
        {
            // The terminal has closed, or the log's disk is full. The reports and the exit code still tell.
        }
    }
}
