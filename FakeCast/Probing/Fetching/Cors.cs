namespace CastAcceptance.FakeCast;

/// <summary>The browser's CORS rule, for a receiver's request that carries no credentials.</summary>
internal static class Cors
{
    public const string DefaultReceiverOrigin = "https://www.gstatic.com";

    /// <summary>What a request's origin becomes once it has been redirected to another host.</summary>
    public const string HiddenOrigin = "null";

    private const int MaxShown = 100;

    /// <summary>What came back in place of a header that admits the origin, or null if the response passes.</summary>
    /// <param name="response">Any response on the way to a file, a redirect too.</param>
    /// <param name="origin">Null if it is unknown, in which case any one origin passes.</param>
    public static string? Complaint(HttpResponseMessage response, string? origin)
    {
        if (!response.Headers.NonValidated.TryGetValues("Access-Control-Allow-Origin", out var values))
            return "it sends none";
        var given = string.Join(", ", values).Trim();
        var isOne = !given.Contains(',', StringComparison.Ordinal) && !given.Contains(' ', StringComparison.Ordinal);
        var shown = given[..Math.Min(given.Length, MaxShown)];
        return !isOne ? $"it sends \"{shown}\", and a browser accepts only one value"
            : given == "*" || given == origin || origin is null ? null
            : origin == HiddenOrigin
                ? $"it admits only \"{shown}\", and after a redirect to another host the origin is null"
            : $"it admits only \"{shown}\"";
    }
}
