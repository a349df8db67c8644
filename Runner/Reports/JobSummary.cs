namespace CastAcceptance.Runner.Reports;

/// <summary>The job summary for GitHub Actions, which refuses one over 1 MiB.</summary>
internal static class JobSummary
{
    private const int MostBlocks = 20;
    private const int LongestTitle = 300;
    private const int MostNames = 10;
    private const int LongestReason = 3000;

    // Users' text stands only inside HTML blocks with no blank line, where Markdown is not read.
    public static string Render(RunResults results)
    {
        var findings = Finding.AllIn(results).ToLookup(finding => finding.IsMended, Block);
        var warnings = results.Warnings.Select(warning => Block($"⚠️ Warning: {warning.Name}", warning.Text));
        var known = Finding.KnownIn(results).Select(each => Block(NameOf(each), each.Reason ?? "", isOpen: false));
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
                                {Section("New failures", findings[false])}
                {Section("Mended", findings[true])}
                {Section("Known failures", known)}
                {Section("Warnings", warnings)}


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

    private static Html Section(string title, IEnumerable<Html> blocks) =>
        blocks.ToList() is [_, ..] all ? Html.Of($"\n### {title} ({all.Count})\n\n{all.Take(MostBlocks)}\n") : default;

    private static string NameOf(ScenarioResult scenario) =>
        $"{scenario.Feature}: {scenario.Name}{(scenario.Place is { } place ? $" ({place})" : "")}";

    private static Html Block(Finding finding)
    {
        var (first, names) = (finding.Scenarios[0], finding.Scenarios.Take(MostNames).Select(NameOf));
        string?[] lines =
        [
            .. names,
            "",
            first.Trace is null ? null : $"Trace: {first.Trace}",
            first.Command is null ? null : $"To run it again: {first.Command}",
            first.Reason,
        ];
        return Block(
            $"{finding.Cause} ({Words.Count(finding.Scenarios.Count, "scenario")})",
            string.Join('\n', lines.OfType<string>())
        );
    }

    private static Html Block(string title, string reason, bool isOpen = true)
    {
        var block = Html.Of(
            $"<details{(isOpen ? " open" : "")}><summary>{Words.Cut(title, LongestTitle)}</summary><pre>{Words.Cut(reason, LongestReason)}</pre></details>"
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
