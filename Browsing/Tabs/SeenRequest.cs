namespace CastAcceptance.Browsing.Tabs;

/// <summary>A request as a browser reports it.</summary>
/// <param name="Status">What its server has answered, whether or not the page is told.</param>
internal sealed record SeenRequest(
    string Method,
    string Url,
    IReadOnlyList<KeyValuePair<string, string>> Headers,
    int? Status = null
);
