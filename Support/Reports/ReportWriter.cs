using System.Text;

namespace CastAcceptance.Support;

/// <summary>Writes results.json, and every report that is made from it.</summary>
internal static class ReportWriter
{
    private static readonly UTF8Encoding Lenient = new(
        encoderShouldEmitUTF8Identifier: false,
        throwOnInvalidBytes: false
    );

    public static void Write(RunResults results, ResultsFolder folder)
    {
        File.WriteAllText(folder.PathTo(RunResults.FileName), results.ToJson(), Lenient);
        File.WriteAllText(folder.Report, HtmlReport.Render(results), Lenient);
        JUnitReport.Of(results).Save(folder.JUnit);
        if (Environment.GetEnvironmentVariable("GITHUB_STEP_SUMMARY") is { Length: > 0 } summary)
            File.AppendAllText(summary, JobSummary.Render(results), Lenient);
    }
}
