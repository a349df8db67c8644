using CastAcceptance.Support;

namespace CastAcceptance.Core.Files;

/// <summary>Finds a file as people name it, and reads it within a limit.</summary>
internal static class UserFile
{
    public const int MaxMegabytes = 16;

    private static readonly UTF8Encoding Strict = new(encoderShouldEmitUTF8Identifier: true, throwOnInvalidBytes: true);
    private static readonly EnumerationOptions AnyCase = new() { MatchCasing = MatchCasing.CaseInsensitive };

    /// <summary>The path of a file or folder, whose last part may be in another letter case. Null if there is none.</summary>
    public static string? Find(string folder, string name)
    {
        var path = Path.TrimEndingDirectorySeparator(
            Path.GetFullPath(name.Replace('\\', '/'), Path.GetFullPath(folder))
        );
        if (Path.Exists(path))
            return path;
        return Directory.GetParent(path) is { Exists: true } parent
            ? parent.GetFileSystemInfos(Path.GetFileName(path), AnyCase).Min(entry => entry.FullName)
            : null;
    }

    /// <summary>Whether the error is a file's: it is missing, out of reach, or holds the wrong thing.</summary>
    public static bool IsUnusable(Exception error) =>
        error is IOException or InvalidDataException or UnauthorizedAccessException;

    /// <summary>Stops the run if a file cannot be used, with the cause after these words.</summary>
    public static T Require<T>(string words, Func<T> use)
    {
        try
        {
            return use();
        }
        catch (Exception error) when (IsUnusable(error))
        {
            throw new SetupException(words + error.Message, error);
        }
    }

    public static void Require(string words, Action use) => Require(words, () =>
        {
            use();
            return true;
        });

    public static byte[] ReadBytes(string path) => File.ReadAllBytes(Checked(path, MaxMegabytes));

    /// <summary>Reads UTF-8, or whichever encoding a byte-order mark names.</summary>
    public static string ReadText(string path, int maxMegabytes = MaxMegabytes)
    {
        try
        {
            // Unmarked UTF-16 is mostly valid UTF-8, but no text has a zero in it.
            var text = File.ReadAllText(Checked(path, maxMegabytes), Strict);
            return text.Contains('\0') ? throw new DecoderFallbackException() : text;
        }
        catch (DecoderFallbackException error)
        {
            throw new InvalidDataException(
                $"{path} is not UTF-8, and has no byte-order mark. Save it as UTF-8.",
                error
            );
        }
    }

    private static string Checked(string path, int maxMegabytes)
    {
        if (Directory.Exists(path))
            throw new InvalidDataException($"{path} is a folder, not a file.");
        var file = new FileInfo(path);
        if (!file.Exists)
            throw new FileNotFoundException($"{file.FullName} does not exist.", path);
        return file.Length <= maxMegabytes << 20
            ? path
            : throw new InvalidDataException($"{path} is larger than the limit of {maxMegabytes} MB.");
    }
}
