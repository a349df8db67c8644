using System.Net.Http.Headers;

namespace CastAcceptance.FakeCast;

/// <summary>A successful response, and the URL that gave it after any redirects.</summary>
/// <param name="Response">Its body has not been read.</param>
/// <param name="Url">Where it came from.</param>
/// <param name="CorsFault">The first response on the way that would not admit the receiver, and why.</param>
internal sealed record Fetched(HttpResponseMessage Response, Uri Url, (Uri Url, string Why)? CorsFault);

/// <summary>Makes the requests of one probe as a receiver page would, within one deadline.</summary>
/// <param name="http">Carries them.</param>
/// <param name="originIsKnown">False for a custom app, whose page could be served from anywhere.</param>
/// <param name="timeLimit">The time that the deadline allows, for messages.</param>
/// <param name="deadline">Ends the probe.</param>
internal sealed class Fetcher(
    HttpMessageInvoker http,
    bool originIsKnown,
    TimeSpan timeLimit,
    CancellationToken deadline
)
{
    private const int MaxRedirects = 20;
    private const int MaxRequests = 200;

    private readonly ConcurrentQueue<Uri> visited = new();

    public CancellationToken Deadline => deadline;

    public IReadOnlyCollection<Uri> Visited => visited;

    /// <summary>Whether something went wrong that might go right at another try.</summary>
    public bool MetPassingTrouble { get; private set; }

    public static bool IsNetworkTrouble(Exception exception) =>
        exception
            is HttpRequestException
                or IOException
                or InvalidDataException
                or OperationCanceledException
                or ObjectDisposedException;

    /// <summary>Asks for all of a file, which may come compressed.</summary>
    /// <param name="url">What to fetch.</param>
    /// <param name="errorCode">The code that a device gives when this kind of file fails.</param>
    public async Task<RemoteFile> OpenAsync(Uri url, int errorCode) =>
        new(this, await GetAsync(url, null, errorCode).ConfigureAwait(false), new(url), errorCode);

    /// <summary>Asks for media a little at a time.</summary>
    public async Task<RemoteFile> OpenAsync(Part part, int errorCode, int firstBytes = RemoteFile.Window)
    {
        var last = part.Offset + Math.Clamp(part.Length ?? firstBytes, 1, firstBytes) - 1;
        try
        {
            return new(
                this,
                await GetAsync(part.Url, new(part.Offset, last), errorCode).ConfigureAwait(false),
                part,
                errorCode
            );
        }
        catch (UnplayableException refusal) when (!part.IsRange && refusal.Status is 400 or 416 or 501)
        {
            // It may be only the range that was refused.
            return await OpenAsync(part.Url, errorCode).ConfigureAwait(false);
        }
    }

    public async Task<Fetched> GetAsync(Uri url, RangeHeaderValue? range, int errorCode)
    {
        var origin = Cors.DefaultReceiverOrigin;
        (Uri, string)? corsFault = null;
        for (var redirects = 0; redirects <= MaxRedirects; redirects++)
        {
            (var response, url) = await SendAsync(url, origin, range, errorCode).ConfigureAwait(false);
            if (Cors.Complaint(response, originIsKnown ? origin : null) is { } why)
                corsFault ??= (url, why);
            if (response.IsSuccessStatusCode)
                return new(response, url, corsFault);

            response.Dispose();
            var status = (int)response.StatusCode;
            if (
                status / 100 != 3
                || response.Headers.Location is not { } location
                || !Uri.TryCreate(url, location, out var next)
            )
            {
                MetPassingTrouble |= status is 408 or 429 or >= 500;
                throw new UnplayableException(url, $"answered {status}. {Advice(response.StatusCode)}", errorCode)
                {
                    Status = status,
                };
            }

            if (
                Uri.Compare(
                    url,
                    next,
                    UriComponents.SchemeAndServer,
                    UriFormat.UriEscaped,
                    StringComparison.OrdinalIgnoreCase
                ) != 0
            )
            {
                origin = Cors.HiddenOrigin;
            }

            url = next;
        }

        throw new UnplayableException(url, "is where the redirects lead, and they never reach a file.", errorCode);
    }

    public UnplayableException Explain(Exception trouble, Uri url, int errorCode)
    {
        MetPassingTrouble = true;
        return new(
            url,
            trouble is OperationCanceledException
                ? $"did not answer in full within {timeLimit.TotalSeconds:0} s."
                : $"could not be fetched: {trouble.Message}",
            errorCode
        );
    }

    private static string Advice(HttpStatusCode status) =>
        status switch
        {
            HttpStatusCode.Unauthorized or HttpStatusCode.Forbidden =>
                "The TV fetches media itself, without the page's cookies, headers or Referer, so the URL must carry its own authorisation.",
            HttpStatusCode.RequestedRangeNotSatisfiable =>
                "The file is shorter than the byte range that was listed for it.",
            _ => "Check that this URL is right, and that it works outside the page.",
        };

    private async Task<(HttpResponseMessage, Uri)> SendAsync(
        Uri url,
        string origin,
        RangeHeaderValue? range,
        int errorCode
    )
    {
        if (!MediaUrl.IsHttp(url))
            throw new UnplayableException(url, "is not an http(s) URL, and a TV fetches nothing else.", errorCode);
        if (visited.Count >= MaxRequests)
            throw new UnplayableException(url, $"was not reached within {MaxRequests} requests.", errorCode);
        visited.Enqueue(url);

        using var request = new HttpRequestMessage(HttpMethod.Get, url) { Headers = { Range = range } };
        request.Headers.Add("Origin", origin);
        request.Headers.TryAddWithoutValidation("Accept", "*/*");
        request.Headers.TryAddWithoutValidation("User-Agent", DeviceModel.UserAgentOf(null));
        if (originIsKnown && url.Scheme == Uri.UriSchemeHttps)
            request.Headers.Referrer = new(Cors.DefaultReceiverOrigin);

        // A range of a compressed file cannot be read, and the handler offers each encoding that is not named here.
        if (range is not null)
            request.Headers.Add("Accept-Encoding", "identity, gzip;q=0, deflate;q=0, br;q=0");
        try
        {
            var response = await http.SendAsync(request, deadline).WaitAsync(deadline).ConfigureAwait(false);

            // A handler that follows redirects itself leaves the last URL in the request.
            return (response, request.RequestUri ?? url);
        }
        catch (Exception trouble) when (IsNetworkTrouble(trouble))
        {
            throw Explain(trouble, url, errorCode);
        }
    }
}
