using System.Collections.Concurrent;
using System.Net;
using System.Text.RegularExpressions;

namespace CastAcceptance.Support;

/// <summary>
/// Makes trial presses harmless. It lets out GET requests for media, scripts, styles and images, and nothing else.
/// </summary>
internal sealed partial class RequestGuard
{
    private readonly ConcurrentQueue<string> held = new();
    private int passed;

    /// <summary>What the browser wants the answer for, in its own words, such as "Script" or "document".</summary>
    public static HttpRequestOptionsKey<string?> Purpose { get; } = new(nameof(Purpose));

    public IReadOnlyList<string> Held => [.. held];

    /// <summary>How many requests it has let out.</summary>
    public int Passed => passed;

    /// <summary>Returns null for a request that may go out.</summary>
    /// <exception cref="HttpRequestException">The request is to fail.</exception>
    public HttpResponseMessage? Refuse(HttpRequestMessage request)
    {
        request.Options.TryGetValue(Purpose, out var purpose);
        var url = request.RequestUri!;
        var isPage = purpose?.ToUpperInvariant() is "DOCUMENT" or "IFRAME" or "FRAME";
        var isPartOfAPage =
            purpose?.ToUpperInvariant()
            is "MEDIA"
                or "VIDEO"
                or "AUDIO"
                or "TEXTTRACK"
                or "TRACK"
                or "SCRIPT"
                or "STYLESHEET"
                or "STYLE";

        // An image with no such ending is more often a beacon than a picture.
        if (request.Method == HttpMethod.Get && !isPage && (isPartOfAPage || HarmlessFile().IsMatch(url.AbsolutePath)))
        {
            Interlocked.Increment(ref passed);
            return null;
        }

        if (purpose?.ToUpperInvariant() != "FONT")
            held.Enqueue($"{request.Method} {url.GetLeftPart(UriPartial.Path)}");

        // With this answer the browser stays on its page, where a failure would show its error page.
        return isPage
            ? new(HttpStatusCode.NoContent)
            : throw new HttpRequestException("Held back during a trial press.");
    }

    [GeneratedRegex(
        @"\.(m3u8|mpd|ts|m4[sav]|mp[34]|cmf[avt]|aac|ac3|ec3|webm|og[gav]|opus|flv|key|vtt|srt|ttml|m?js|wasm|css|png|jpe?g|gif|webp|avif|svg|ico)$|\.isml?/",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex HarmlessFile();
}
