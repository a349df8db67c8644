using System.Text;

namespace CastAcceptance.Support;

/// <summary>Where a run leaves its reports.</summary>
internal sealed class ResultsFolder(string path)
{
    private static readonly UTF8Encoding Lenient = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: false);

    public string Path => path;

    public string Report => PathTo("report.html");

    private string JUnit => PathTo("junit.xml");

    public string PathTo(string name) => System.IO.Path.Combine(path, name);

    /// <summary>Makes the folder, and removes an earlier run's reports so that they cannot be taken for this one's.</summary>
    public void Prepare()
    {
        try
        {
            Directory.CreateDirectory(path);
            foreach (var file in new[] { Report, JUnit, PathTo(RunResults.FileName) }) File.Delete(file);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new SetupException($"The results cannot be written to {path}: {error.Message} Choose another folder with -Results or the setting Run:Results.", error);
        }
    }

    public void Write(RunResults results)
    {
        File.WriteAllText(PathTo(RunResults.FileName), results.ToJson(), Lenient);
        File.WriteAllText(Report, HtmlReport.Render(results), Lenient);
        JUnitReport.Of(results).Save(JUnit);
        if (Environment.GetEnvironmentVariable("GITHUB_STEP_SUMMARY") is { Length: > 0 } summary) File.AppendAllText(summary, JobSummary.Render(results), Lenient);
    }
}
