namespace CastAcceptance.Core.Web;

internal static class WebOrigin
{
    public const int LongestShown = 200;

    /// <summary>An address without its query and credentials, which can hold secrets.</summary>
    public static string Show(Uri url) =>
        Words.Cut(
            url.GetComponents(UriComponents.SchemeAndServer | UriComponents.Path, UriFormat.UriEscaped),
            LongestShown
        );

    /// <summary>A full http or https address, or null if the text is none.</summary>
    public static Uri? AddressIn(string? text) =>
        Uri.TryCreate(text, UriKind.Absolute, out var url) && url.Scheme is "http" or "https" ? url : null;

    /// <summary>An origin as browsers spell it, or null if the text is none.</summary>
    public static string? Of(string text) =>
        AddressIn(text) is { } url
            ? $"{url.Scheme}://{(url.HostNameType == UriHostNameType.Dns ? url.IdnHost : url.Host)}{(url.IsDefaultPort ? "" : $":{url.Port}")}"
            : null;

    public static bool IsLoopback(string host) =>
        IPAddress.TryParse(host, out var address)
            ? IPAddress.IsLoopback(address)
            : $".{host}".EndsWith(".localhost", StringComparison.OrdinalIgnoreCase);

    /// <summary>Pages from this machine are welcome, and others only by name.</summary>
    public static bool IsWelcome(string text, IEnumerable<string> allowed) =>
        Of(text) is { } origin && (IsLoopback(new Uri(origin).Host) || allowed.Any(each => Of(each) == origin));
}
