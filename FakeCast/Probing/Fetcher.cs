using System.Net.Http.Headers;

namespace CastAcceptance.FakeCast;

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
    public const string Origin = "https://www.gstatic.com";
    private const int MaxRedirects = 20;

    public CancellationToken Deadline => deadline;

    public static bool IsNetworkTrouble(Exception exception) =>
        exception
            is HttpRequestException
                or IOException
                or InvalidDataException
                or OperationCanceledException
                or ObjectDisposedException;

    public bool IsAllowedBy(HttpResponseMessage response) =>
        response.Headers.TryGetValues("Access-Control-Allow-Origin", out var values)
        && (!originIsKnown || values.Any(value => value.Trim() is "*" or Origin));

    /// <param name="url">What to fetch.</param>
    /// <param name="errorCode">The code that a device gives when this kind of file fails.</param>
    public async Task<RemoteFile> OpenAsync(Uri url, int errorCode)
    {
        var (response, found) = await GetAsync(url, 0, errorCode).ConfigureAwait(false);
        return new RemoteFile(this, response, found, errorCode);
    }

    /// <summary>A successful response, and the URL that gave it after any redirects.</summary>
    public async Task<(HttpResponseMessage Response, Uri Url)> GetAsync(Uri url, long offset, int errorCode)
    {
        for (var redirects = 0; redirects <= MaxRedirects && MediaUrl.IsHttp(url); redirects++)
        {
            (var response, url) = await SendAsync(url, offset, errorCode).ConfigureAwait(false);
            if (response.IsSuccessStatusCode)
                return (response, url);

            response.Dispose();
            var status = (int)response.StatusCode;
            if (
                status / 100 != 3
                || response.Headers.Location is not { } location
                || !Uri.TryCreate(url, location, out var next)
            )
            {
                throw new UnplayableException(url, $"answered {status}. {Advice(status)}", errorCode);
            }

            url = next;
        }

        throw new UnplayableException(url, "is where the redirects lead, and they never reach a file.", errorCode);
    }

    public UnplayableException Explain(Exception trouble, Uri url, int errorCode) =>
        new(
            url,
            trouble is OperationCanceledException
                ? $"did not answer within {timeLimit.TotalSeconds:0} s."
                : $"could not be fetched: {trouble.Message}",
            errorCode
        );

    private static string Advice(int status) =>
        status is 401 or 403
            ? "The TV fetches media itself, without the page's cookies or headers, so the URL must carry its own "
                + "authorisation."
            : "Check that this URL is right, and that it works outside the page.";

    private async Task<(HttpResponseMessage, Uri)> SendAsync(Uri url, long offset, int errorCode)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, url);
        request.Headers.Add("Origin", Origin);
        request.Headers.TryAddWithoutValidation("Accept", "*/*");
        request.Headers.TryAddWithoutValidation(
            "User-Agent",
            "Mozilla/5.0 (X11; Linux armv7l) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/120.0.0.0 Safari/537.36 "
                + "CrKey/1.56"
        );
        request.Headers.Range = offset > 0 ? new RangeHeaderValue(offset, null) : null;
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
