namespace CastAcceptance.Browsing.Tabs;

/// <summary>What a browser tells unasked, in whichever protocol: its documents, what they log, and their requests.</summary>
internal sealed class BrowserEvents
{
    // Agent/console.ts marks the exceptions that a page has caught and logged.
    private const string CaughtMark = "\u200b";

    public event Action<PageLogEntry>? Logged;

    /// <summary>With the user context that asked.</summary>
    public event Action<string?, RequestOutcome>? Answered;

    /// <summary>A handler of an event threw: a fault of ours, which must not pass unseen.</summary>
    public event Action<Exception>? HandlerFailed;

    public OpenDocuments Documents { get; } = new();

    public void Fail(Exception error) => HandlerFailed?.Invoke(error);

    public void Log(string? userContext, string level, string text)
    {
        var isCaught = level == "error" && text.Contains(CaughtMark);
        Logged?.Invoke(new(userContext, level, text.Replace(CaughtMark, ""), isCaught));
    }

    /// <summary>Names the innermost call that has an address, which the scripts that we add do not. Lines count from 0.</summary>
    public void LogException(string? userContext, string text, IEnumerable<(string Url, long Line)> calls)
    {
        var place = calls.Where(call => call.Url.Length > 0).Select(call => $" ({call.Url}:{call.Line + 1})");
        Logged?.Invoke(new(userContext, "error", text + place.FirstOrDefault(), IsException: true));
    }

    /// <summary>Tells how a request ended, unless the page gave it up.</summary>
    public void Finish(string? userContext, SeenRequest request, int? status, string? error)
    {
        var isGivenUp = status is null && error?.Contains("ABORTED") != false;
        if (isGivenUp || WebOrigin.AddressIn(request.Url) is not { AbsolutePath: not "/favicon.ico" } url)
            return;
        var outcome = new RequestOutcome(request.Method, url, status, error);
        Answered?.Invoke(
            userContext,
            outcome with
            {
                Headers = request.Headers,
                HiddenStatus = status is null ? request.Status : null,
            }
        );
    }
}
