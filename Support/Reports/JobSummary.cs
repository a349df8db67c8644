namespace CastAcceptance.Support;

/// <summary>The job summary for GitHub Actions, which refuses one over 1 MiB.</summary>
internal static class JobSummary
{
    private const int MostFailures = 30;
    private const int LongestReason = 3000;

    // Users' text stands only inside HTML blocks with no blank line, where Markdown is not read.
    public static string Render(RunResults results)
    {
        var failures = results.Scenarios.Where(scenario => scenario.Outcome == Outcome.Failed).Take(MostFailures);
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
                {failures.Select(scenario => Block($"{scenario.Feature}: {scenario.Name}", scenario.Reason ?? ""))}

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

    private static Html Block(string title, string reason)
    {
        var block = Html.Of(
            $"<details open><summary>{title}</summary><pre>{reason[..Math.Min(reason.Length, LongestReason)]}</pre></details>"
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
