using System.Security.Cryptography;

namespace CastAcceptance.Support;

/// <summary>
/// The list of the files that we wrote in a results folder, each with its checksum. A file that no longer matches has
/// been changed by somebody, and is theirs.
/// </summary>
internal sealed partial class WrittenFiles
{
    public const string ListName = $"{ResultsFolder.FilesName}/castacceptance.sha256";

    private const string Separator = "  ";

    private readonly string folder;
    private readonly HashSet<(string Name, string Sum)> entries;

    public WrittenFiles(string folder)
    {
        this.folder = folder;
        entries = [.. File.Exists(PathTo(ListName)) ? ReadList(folder) : RecogniseFiles()];
    }

    public static bool IsListed(string folder, string name) =>
        File.Exists(Path.Combine(folder, ListName)) && ReadList(folder).Any(entry => entry.Name == name);

    /// <summary>Returns false, and writes nothing, if somebody else's file is in the way.</summary>
    public bool TryWrite(string name, byte[] content)
    {
        var sum = SumOfFile(name);
        if (sum == SumOf(content))
            return true;
        if (Path.Exists(PathTo(name)) && (sum is null || !entries.Contains((name, sum))))
            return false;
        Write(name, content);
        return true;
    }

    public void Write(string name, byte[] content)
    {
        // Listed first, so that a disk which fills up leaves no file of ours that we would take for another's.
        entries.Add((name, SumOf(content)));
        Save();
        Replace(name, content);
        entries.RemoveWhere(entry => entry.Name == name && entry.Sum != SumOf(content));
    }

    public void Delete(Predicate<string> isMeant)
    {
        foreach (var entry in entries.Where(entry => isMeant(entry.Name) && entry.Sum == SumOfFile(entry.Name)))
            File.Delete(PathTo(entry.Name));
        entries.RemoveWhere(entry => isMeant(entry.Name));
    }

    public void Forget(string name) => entries.RemoveWhere(entry => entry.Name == name);

    public void Save() =>
        Replace(
            ListName,
            Encoding.UTF8.GetBytes(string.Concat(entries.Select(entry => $"{entry.Sum}{Separator}{entry.Name}\n")))
        );

    private static IEnumerable<(string Name, string Sum)> ReadList(string folder) =>
        File.ReadAllLines(Path.Combine(folder, ListName))
            .Select(line => line.Split(Separator, 2))
            .Where(parts => parts is [_, var name] && !name.Contains(".."))
            .Select(parts => (parts[1], parts[0]));

    private static string SumOf(byte[] content) => Convert.ToHexStringLower(SHA256.HashData(content));

    [GeneratedRegex($"\"({ResultsFolder.FilesName}/\\w+\\.(?:png|css))\"")]
    private static partial Regex LinkedFile();

    // The first release kept no list. Its files are known by the results.json of the same run.
    private IEnumerable<(string Name, string Sum)> RecogniseFiles()
    {
        if (EarlierRun() is not { } run)
            return [];
        var (report, junit) = (TextOf(ResultsFolder.ReportName), TextOf(ResultsFolder.JUnitName));
        var isOurReport = report.Contains("· CastAcceptance</title>");
        var isOurJUnit =
            junit.Contains($"timestamp=\"{run.Started.UtcDateTime:s}")
            || junit.EndsWith("errors=\"0\" skipped=\"0\" time=\"0\" />", StringComparison.Ordinal);
        var ended = File.GetLastWriteTimeUtc(PathTo(RunResults.FileName));
        bool IsUneditedSince(string name) =>
            File.GetLastWriteTimeUtc(PathTo(name)) is var written
            && written >= run.Started
            && written <= run.Started.AddSeconds(run.Seconds + 1)
            && written <= ended;
        var isOurStatus = TextOf("status.html").Contains("<small>Each bar is a day in UTC");
        string[] saved = run.Facts.ContainsKey("Profile") ? ["profile.json", "player.schema.json"] : [];
        string[] names =
        [
            RunResults.FileName,
            .. isOurJUnit ? [ResultsFolder.JUnitName] : Array.Empty<string>(),
            .. isOurReport ? [ResultsFolder.ReportName] : Array.Empty<string>(),
            .. isOurStatus ? ["status.html"] : Array.Empty<string>(),
            .. LinkedFile().Matches(isOurReport ? report : "").Select(link => link.Groups[1].Value),
            .. saved.Where(IsUneditedSince),
        ];
        return names.Select(name => (name, SumOfFile(name) ?? ""));
    }

    private RunResults? EarlierRun()
    {
        try
        {
            return TextOf(RunResults.FileName).Contains("\"isNothingLive\"") ? RunResults.Read(folder) : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private string PathTo(string name) => Path.Combine(folder, name);

    private string TextOf(string name) => File.Exists(PathTo(name)) ? File.ReadAllText(PathTo(name)) : "";

    private string? SumOfFile(string name) => File.Exists(PathTo(name)) ? SumOf(File.ReadAllBytes(PathTo(name))) : null;

    // A full disk or an interruption leaves no half of a file under the real name.
    private void Replace(string name, byte[] content)
    {
        var draft = PathTo($"{name}.{Guid.NewGuid():N}.tmp");
        Directory.CreateDirectory(Path.GetDirectoryName(draft)!);
        try
        {
            File.WriteAllBytes(draft, content);
            File.Move(draft, PathTo(name), overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
