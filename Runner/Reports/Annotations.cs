namespace CastAcceptance.Runner.Reports;

/// <summary>The lines with which GitHub Actions shows findings and warnings on a run's page. It keeps ten of each kind.</summary>
internal static class Annotations
{
    private const int Most = 10;
    private const int LongestText = 3000;

    public static IEnumerable<string> Of(RunResults results)
    {
        if (results.SetupProblem is { } problem)
            yield return Line("error", results.Verdict, problem);
        foreach (var (_, all) in Finding.AllIn(results).Take(Most))
            yield return Line("error", $"{all[0].Name} ({Words.Count(all.Count, "scenario")})", all[0].Reason ?? "");
        foreach (var warning in results.Warnings.Take(Most))
            yield return Line("warning", warning.Name, warning.Text);
    }

    private static string Line(string level, string title, string text) =>
        $"::{level} title={Escape(title, "%\r\n:,")}::{Escape(text, "%\r\n")}";

    private static string Escape(string text, string special) =>
        Words.OneLine(
            string.Concat(
                text.Take(LongestText).Select(each => special.Contains(each) ? $"%{(int)each:X2}" : $"{each}")
            )
        );
}
