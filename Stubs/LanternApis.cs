namespace CastAcceptance.Stubs;

/// <summary>The URLs of the two APIs that the reference player calls. Both answer without being stubbed.</summary>
public static class LanternApis
{
    /// <summary>Every URL of the content API.</summary>
    public const string Content = "https://content.lantern.test";

    /// <summary>The list of programmes.</summary>
    public const string Catalogue = Content + "/programmes";

    /// <summary>The status API: whether the service is up, whether casting is allowed, and what is live.</summary>
    public const string Status = "https://status.lantern.test/status";

    private const string ProgrammeFile = "programme-";

    /// <summary>One programme's title, artwork, streams and subtitles.</summary>
    public static string Programme(string id) => $"{Catalogue}/{Uri.EscapeDataString(id)}";

    internal static IEnumerable<(string Url, int Status, StubBody Body)> Defaults()
    {
        yield return (Status, 200, StubFiles.BuiltIn("status.json"));
        yield return (Catalogue, 200, StubFiles.BuiltIn("catalogue.json"));
        yield return (Catalogue + "/*", 404, new StubBody("""{"error": "No such programme."}""", StubBody.Json));
        foreach (
            var name in StubFiles.BuiltInNames.Where(name => name.StartsWith(ProgrammeFile, StringComparison.Ordinal))
        )
        {
            yield return (
                Programme(Path.GetFileNameWithoutExtension(name)[ProgrammeFile.Length..]),
                200,
                StubFiles.BuiltIn(name)
            );
        }
    }
}
