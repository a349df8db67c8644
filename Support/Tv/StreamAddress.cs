namespace CastAcceptance.Support;

/// <summary>A stream's address apart from its tokens, which differ from one visit and one screen to the next.</summary>
internal static partial class StreamAddress
{
    /// <summary>Anything that may name the programme stays, so two equal results mean one stream. Null for a blob.</summary>
    public static string? Of(string? address)
    {
        if (WebOrigin.AddressIn(address) is not { } url)
            return null;
        var parameters = url
            .Query.TrimStart('?')
            .Split('&', StringSplitOptions.RemoveEmptyEntries)
            .Where(each => !SecretRules.IsSecretName(each.Split('=')[0]) && !Expiry().IsMatch(each));
        var path = url.Segments.Where(part => !Token().IsMatch(part));
        return $"{url.Authority}{string.Concat(path)}?{string.Join('&', parameters.Order(StringComparer.Ordinal))}".TrimEnd(
            '?'
        );
    }

    // A short name may also stand for an episode or a station, so it counts only with a time for its value.
    [GeneratedRegex(@"^(exp|expires?|expiry|timestamp|nonce|x-(amz|goog)-.*)=|^(e|st|ts)=\d{10}", Words.AnyCase)]
    private static partial Regex Expiry();

    [GeneratedRegex(@"^eyJ[\w-]+\.|\b(exp|hmac|token|sig)=")]
    private static partial Regex Token();
}
