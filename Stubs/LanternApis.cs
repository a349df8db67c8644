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

    /// <summary>One programme's title, artwork, streams and subtitles.</summary>
    public static string Programme(string id) => $"{Catalogue}/{Uri.EscapeDataString(id)}";

    /// <summary>Null for a request that is not one of theirs.</summary>
    internal static HttpResponseMessage? Answer(HttpRequestMessage request)
    {
        var file = request.RequestUri!.GetLeftPart(UriPartial.Path) switch
        {
            Status => "status.json",
            Catalogue => "catalogue.json",
            var url when url.StartsWith($"{Catalogue}/", StringComparison.Ordinal) =>
                $"programme-{url[(Catalogue.Length + 1)..]}.json",
            _ => null,
        };
        if (file is null || (request.Method != HttpMethod.Get && request.Method != HttpMethod.Head))
            return null;

        var isKnown = StubFiles.BuiltInNames.Contains(file);
        var json = isKnown ? Embedded.Text(typeof(LanternApis), file) : """{"error": "No such programme."}""";
        return new(isKnown ? HttpStatusCode.OK : HttpStatusCode.NotFound)
        {
            Content = new StringContent(request.Method == HttpMethod.Head ? "" : json, null, "application/json"),
        };
    }
}
