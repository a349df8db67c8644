namespace CastAcceptance.Support;

/// <summary>
/// Where a run leaves its reports. People and other tools may keep files there too, so everything is written through
/// this class, which deletes and replaces only what we wrote and nobody has changed since.
/// </summary>
/// <remarks>
/// A name is a path from the folder, with forward slashes. Whatever cannot be written is a <see cref="SetupException"/>.
/// </remarks>
internal sealed class ResultsFolder(string path)
{
    /// <summary>The folder beside the report with its screenshots, and a copy of its style sheet.</summary>
    public const string FilesName = "report-files";

    public const string TracesName = "traces";
    public const string ReportName = "report.html";
    public const string JUnitName = "junit.xml";

    private static readonly string[] Reports = [ReportName, JUnitName, RunResults.FileName];
    private static readonly Lock Sync = new();

    /// <summary>Says in words that somebody else's file was given another name.</summary>
    public event Action<string>? MovedAside;

    public string Path => path;

    public string Report => PathTo(ReportName);

    public string PathTo(string name) => System.IO.Path.GetFullPath(System.IO.Path.Combine(path, name));

    /// <summary>Makes a file the user's, so that no run replaces it. It may lie in any results folder, or in none.</summary>
    public static void HandOver(string file)
    {
        for (var folder = Directory.GetParent(file); folder is not null; folder = folder.Parent)
        {
            var name = System.IO.Path.GetRelativePath(folder.FullName, file).Replace('\\', '/');
            if (WrittenFiles.IsListed(folder.FullName, name))
                new ResultsFolder(folder.FullName).Change(own => own.Forget(name));
        }
    }

    /// <summary>Makes the folder, and removes an earlier run's reports so that they cannot be taken for this one's.</summary>
    public void Prepare() =>
        Change(own =>
        {
            own.Delete(IsReport);
            Array.ForEach(Reports, MoveAside);
        });

    /// <summary>Removes our reports, as far as the disk allows.</summary>
    public void RemoveReports()
    {
        try
        {
            Change(own => own.Delete(IsReport));
        }
        catch (SetupException)
        {
            // The caller is already telling of the trouble with this folder.
        }
    }

    /// <summary>Writes a file that readers look for by its name. Somebody else's file of that name is kept, as NAME.bak.</summary>
    /// <returns>The file's path.</returns>
    public string Write(string name, byte[] content)
    {
        Change(own =>
        {
            if (!own.TryWrite(name, content))
            {
                MoveAside(name);
                own.Write(name, content);
            }
        });
        return PathTo(name);
    }

    /// <inheritdoc cref="Write(string, byte[])"/>
    public string Write(string name, string text) => Write(name, Encoding.UTF8.GetBytes(text));

    /// <summary>
    /// Writes a file that its user may take over where it lies, such as a profile. Somebody else's file of that name
    /// stays as it is, and ours gets a number: profile-2.json.
    /// </summary>
    /// <returns>The name that it got.</returns>
    public string Offer(string name, string text)
    {
        Change(own => name = Numbered(name).First(each => own.TryWrite(each, Encoding.UTF8.GetBytes(text))));
        return name;
    }

    /// <summary>Deletes our own files from a folder in this one, but for those that are named.</summary>
    public void Clear(string folder, params IReadOnlyList<string> except) =>
        Change(own =>
            own.Delete(name => name.StartsWith($"{folder}/", StringComparison.Ordinal) && !except.Contains(name))
        );

    private static bool IsReport(string name) =>
        Reports.Contains(name) || name.StartsWith($"{FilesName}/", StringComparison.Ordinal);

    private static IEnumerable<string> Numbered(string name)
    {
        var extension = System.IO.Path.GetExtension(name);
        return Enumerable
            .Range(2, int.MaxValue - 2)
            .Select(number => $"{name[..^extension.Length]}-{number}{extension}")
            .Prepend(name);
    }

    private void MoveAside(string name)
    {
        if (!File.Exists(PathTo(name)))
            return;
        var aside = Numbered($"{name}.bak").First(each => !System.IO.Path.Exists(PathTo(each)));
        File.Move(PathTo(name), PathTo(aside));
        MovedAside?.Invoke($"{PathTo(name)} was not written by a run, or was changed since. It is kept as {aside}.");
    }

    private void Change(Action<WrittenFiles> change)
    {
        try
        {
            lock (Sync)
            {
                var own = new WrittenFiles(path);
                change(own);
                own.Save();
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new SetupException(
                $"The results cannot be written to {path}: {error.Message.Split(" : '")[0].TrimEnd('.')}. "
                    + "Choose another folder with -Results or the setting Run:Results.",
                error
            );
        }
    }
}
