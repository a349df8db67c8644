using System.Text;

namespace CastAcceptance.Core.Files;

/// <summary>Finds a file as people name it, and reads it as their editors save it.</summary>
internal static class UserFile
{
    public const int MaxMegabytes = 16;

    private static readonly Encoding Utf8 = new UTF8Encoding(false, throwOnInvalidBytes: true);
    private static readonly Encoding Utf16Little = new UnicodeEncoding(
        bigEndian: false,
        false,
        throwOnInvalidBytes: true
    );
    private static readonly Encoding Utf16Big = new UnicodeEncoding(bigEndian: true, false, throwOnInvalidBytes: true);
    private static readonly Encoding Utf32Little = new UTF32Encoding(
        bigEndian: false,
        false,
        throwOnInvalidCharacters: true
    );
    private static readonly Encoding Utf32Big = new UTF32Encoding(
        bigEndian: true,
        false,
        throwOnInvalidCharacters: true
    );

    /// <summary>
    /// The path of a file or folder under <paramref name="folder"/>, whatever its letter case and slashes, or null.
    /// </summary>
    public static string? Find(string folder, string name)
    {
        var exact = Path.GetFullPath(Path.Combine(folder, name.Replace('\\', '/')));
        return InAnyCase(Path.TrimEndingDirectorySeparator(exact));
    }

    public static byte[] ReadBytes(string path, int maxMegabytes = MaxMegabytes)
    {
        if (Directory.Exists(path))
            throw new InvalidDataException($"{path} is a folder, not a file.");
        var file = new FileInfo(path);
        if (!file.Exists)
            throw new FileNotFoundException($"{file.FullName} does not exist.", path);
        if (file.Length > maxMegabytes << 20)
            throw new InvalidDataException($"{path} is larger than the limit of {maxMegabytes} MB.");
        return File.ReadAllBytes(path);
    }

    /// <summary>The text, without byte-order marks or the end-of-file characters that some tools append.</summary>
    public static string Decode(byte[] bytes, string source)
    {
        var encoding = EncodingOf(bytes);
        try
        {
            return encoding.GetString(bytes).TrimStart('\uFEFF').TrimEnd('\0', '\u001A');
        }
        catch (DecoderFallbackException error)
        {
            var line = bytes.AsSpan(0, Math.Clamp(error.Index, 0, bytes.Length)).Count((byte)'\n') + 1;
            throw new InvalidDataException(
                $"{source}, line {line}: This is not valid {encoding.WebName.ToUpperInvariant()}. "
                    + $"Save the file as UTF-8.",
                error
            );
        }
    }

    private static string? InAnyCase(string path)
    {
        if (Path.Exists(path))
            return path;
        if (
            Path.GetDirectoryName(path) is not { } parent
            || InAnyCase(parent) is not { } folder
            || !Directory.Exists(folder)
        )
        {
            return null;
        }

        // macOS stores accented letters decomposed.
        var wanted = Path.GetFileName(path).Normalize();
        return Directory
            .EnumerateFileSystemEntries(folder, "*", new EnumerationOptions { AttributesToSkip = 0 })
            .Order(StringComparer.Ordinal)
            .FirstOrDefault(entry =>
                Path.GetFileName(entry).Normalize().Equals(wanted, StringComparison.OrdinalIgnoreCase)
            );
    }

    // Without a mark, the zero bytes tell: JSON starts with an ASCII character.
    private static Encoding EncodingOf(byte[] bytes) =>
        bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] or [not 0, 0, 0, 0, ..] => Utf32Little,
            [0, 0, ..] => Utf32Big,
            [0xFF, 0xFE, ..] or [_, 0, ..] => Utf16Little,
            [0xFE, 0xFF, ..] or [0, _, ..] => Utf16Big,
            _ => Utf8,
        };
}
