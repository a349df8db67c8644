namespace CastAcceptance.Browsing.Tabs;

/// <summary>Something that a page logged or threw.</summary>
/// <param name="Level">error, warn, info or debug.</param>
/// <param name="IsException">Uncaught, or caught and logged as a library does with the page's listeners.</param>
internal sealed record PageLogEntry(string? UserContext, string Level, string Text, bool IsException);
