namespace CastAcceptance.Runner.Reports;

/// <summary>Writes results.json, and every report that is made from it.</summary>
internal static class ReportWriter
{
    private static readonly UTF8Encoding Lenient = new(encoderShouldEmitUTF8Identifier: false);

    /// <summary>Returns null, or why it could not.</summary>
    public static string? TryWrite(RunResults results, ResultsFolder folder)
    {
        try
        {
            folder.Prepare();
            Write(results, folder);
            return null;
        }
        catch (SetupException problem)
        {
            // A report that did fit could say that all went well.
            folder.RemoveReports();
            return problem.Message;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return $"The job summary cannot be written: {error.Message}";
        }
    }

    public static void Write(RunResults results, ResultsFolder folder)
    {
        foreach (var shot in results.Screenshots)
            folder.Write(shot.FileName, shot.Png);
        var traces = results.Scenarios.Select(scenario => scenario.Trace).Append(results.Trace);
        folder.Clear(ResultsFolder.TracesName, except: [.. traces.OfType<string>()]);
        folder.Write(RunResults.FileName, results.ToJson());
        using var junit = new MemoryStream();
        JUnitReport.Of(results).Save(junit);
        folder.Write(ResultsFolder.JUnitName, junit.ToArray());
        folder.Write(ResultsFolder.ReportName, HtmlReport.Render(results));
        folder.Write($"{ResultsFolder.FilesName}/report.css", HtmlReport.Style);

        if (Environment.GetEnvironmentVariable("GITHUB_STEP_SUMMARY") is not { Length: > 0 } summary)
            return;
        File.AppendAllText(summary, JobSummary.Render(results), Lenient);

        // Past NUnit, which has taken the console.
        using var console = new StreamWriter(Console.OpenStandardOutput(), Lenient);
        foreach (var line in Annotations.Of(results))
            console.WriteLine(line);
    }
}
