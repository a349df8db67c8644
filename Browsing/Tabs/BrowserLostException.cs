namespace CastAcceptance.Browsing.Tabs;

internal sealed class BrowserLostException(string what)
    : Exception($"{what} This says nothing about the player, and later scenarios get a new browser.");
