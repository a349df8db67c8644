namespace CastAcceptance.Support;

/// <summary>Where a run leaves its reports.</summary>
internal sealed class ResultsFolder(string path)
{
    /// <summary>The folder beside the report with copies of its style sheet and screenshots.</summary>
    public const string FilesName = "report-files";

    public string Path => path;

    public string Report => PathTo("report.html");

    public string JUnit => PathTo("junit.xml");

    public string PathTo(string name) => System.IO.Path.Combine(path, name);

    /// <summary>
    /// Makes the folder, and removes an earlier run's reports so that they cannot be taken for this one's.
    /// </summary>
    public void Prepare()
    {
        try
        {
            Directory.CreateDirectory(path);
            foreach (var file in new[] { Report, JUnit, PathTo(RunResults.FileName) })
                File.Delete(file);
            if (Directory.Exists(PathTo(FilesName)))
                Directory.Delete(PathTo(FilesName), recursive: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new SetupException(
                $"The results cannot be written to {path}: "
                    + $"{error.Message} Choose another folder with -Results or the setting Run:Results.",
                error
            );
        }
    }
}
