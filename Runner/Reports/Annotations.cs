namespace CastAcceptance.Runner.Reports;

/// <summary>The lines with which GitHub Actions shows findings, warnings and known failures on a run's page and in a pull request. It keeps ten of each kind.</summary>
internal static class Annotations
{
    private const int Most = 10;
    private const int LongestText = 3000;

    public static IEnumerable<string> Of(RunResults results)
    {
        if (results.SetupProblem is { } problem)
            yield return Line("error", results.Verdict, problem);
        foreach (var finding in Finding.AllIn(results).Take(Most))
        {
            var first = finding.Scenarios.MinBy(each => each.IsReadyMade)!;
            var title =
                $"{(finding.IsMended ? "Mended" : "New failure")}: {first.Name} ({Words.Count(finding.Scenarios.Count, "scenario")})";
            yield return Line("error", title, first.Reason ?? "", first);
        }

        foreach (var warning in results.Warnings.Take(Most))
        {
            var from = results.Scenarios.FirstOrDefault(each =>
                each.CauseKind == CauseKind.Warning && each.Name == warning.Name
            );
            yield return Line("warning", warning.Name, warning.Text, from);
        }

        foreach (var known in Finding.KnownIn(results).Take(Most))
            yield return Line("notice", $"Known failure: {known.Name}", known.Reason ?? "", known);
    }

    // A ready-made scenario's file is not in the team's repository.
    private static string Line(string level, string title, string text, ScenarioResult? scenario = null)
    {
        const string InProperty = "%\r\n:,";
        var place = scenario is { File: { } file, IsReadyMade: false }
            ? $"file={Escape(file, InProperty)},line={scenario.Line},"
            : "";
        return $"::{level} {place}title={Escape(title, InProperty)}::{Escape(text, "%\r\n")}";
    }

    private static string Escape(string text, string special) =>
        Words.OneLine(
            string.Concat(
                text.Take(LongestText).Select(each => special.Contains(each) ? $"%{(int)each:X2}" : $"{each}")
            )
        );
}
