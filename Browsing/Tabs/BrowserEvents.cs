namespace CastAcceptance.Browsing.Tabs;

/// <summary>What a browser tells unasked, in whichever protocol: its documents, and what they log.</summary>
internal sealed class BrowserEvents
{
    // Agent/console.ts marks the exceptions that a page has caught and logged.
    private const string CaughtMark = "\u200b";

    public event Action<PageLogEntry>? Logged;

    /// <summary>A handler of an event threw: a fault of ours, which must not pass unseen.</summary>
    public event Action<Exception>? HandlerFailed;

    public OpenDocuments Documents { get; } = new();

    public void Fail(Exception error) => HandlerFailed?.Invoke(error);

    public void Log(string? userContext, string level, string text)
    {
        var isCaught = level == "error" && text.Contains(CaughtMark, StringComparison.Ordinal);
        Logged?.Invoke(new(userContext, level, text.Replace(CaughtMark, "", StringComparison.Ordinal), isCaught));
    }

    /// <summary>Names the innermost call that has an address, which the scripts that we add do not. Lines count from 0.</summary>
    public void LogException(string? userContext, string text, IEnumerable<(string Url, long Line)> calls)
    {
        var place = calls.Where(call => call.Url.Length > 0).Select(call => $" ({call.Url}:{call.Line + 1})");
        Logged?.Invoke(new(userContext, "error", text + place.FirstOrDefault(), IsException: true));
    }

    /// <summary>Logs a request if it has failed, unless the page gave it up.</summary>
    public void LogOutcome(string? userContext, string address, int? status, string? error)
    {
        var hasFailed = status >= 400 || error?.Contains("ABORTED", StringComparison.Ordinal) == false;
        if (!hasFailed || WebOrigin.AddressIn(address) is not { AbsolutePath: not "/favicon.ico" } url)
            return;
        var failed = new FailedRequest(url, status, error);
        Logged?.Invoke(new(userContext, "network", $"{failed}", IsException: false) { Request = failed });
    }
}
