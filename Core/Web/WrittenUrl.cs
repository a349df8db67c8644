namespace CastAcceptance.Core.Web;

/// <summary>
/// URLs as a browser sends them. <see cref="Uri"/> turns %7E into ~ and | into %7C, which breaks a signature. It keeps
/// the text that it was made from, and these work on that.
/// </summary>
internal static partial class WrittenUrl
{
    /// <summary>The path and the query of an http(s) URL.</summary>
    public static string Target(Uri url)
    {
        var parts = Uri.UnescapeDataString(Shielded(url).PathAndQuery).Split('?', 2);
        static string Escape(Regex letters, string text) =>
            letters.Replace(text, each => Uri.EscapeDataString(each.Value));
        return Escape(UnsafeInPath(), parts[0]) + (parts is [_, var query] ? $"?{Escape(UnsafeInQuery(), query)}" : "");
    }

    /// <summary>Null if the reference is no URL.</summary>
    public static Uri? Resolve(Uri from, string reference) =>
        Uri.TryCreate(Shielded(from), Shield(reference), out var resolved)
        && Uri.TryCreate(
            resolved.Scheme is "http" or "https" ? Uri.UnescapeDataString(resolved.AbsoluteUri) : reference,
            UriKind.Absolute,
            out var written
        )
            ? written
            : null;

    private static string Shield(string text) => text.Replace("%", "%25");

    private static Uri Shielded(Uri url) =>
        WebOrigin.AddressIn(Shield(url.OriginalString)) ?? new(Shield(url.AbsoluteUri));

    // https://url.spec.whatwg.org/#percent-encoded-bytes
    [GeneratedRegex("""(?:[^!-~]|["<>`{}^|])+""")]
    private static partial Regex UnsafeInPath();

    [GeneratedRegex("""(?:[^!-~]|["<>'])+""")]
    private static partial Regex UnsafeInQuery();
}
