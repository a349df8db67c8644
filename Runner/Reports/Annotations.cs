namespace CastAcceptance.Runner.Reports;

/// <summary>The lines with which GitHub Actions shows findings and warnings on a run's page. It keeps ten of each kind.</summary>
internal static class Annotations
{
    private const int Most = 10;
    private const int LongestText = 3000;

    public static IEnumerable<string> Of(RunResults results) =>
        [
            .. results.SetupProblem is { } problem ? [Line("error", results.Verdict, problem)] : Array.Empty<string>(),
            .. Finding
                .AllIn(results)
                .Take(Most)
                .Select(finding =>
                    Line(
                        "error",
                        $"{finding.Scenarios[0].Name} ({Words.Count(finding.Scenarios.Count, "scenario")})",
                        finding.Scenarios[0].Reason ?? ""
                    )
                ),
            .. results.Warnings.Take(Most).Select(warning => Line("warning", warning.Name, warning.Text)),
        ];

    private static string Line(string level, string title, string text) =>
        $"::{level} title={Escape(title, "%\r\n:,")}::{Escape(text, "%\r\n")}";

    private static string Escape(string text, string special) =>
        string.Concat(
            text.Take(LongestText)
                .Select(each =>
                    special.Contains(each) ? $"%{(int)each:X2}"
                    : char.IsControl(each) ? " "
                    : $"{each}"
                )
        );
}
