namespace CastAcceptance.Browsing.Tabs;

/// <summary>One document, in a tab or in a frame within it.</summary>
internal sealed record Frame(string Realm, string Context, string TabId, string? UserContext, string Url)
{
    public bool IsTop => Context == TabId;
}
