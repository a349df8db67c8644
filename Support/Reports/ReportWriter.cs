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
        var files = Directory.CreateDirectory(folder.PathTo(ResultsFolder.FilesName)).FullName;
        File.WriteAllText(Path.Combine(files, "report.css"), HtmlReport.Style, Lenient);
        var evidence = results.Scenarios.Select(scenario => scenario.Evidence).Append(results.SetupEvidence);
        foreach (var shot in evidence.SelectMany(each => each?.Screenshots ?? []))
            File.WriteAllBytes(Path.Combine(files, EvidenceHtml.FileOf(shot)), shot.Png);

        if (Environment.GetEnvironmentVariable("GITHUB_STEP_SUMMARY") is not { Length: > 0 } summary)
            return;
        File.AppendAllText(summary, JobSummary.Render(results), Lenient);

        // Past NUnit, which has taken the console.
        using var console = new StreamWriter(Console.OpenStandardOutput(), Lenient);
        foreach (var line in Annotations.Of(results))
            console.WriteLine(line);
    }
}
