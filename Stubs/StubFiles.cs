namespace CastAcceptance.Stubs;

internal sealed record StubBody(byte[] Bytes, string ContentType)
{
    public const string Json = "application/json; charset=utf-8";

    public StubBody(string text, string contentType)
        : this(Encoding.UTF8.GetBytes(text), contentType) { }
}

/// <summary>Finds the files that stubs answer with: in the user's folders first, then among the built-in ones.</summary>
internal sealed class StubFiles(IReadOnlyList<string> folders)
{
    public static string[] BuiltInNames { get; } =
    [.. typeof(StubFiles).Assembly.GetManifestResourceNames().Order(StringComparer.Ordinal)];

    public static StubBody BuiltIn(string name) => new(Embedded.Text(typeof(StubFiles), name), StubBody.Json);

    public static StubBody ReadFile(string path)
    {
        if (Path.GetExtension(path).ToUpperInvariant() is not (".JSON" or ".JSONC"))
            return new StubBody(UserFile.ReadBytes(path), MediaTypes.Of(path));

        // Written out again, because the page's JSON.parse takes no comments and no UTF-16.
        return new StubBody(
            UserJson.Read(path, ignoreCase: false)?.ToJsonString(UserJson.Readable) ?? "null",
            StubBody.Json
        );
    }

    public StubBody Read(string name)
    {
        if (Candidates(name).FirstOrDefault(File.Exists) is { } path)
            return ReadFile(path);

        var builtIn = BuiltInNames.FirstOrDefault(candidate =>
            Spellings(name).Contains(candidate, StringComparer.OrdinalIgnoreCase)
        );
        return builtIn is not null
            ? BuiltIn(builtIn)
            : throw Missing(name, $"the built-in files ({string.Join(", ", BuiltInNames)})");
    }

    /// <summary>The path of one of the user's files or folders.</summary>
    public string Locate(string name) => Candidates(name).FirstOrDefault() ?? throw Missing(name);

    private static string[] Spellings(string name) => [name, name + ".json"];

    private IEnumerable<string> Places(string name) =>
        Path.IsPathRooted(name) ? [Path.GetDirectoryName(name) ?? name] : folders.Select(Path.GetFullPath);

    private IEnumerable<string> Candidates(string name) =>
        Places(name)
            .SelectMany(folder => Spellings(name).Select(spelling => UserFile.Find(folder, spelling)))
            .OfType<string>();

    private FileNotFoundException Missing(string name, params string[] otherPlaces) =>
        new(
            $"The stub file \"{name}\" was not found. Looked in:{string.Concat(Places(name).Concat(otherPlaces).Select(place => $"\n  {place}"))}",
            name
        );
}
