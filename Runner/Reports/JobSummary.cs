namespace CastAcceptance.Runner.Reports;

/// <summary>The job summary for GitHub Actions, which refuses one over 1 MiB.</summary>
internal static class JobSummary
{
    private const int MostBlocks = 30;
    private const int MostNames = 10;
    private const int LongestReason = 3000;

    // Users' text stands only inside HTML blocks with no blank line, where Markdown is not read.
    public static string Render(RunResults results)
    {
        var findings = Finding.AllIn(results).Take(MostBlocks).Select(Block);
        var warnings = results
            .Warnings.Take(MostBlocks)
            .Select(warning => Block($"⚠️ Warning: {warning.Name}", warning.Text));
        var rows = Checklist
            .Of(results)
            .Select(row =>
                Html.Of($"<tr><td>{row.Number}</td><td>{row.Item}</td><td>{Mark(row.Outcome)} {row.Verdict}</td></tr>")
            )
            .ToList();
        return Html.Of(
                $"""
                ## {Mark(results.Succeeded ? Outcome.Passed : Outcome.Failed)} {results.Verdict}

                {results.Tally}

                {(results.SetupProblem is { } problem ? Block("Set-up", problem) : default)}
                {findings}
                {warnings}

                {(
                    rows.Count == 0
                        ? default
                        : Html.Of(
                            $"<table><tr><th>#</th><th>Cast Design Checklist</th><th>Result</th></tr>{rows}</table>"
                        )
                )}

                """
            )
            .ToString();
    }

    private static Html Block(Finding finding)
    {
        var names = finding.Scenarios.Take(MostNames).Select(scenario => $"{scenario.Feature}: {scenario.Name}");
        return Block(
            $"{finding.Cause} ({Words.Count(finding.Scenarios.Count, "scenario")})",
            $"{string.Join('\n', names)}\n\n{finding.Scenarios[0].Reason}"
        );
    }

    private static Html Block(string title, string reason)
    {
        var block = Html.Of(
            $"<details open><summary>{title[..Math.Min(title.Length, LongestReason)]}</summary><pre>{reason[..Math.Min(reason.Length, LongestReason)]}</pre></details>"
        );
        return Html.Trusted(block.ToString().ReplaceLineEndings("&#10;"));
    }

    private static string Mark(Outcome outcome) =>
        outcome switch
        {
            Outcome.Passed => "✅",
            Outcome.Failed => "❌",
            _ => "➖",
        };
}
