using System.Buffers.Text;

namespace CastAcceptance.FakeCast;

/// <summary>Finds when a URL expires, in the ways that CDNs and object stores write that.</summary>
internal static partial class SignedUrl
{
    private const int MaxRead = 16 << 10;

    /// <summary>The earliest time that the URL names and that is still to come.</summary>
    public static DateTimeOffset? ExpiryOf(Uri url, DateTimeOffset now)
    {
        var text = Uri.UnescapeDataString(url.PathAndQuery[..Math.Min(url.PathAndQuery.Length, MaxRead)]);
        var query = HttpUtility.ParseQueryString(url.Query);
        var unpacked = PackedJson().Matches(text).Select(found => Unpack(found.Value));
        var epochs = unpacked.Prepend(text).SelectMany(each => Epoch().Matches(each));
        var seconds = epochs.Select(found => long.Parse(found.Groups[1].ValueSpan, CultureInfo.InvariantCulture));
        DateTimeOffset?[] times =
        [
            .. seconds.Select(DateTimeOffset.FromUnixTimeSeconds),
            Lifetime(query["X-Amz-Date"], query["X-Amz-Expires"]),
            Lifetime(query["X-Goog-Date"], query["X-Goog-Expires"]),
            query["sig"] is null ? null : Invariant.Date(query["se"]),
        ];
        return times.Where(time => time > now).Min();
    }

    // Seconds or milliseconds since 1970, in a query, a token, a path or JSON.
    [GeneratedRegex(
        """(?<![a-z0-9])(?:e|exp|expires?|expiry|expiration|expires_?at|valid_?(?:to|until)|endtime|DateLessThan"\s*:\s*\{\s*"AWS:EpochTime)(?:=|/|"\s*:\s*)([0-9]{10})(?:[0-9]{3})?(?![0-9])""",
        Words.AnyCase
    )]
    private static partial Regex Epoch();

    // A JSON Web Token's claims, or a CloudFront policy.
    [GeneratedRegex("eyJ[A-Za-z0-9_~+-]{8,}")]
    private static partial Regex PackedJson();

    private static string Unpack(string packed)
    {
        var bytes = new byte[packed.Length];
        var padded = packed.Replace('~', '_').Replace('+', '-').PadRight((packed.Length + 3) / 4 * 4, 'A');
        Base64Url.DecodeFromChars(padded, bytes, out _, out var length);
        return Encoding.Latin1.GetString(bytes, 0, length);
    }

    private static DateTimeOffset? Lifetime(string? signed, string? seconds) =>
        Invariant.Date(signed, "yyyyMMdd'T'HHmmss'Z'") is { Year: < 9000 } start
        && int.TryParse(seconds, NumberStyles.None, CultureInfo.InvariantCulture, out var lifetime)
            ? start.AddSeconds(lifetime)
            : null;
}
