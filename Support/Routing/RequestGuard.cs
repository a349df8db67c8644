namespace CastAcceptance.Support;

/// <summary>A request that a trial press made, and that did not leave the browser.</summary>
/// <param name="Text">Its method and its address.</param>
/// <param name="IsWrite">Whether the scenarios would hold it back too.</param>
internal sealed record HeldRequest(string Text, bool IsWrite = false);

/// <summary>Makes trial presses harmless. It lets out GET requests for media, scripts and styles, and nothing else.</summary>
internal sealed partial class RequestGuard
{
    // It has a size, so that a button which is only an icon can still be pressed.
    private const string BlankPicture = "<svg xmlns='http://www.w3.org/2000/svg' width='24' height='24'/>";

    private readonly ConcurrentQueue<HeldRequest> held = new();
    private int passed;

    public IReadOnlyList<HeldRequest> Held => [.. held];

    /// <summary>How many requests it has let out.</summary>
    public int Passed => passed;

    public void Note(HttpRequestMessage request) =>
        held.Enqueue(
            new($"{request.Method} {request.RequestUri!.GetLeftPart(UriPartial.Path)}", RequestDetails.IsWrite(request))
        );

    /// <summary>Returns null for a request that may go out.</summary>
    /// <exception cref="HttpRequestException">The request is to fail.</exception>
    public HttpResponseMessage? Refuse(HttpRequestMessage request)
    {
        var (purpose, url) = (RequestDetails.PurposeOf(request), request.RequestUri!);
        if (request.Method == HttpMethod.Get && !RequestDetails.IsForPage(request) && IsPartOfAPlayer(purpose, url))
        {
            Interlocked.Increment(ref passed);
            return null;
        }

        // A tracking pixel can look just like an icon, so no picture is fetched. Only a likely pixel counts against the press.
        var isIcon = url.Query.Length == 0 && Icon().IsMatch(url.AbsolutePath);
        if (purpose != "FONT" && !isIcon && request.Method != HttpMethod.Options)
            Note(request);
        if (purpose == "IMAGE" || isIcon)
            return new(HttpStatusCode.OK) { Content = new StringContent(BlankPicture, Encoding.UTF8, "image/svg+xml") };

        // With this answer the browser stays on its page, where a failure would show its error page.
        return RequestDetails.IsForPage(request)
            ? new(HttpStatusCode.NoContent)
            : throw new HttpRequestException("Held back during a trial press.");
    }

    // A script with a query and no ending is most likely a call to an API, by JSONP.
    private static bool IsPartOfAPlayer(string? purpose, Uri url) =>
        purpose is "MEDIA" or "VIDEO" or "AUDIO" or "TEXTTRACK" or "TRACK"
        || (purpose is "SCRIPT" or "STYLESHEET" or "STYLE" && url.Query.Length == 0)
        || (purpose != "IMAGE" && PlayersFile().IsMatch(url.AbsolutePath));

    [GeneratedRegex(
        @"\.(m3u8|mpd|ts|m4[sav]|mp[34]|cmf[avt]|aac|ac3|ec3|webm|og[gav]|opus|flv|key|vtt|srt|ttml|m?js|wasm|css)$|\.isml?/",
        Words.AnyCase
    )]
    private static partial Regex PlayersFile();

    [GeneratedRegex(@"\.(png|jpe?g|webp|avif|svg|ico)$", Words.AnyCase)]
    private static partial Regex Icon();
}
