namespace CastAcceptance.FakeCast;

/// <summary>What can be told from a media URL alone.</summary>
internal static partial class MediaUrl
{
    /// <summary>Null unless it is an absolute HTTP URL.</summary>
    public static Uri? Parse(string url) =>
        WebOrigin.AddressIn(url.StartsWith("//", StringComparison.Ordinal) ? "https:" + url : url);

    public static bool IsInline(string url) => HasScheme(url, "data");

    /// <summary>Whether it could be an id that some receiver app resolves, and not a mistaken URL.</summary>
    public static bool LooksLikeId(string url) =>
        !IsLocal(url) && !url.StartsWith('/') && !url.StartsWith('.') && !MediaFile().IsMatch(url.Split('?')[0]);

    /// <summary>Why a device cannot fetch a URL that <see cref="Parse"/> refuses.</summary>
    public static string Complaint(string url)
    {
        var shown = Shorten(url.Split('?')[0]);
        return IsLocal(url)
            ? $"\"{shown}\" exists only inside the sender's browser. "
                + $"Send the stream's own http(s) URL, not the video element's src."
            : $"\"{shown}\" is not an absolute http(s) URL, and the TV cannot resolve a relative one against the page. "
                + $"Send the full URL.";
    }

    /// <summary>The URL without its query and credentials, which can hold secrets.</summary>
    public static string Show(Uri url) => IsInline(url.OriginalString) ? "A data: URL" : WebOrigin.Show(url);

    public static string Shorten(string text) => Words.Cut(text, WebOrigin.LongestShown);

    /// <summary>What a data: URL holds. Null for any other.</summary>
    public static byte[]? InlineBytes(Uri url)
    {
        if (!IsInline(url.OriginalString) || url.OriginalString.Split(',', 2) is not [var kind, var content])
            return null;
        var bytes = new byte[content.Length];
        return
            kind.EndsWith(";base64", StringComparison.OrdinalIgnoreCase)
            && Convert.TryFromBase64String(Uri.UnescapeDataString(content), bytes, out var length)
            ? bytes[..length]
            : HttpUtility.UrlDecodeToBytes(content.Replace("+", "%2B"));
    }

    [GeneratedRegex(
        @"\.(m3u8?|mpd|isml?|mp[34]|m4[av]|mov|mkv|webm|ts|aac|flac|wav|og[gav]|opus|jpe?g|png|gif|(web)?vtt|srt|ttml|dfxp|xml)$|\.isml?/",
        Words.AnyCase
    )]
    private static partial Regex MediaFile();

    private static bool IsLocal(string url) =>
        HasScheme(url, "blob") || HasScheme(url, "file") || HasScheme(url, "filesystem");

    private static bool HasScheme(string url, string scheme) =>
        url.StartsWith(scheme + ":", StringComparison.OrdinalIgnoreCase);
}
