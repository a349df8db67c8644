namespace CastAcceptance.Support;

/// <summary>A profile's headers, which go to the player's own origin and to no other.</summary>
internal sealed class SiteHeaders(Uri site, IReadOnlyDictionary<string, string> headers)
{
    private readonly string? origin = WebOrigin.Of(site.AbsoluteUri);

    public string Host => site.IdnHost;

    public static SiteHeaders? Of(PlayerProfile profile) =>
        profile is { Url: { } url, Headers.Count: > 0 } ? new(new(url), profile.Headers) : null;

    public void AddTo(HttpRequestMessage request)
    {
        if (WebOrigin.Of(request.RequestUri!.AbsoluteUri) != origin)
            return;
        request.Options.Set(RequestDetails.AddedHeaders, headers);
        foreach (var (name, value) in headers)
        {
            if (request.Headers.NonValidated.Contains(name))
                request.Headers.Remove(name);
            request.Headers.TryAddWithoutValidation(name, value);
        }
    }
}
