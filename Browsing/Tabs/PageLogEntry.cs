namespace CastAcceptance.Browsing.Tabs;

/// <summary>Something that a page logged or threw.</summary>
/// <param name="UserContext">The user context.</param>
/// <param name="Level">error, warn, info or debug.</param>
/// <param name="Text">The message, with the place it came from if it is an exception.</param>
/// <param name="IsException">Uncaught, or caught and logged as the Cast SDK does with the page's listeners.</param>
internal sealed record PageLogEntry(string? UserContext, string Level, string Text, bool IsException)
{
    public FailedRequest? Request { get; init; }
}
