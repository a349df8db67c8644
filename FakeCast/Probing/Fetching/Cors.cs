namespace CastAcceptance.FakeCast;

/// <summary>The browser's CORS rule, for a receiver's request that carries no credentials.</summary>
internal static class Cors
{
    public const string DefaultReceiverOrigin = "https://www.gstatic.com";

    /// <summary>What a request's origin becomes once it has been redirected to another host.</summary>
    public const string HiddenOrigin = "null";

    private const int MaxShown = 100;

    /// <summary>Whether a response forbids other sites to use it without CORS.</summary>
    public static bool IsKeptHome(HttpResponseMessage response) =>
        response.Headers.NonValidated.TryGetValues("Cross-Origin-Resource-Policy", out var policy)
        && $"{policy}" is "same-origin" or "same-site";

    /// <summary>What came back in place of a header that admits the origin, or null if the response passes.</summary>
    /// <remarks>Redirects are judged too. A null origin is unknown, and then any one origin passes.</remarks>
    public static string? Complaint(HttpResponseMessage response, string? origin)
    {
        if (!response.Headers.NonValidated.TryGetValues("Access-Control-Allow-Origin", out var values))
            return "it sends none";
        var given = string.Join(", ", values).Trim();
        var shown = given[..Math.Min(given.Length, MaxShown)];
        if (given.AsSpan().ContainsAny(',', ' '))
            return $"it sends \"{shown}\", and a browser accepts only one value";
        if (given == "*" || given == origin || origin is null)
            return null;
        var hint = origin == HiddenOrigin ? ", and after a redirect to another host the origin is null" : "";
        return $"it admits only \"{shown}\"{hint}";
    }
}
