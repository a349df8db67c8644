using System.Web;

namespace CastAcceptance.Support;

/// <summary>What a trace tells of a request beyond its status: what the page put into it.</summary>
internal static partial class RequestNote
{
    private const int MostLines = 40;

    public static IEnumerable<HttpHeader> OwnHeadersOf(RequestOutcome request) =>
        request
            .Headers.Where(each => !OfTheBrowser().IsMatch(each.Key))
            .Select(each => new HttpHeader(each.Key, each.Value));

    /// <summary>
    /// Any value may be a secret, so only ordinary words and small numbers are shown. That is enough to see that a page
    /// sent "Bearer undefined".
    /// </summary>
    public static string? Of(RequestOutcome request)
    {
        var query = HttpUtility.ParseQueryString(request.Url.Query);
        string?[] lines =
        [
            request.HiddenStatus is { } status
                ? $"The server answered {status}, and the browser kept that from the page."
                : null,
            .. query.AllKeys.OfType<string>().Select(name => $"?{name}={Shown(query[name] ?? "")}"),
            .. OwnHeadersOf(request)
                .Select(header =>
                    $"{header.Name}: {(IsContentType(header) ? header.Value.Split(';')[0] : Shown(header.Value))}"
                ),
        ];
        return string.Join('\n', lines.OfType<string>().Take(MostLines)) is [_, ..] text ? text : null;
    }

    /// <summary>The line of a note that shows a value which the page did not have, or null.</summary>
    public static string? MissingValueIn(string? note) =>
        MissingValue().Match(note ?? "") is { Success: true } line ? line.Value : null;

    private static bool IsContentType(HttpHeader header) =>
        header.Name.Equals("Content-Type", StringComparison.OrdinalIgnoreCase);

    private static string Shown(string value) =>
        string.Join(
            ' ',
            Words
                .Cut(value, WebOrigin.LongestShown)
                .Split(' ')
                .Select(word => SecretRules.IsPreference(word) ? word : Secrets.Mask)
        );

    [GeneratedRegex(
        "^(sec-.*|accept(-.*)?|user-agent|referer|origin|host|cookie|connection|priority|range|content-length|upgrade-insecure-requests)$",
        Words.AnyCase
    )]
    private static partial Regex OfTheBrowser();

    [GeneratedRegex("(?m)^.*[ =](undefined|null|NaN)$")]
    private static partial Regex MissingValue();
}
