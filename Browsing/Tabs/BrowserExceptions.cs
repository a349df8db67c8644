namespace CastAcceptance.Browsing.Tabs;

internal sealed class BrowserLostException(string what)
    : Exception($"{what} This says nothing about the player, and later scenarios get a new browser.");

/// <summary>A page does not answer, although its browser does.</summary>
internal sealed class PageHungException(string message) : CheckFailedException(message);

/// <summary>The browser answered a command with an error, as it does once the document or the tab has gone.</summary>
internal sealed class RefusedCommandException(string reason) : Exception(reason);

/// <summary>A script that we ran in a page threw.</summary>
internal sealed class ScriptException(string message) : Exception(message);
