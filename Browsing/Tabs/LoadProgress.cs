namespace CastAcceptance.Browsing.Tabs;

/// <summary>How far a document has loaded, as Agent/load.ts describes it.</summary>
internal sealed record LoadProgress(string State, int Status, string Url)
{
    public string? Problem =>
        Status >= 400 ? $"its server answered {Status}"
        : Url.StartsWith("http", StringComparison.Ordinal) ? null
        : "the browser showed its error page";
}
