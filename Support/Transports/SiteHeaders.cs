namespace CastAcceptance.Support;

/// <summary>A profile's headers, which go to the player's own origin and to no other.</summary>
internal sealed class SiteHeaders(Uri site, IReadOnlyDictionary<string, string> headers)
{
    private static readonly HttpRequestOptionsKey<IReadOnlyDictionary<string, string>> Added = new(nameof(SiteHeaders));

    public string Host => site.IdnHost;

    public static SiteHeaders? Of(PlayerProfile profile) =>
        profile is { Url: { } url, Headers.Count: > 0 } ? new(new(url), profile.Headers) : null;

    /// <summary>All the headers with which the browser should go on, or null if it has them already.</summary>
    public static IReadOnlyList<HttpHeader>? Merge(HttpRequestMessage request, IEnumerable<HttpHeader> original) =>
        request.Options.TryGetValue(Added, out var added)
            ?
            [
                .. original.Where(header => !added.ContainsKey(header.Name)),
                .. added.Select(header => new HttpHeader(header.Key, header.Value)),
            ]
            : null;

    public void AddTo(HttpRequestMessage request)
    {
        if (
            Uri.Compare(
                request.RequestUri,
                site,
                UriComponents.SchemeAndServer,
                UriFormat.Unescaped,
                StringComparison.OrdinalIgnoreCase
            ) != 0
        )
        {
            return;
        }

        request.Options.Set(Added, headers);
        foreach (var (name, value) in headers)
        {
            if (request.Headers.NonValidated.Contains(name))
                request.Headers.Remove(name);
            request.Headers.TryAddWithoutValidation(name, value);
        }
    }
}
