namespace CastAcceptance.Support;

/// <summary>Where a run leaves its reports.</summary>
internal sealed class ResultsFolder(string path)
{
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
