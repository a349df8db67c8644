using System.Net.Http.Headers;

namespace CastAcceptance.FakeCast;

/// <summary>A successful response, and the URL that gave it after any redirects.</summary>
/// <remarks>The body is unread. What needs CORS is in words, and null if the request was made without it.</remarks>
internal sealed record Fetched(HttpResponseMessage Response, Uri Url, string? NeedsCors);

/// <summary>Makes the requests of one probe as a receiver page would, within one deadline.</summary>
/// <remarks>The origin is unknown for a custom app, whose page could be served from anywhere.</remarks>
internal sealed class Fetcher(HttpMessageInvoker http, bool originIsKnown, TimeSpan limit, CancellationToken deadline)
{
    /// <summary>The Server header of the files that fakecast serves.</summary>
    public const string DemoServer = "fakecast";

    private const int MaxRedirects = 20;
    private const int MaxRequests = 200;

    private readonly ConcurrentQueue<Uri> visited = new();
    private readonly ConcurrentBag<Uri> demoClips = [];
    private readonly CookieContainer cookies = new();

    public CancellationToken Deadline => deadline;

    /// <summary>Without the demo's clips, which are meant for no real TV.</summary>
    public IReadOnlyCollection<Uri> Visited => [.. visited.Where(url => !demoClips.Contains(url))];

    /// <summary>Whether something went wrong that might go right at another try.</summary>
    public bool MetPassingTrouble { get; private set; }

    public static bool IsNetworkTrouble(Exception exception) =>
        exception
            is HttpRequestException
                or IOException
                or InvalidDataException
                or OperationCanceledException
                or ObjectDisposedException;

    /// <summary>Asks as a script does: for all of a file, which may come compressed, unless the part is a range.</summary>
    /// <remarks>The code is the one that a device gives when this kind of file fails.</remarks>
    public async Task<RemoteFile> OpenAsync(Part part, int errorCode, string? needsCors)
    {
        var last = part.Offset + Math.Clamp(part.Length ?? RemoteFile.Window, 1, RemoteFile.Window) - 1;
        var range = part.IsRange ? new RangeHeaderValue(part.Offset, last) : null;
        return new(this, await GetAsync(part.Url, range, errorCode, needsCors), part, errorCode);
    }

    /// <summary>Asks as a video element does: once, and for a range.</summary>
    public async Task<RemoteFile> OpenFileAsync(Uri url, string? needsCors)
    {
        const int code = MediaFailure.SourceNotSupported;
        try
        {
            return new(this, await GetAsync(url, new(0, RemoteFile.Window - 1), code, needsCors), new(url), code);
        }
        catch (UnplayableException refusal) when (refusal.Status is 400 or 416 or 501)
        {
            // The element's own range has no end, which a server may take where it refuses ours.
            return new(this, await GetAsync(url, new(0, null), code, needsCors), new(url), code);
        }
    }

    public async Task<Fetched> GetAsync(Uri url, RangeHeaderValue? range, int errorCode, string? needsCors)
    {
        var origin = needsCors is null ? null : Cors.DefaultReceiverOrigin;
        for (var redirects = 0; redirects <= MaxRedirects; redirects++)
        {
            (var response, url) = await SendAsync(url, origin, range, errorCode);
            var (status, next) = ((int)response.StatusCode, RedirectOf(response, url));
            var refusal = origin is null ? null : Cors.Complaint(response, originIsKnown ? origin : null);
            var isKeptHome = origin is null && Cors.IsKeptHome(response);
            if (response.IsSuccessStatusCode && refusal is null && !isKeptHome)
                return new(response, url, needsCors);

            response.Dispose();
            if (!response.IsSuccessStatusCode && next is null)
            {
                MetPassingTrouble |= status is 408 or 429 or >= 500;

                // A player gives up on a refusal, but only if CORS lets it see one.
                throw new UnplayableException(url, $"answered {status}. {Advice(response.StatusCode)}", errorCode)
                {
                    Status = status,
                    MayPass = status is not (401 or 403) || refusal is not null,
                };
            }

            if (isKeptHome)
            {
                throw new UnplayableException(
                    url,
                    "has a Cross-Origin-Resource-Policy that keeps it from the receiver. Set that to cross-origin.",
                    errorCode
                );
            }
            if (refusal is not null)
            {
                var complaint =
                    $"has no CORS header that admits the receiver ({refusal}), and a TV needs one for {needsCors}. "
                    + "Serve it with one Access-Control-Allow-Origin: *.";
                throw new UnplayableException(url, complaint, errorCode) { IsOverCors = true, MayPass = true };
            }

            if (origin is not null && (next!.Scheme != url.Scheme || next.Authority != url.Authority))
                origin = Cors.HiddenOrigin;
            url = next!;
        }

        throw new UnplayableException(url, "is where the redirects lead, and they never reach a file.", errorCode);
    }

    public UnplayableException Explain(Exception trouble, Uri url, int errorCode)
    {
        MetPassingTrouble = true;
        if (trouble is OperationCanceledException)
            return new(url, $"did not answer in full within {limit.TotalSeconds:0} s.", errorCode);
        return new(url, $"could not be fetched: {trouble.Message}", errorCode) { MayPass = true };
    }

    private static Uri? RedirectOf(HttpResponseMessage response, Uri url) =>
        (int)response.StatusCode is 301 or 302 or 303 or 307 or 308
        && response.Headers.NonValidated.TryGetValues("Location", out var to)
            ? WrittenUrl.Resolve(url, to.First())
            : null;

    private static string Advice(HttpStatusCode status) =>
        status switch
        {
            HttpStatusCode.Unauthorized or HttpStatusCode.Forbidden =>
                "The TV fetches media itself, without the page's cookies, headers or Referer, so the URL must carry its own authorisation.",
            HttpStatusCode.RequestedRangeNotSatisfiable =>
                "The file is empty, or shorter than the byte range that was asked for.",
            _ => "Check that this URL is right, and that it works outside the page.",
        };

    private async Task<(HttpResponseMessage, Uri)> SendAsync(
        Uri url,
        string? origin,
        RangeHeaderValue? range,
        int errorCode
    )
    {
        if (url.Scheme is not ("http" or "https"))
            throw new UnplayableException(url, "is not an http(s) URL, and a TV fetches nothing else.", errorCode);
        if (visited.Count >= MaxRequests)
            throw new UnplayableException(url, $"was not reached within {MaxRequests} requests.", errorCode);
        visited.Enqueue(url);

        using var request = new HttpRequestMessage(HttpMethod.Get, url) { Headers = { Range = range } };
        if (origin is not null)
            request.Headers.Add("Origin", origin);
        else if (cookies.GetCookieHeader(url) is { Length: > 0 } kept)
            request.Headers.TryAddWithoutValidation("Cookie", kept);
        request.Headers.TryAddWithoutValidation("Accept", "*/*");
        request.Headers.TryAddWithoutValidation("User-Agent", DeviceModel.UserAgentOf(null));
        if (originIsKnown && url.Scheme == Uri.UriSchemeHttps)
            request.Headers.Referrer = new(Cors.DefaultReceiverOrigin);

        // A range of a compressed file cannot be read, and the handler offers each encoding that is not named here.
        if (range is not null)
            request.Headers.Add("Accept-Encoding", "identity, gzip;q=0, deflate;q=0, br;q=0");
        try
        {
            var response = await http.SendAsync(request, deadline).WaitAsync(deadline);

            if (response.Headers.Server.ToString() == DemoServer)
                demoClips.Add(url);
            if (origin is null)
                KeepCookies(response, url);

            // A handler that follows redirects itself leaves the last URL in the request.
            return (response, request.RequestUri ?? url);
        }
        catch (Exception trouble) when (IsNetworkTrouble(trouble))
        {
            throw Explain(trouble, url, errorCode);
        }
    }

    // A video element keeps the cookies that a server marks as meant for other sites.
    private void KeepCookies(HttpResponseMessage response, Uri url)
    {
        response.Headers.NonValidated.TryGetValues("Set-Cookie", out var given);
        foreach (var cookie in given.Where(each => each.Contains("SameSite=None", StringComparison.OrdinalIgnoreCase)))
        {
            try
            {
                cookies.SetCookies(url, cookie);
            }
            catch (CookieException)
            {
                // A browser passes over a bad cookie too.
            }
        }
    }
}
