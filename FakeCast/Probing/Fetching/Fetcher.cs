using System.Net.Http.Headers;

namespace CastAcceptance.FakeCast;

/// <summary>A successful response, and the URL that gave it after any redirects.</summary>
/// <remarks>The body is unread. The CORS error is of the first response that would not admit the receiver.</remarks>
internal sealed record Fetched(HttpResponseMessage Response, Uri Url, (Uri Url, string Why)? CorsError);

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

    /// <summary>Asks for all of a file, which may come compressed.</summary>
    /// <remarks>The code is the one that a device gives when this kind of file fails.</remarks>
    public async Task<RemoteFile> OpenAsync(Uri url, int errorCode) =>
        new(this, await GetAsync(url, null, errorCode), new(url), errorCode);

    /// <summary>Asks for media a little at a time.</summary>
    public async Task<RemoteFile> OpenAsync(Part part, int errorCode, int firstBytes = RemoteFile.Window)
    {
        var last = part.Offset + Math.Clamp(part.Length ?? firstBytes, 1, firstBytes) - 1;
        try
        {
            return new(this, await GetAsync(part.Url, new(part.Offset, last), errorCode), part, errorCode);
        }
        catch (UnplayableException refusal) when (!part.IsRange && refusal.Status is 400 or 416 or 501)
        {
            // It may be only the range that was refused.
            return await OpenAsync(part.Url, errorCode);
        }
    }

    public async Task<Fetched> GetAsync(Uri url, RangeHeaderValue? range, int errorCode)
    {
        var origin = Cors.DefaultReceiverOrigin;
        (Uri, string)? corsError = null;
        for (var redirects = 0; redirects <= MaxRedirects; redirects++)
        {
            (var response, url) = await SendAsync(url, origin, range, errorCode);
            if (Cors.Complaint(response, originIsKnown ? origin : null) is { } why)
                corsError ??= (url, why);
            if (response.IsSuccessStatusCode)
                return new(response, url, corsError);

            response.Dispose();
            var status = (int)response.StatusCode;
            if (status / 100 != 3 || response.Headers.Location is not { } to || !Uri.TryCreate(url, to, out var next))
            {
                MetPassingTrouble |= status is 408 or 429 or >= 500;
                var complaint = $"answered {status}. {Advice(response.StatusCode)}";
                throw new UnplayableException(url, complaint, errorCode) { Status = status };
            }

            if (next.Scheme != url.Scheme || next.Authority != url.Authority)
                origin = Cors.HiddenOrigin;
            url = next;
        }

        throw new UnplayableException(url, "is where the redirects lead, and they never reach a file.", errorCode);
    }

    public UnplayableException Explain(Exception trouble, Uri url, int errorCode)
    {
        MetPassingTrouble = true;
        if (trouble is OperationCanceledException)
            return new(url, $"did not answer in full within {limit.TotalSeconds:0} s.", errorCode);
        return new(url, $"could not be fetched: {trouble.Message}", errorCode);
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
        if (url.Scheme is not ("http" or "https"))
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
            var response = await http.SendAsync(request, deadline).WaitAsync(deadline);

            if (response.Headers.Server.ToString() == DemoServer)
                demoClips.Add(url);

            // A handler that follows redirects itself leaves the last URL in the request.
            return (response, request.RequestUri ?? url);
        }
        catch (Exception trouble) when (IsNetworkTrouble(trouble))
        {
            throw Explain(trouble, url, errorCode);
        }
    }
}
