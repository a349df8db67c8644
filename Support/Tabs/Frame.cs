namespace CastAcceptance.Support;

/// <summary>One document, in a tab or in a frame within it.</summary>
internal sealed record Frame(string Realm, string Context, string TabId, string? UserContext, string Url)
{
    public bool IsTop => Context == TabId;
}

internal sealed class BrowserLostException(string what)
    : Exception($"{what} This says nothing about the player, and later scenarios get a new browser.");

/// <summary>Something that a page logged or threw.</summary>
/// <param name="UserContext">The user context.</param>
/// <param name="Level">error, warn, info or debug.</param>
/// <param name="Text">The message, with the place it came from if it is an exception.</param>
/// <param name="IsException">Uncaught, or caught and logged as the Cast SDK does with the page's listeners.</param>
internal sealed record PageLogEntry(string? UserContext, string Level, string Text, bool IsException)
{
    public FailedRequest? Request { get; init; }
}
