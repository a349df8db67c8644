namespace CastAcceptance.Browsing.Requests;

/// <summary>What travels with a browser's request while a listener decides on it.</summary>
internal static class RequestDetails
{
    /// <summary>What the browser wants the answer for, in its own words, such as "Script" or "document".</summary>
    public static HttpRequestOptionsKey<string?> Purpose { get; } = new(nameof(Purpose));

    /// <summary>Headers with which the browser is to go on, in place of any of the same names.</summary>
    public static HttpRequestOptionsKey<IReadOnlyDictionary<string, string>> AddedHeaders { get; } =
        new(nameof(AddedHeaders));

    /// <summary>In capitals.</summary>
    public static string? PurposeOf(HttpRequestMessage request) =>
        request.Options.TryGetValue(Purpose, out var purpose) ? purpose?.ToUpperInvariant() : null;

    public static bool IsForPage(HttpRequestMessage request) => PurposeOf(request) is "DOCUMENT" or "IFRAME" or "FRAME";

    public static bool IsWrite(HttpRequestMessage request) =>
        request.Method != HttpMethod.Get && request.Method != HttpMethod.Head && request.Method != HttpMethod.Options;
}
