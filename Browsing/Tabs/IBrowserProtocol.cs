namespace CastAcceptance.Browsing.Tabs;

/// <summary>What we ask of a browser, over DevTools or BiDi. <see cref="AutomationSession"/> sets the time limits.</summary>
/// <remarks>A script that is to run in new documents is a function, which is given `send`.</remarks>
internal interface IBrowserProtocol : IAsyncDisposable
{
    BrowserEvents Events { get; }

    Task PingAsync(CancellationToken cancellation);

    /// <summary>Makes clean storage, far sooner than a new browser could give it.</summary>
    Task<string> CreateUserContextAsync(CancellationToken cancellation);

    /// <summary>Closes its tabs too.</summary>
    Task RemoveUserContextAsync(string userContext, CancellationToken cancellation);

    Task AddScriptToUserContextAsync(string userContext, string function, CancellationToken cancellation);

    Task<IReadOnlyList<StoredCookie>> ReadCookiesAsync(string userContext, CancellationToken cancellation);

    Task AddCookieAsync(string userContext, StoredCookie cookie, CancellationToken cancellation);

    Task<string> OpenTabAsync(string userContext, bool inOwnWindow, CancellationToken cancellation);

    Task CloseTabAsync(string tab, CancellationToken cancellation);

    Task AddScriptToTabAsync(string tab, string function, CancellationToken cancellation);

    /// <summary>Gives a tab another device's size and, where the browser can, its user agent.</summary>
    Task EmulateDeviceAsync(string tab, string userAgent, int width, int height, CancellationToken cancellation);

    /// <summary>Does not wait for the page to load.</summary>
    Task NavigateAsync(string tab, string url, CancellationToken cancellation);

    /// <inheritdoc cref="NavigateAsync"/>
    Task ReloadAsync(string tab, CancellationToken cancellation);

    Task<byte[]> ScreenshotAsync(string tab, CancellationToken cancellation);

    /// <summary>Awaits a function with text arguments, and returns its result if that is text.</summary>
    /// <exception cref="InvalidOperationException">The function threw.</exception>
    Task<string?> CallAsync(Frame frame, string function, string[] arguments, CancellationToken cancellation);

    /// <summary>Moves the real pointer through points of a frame, and may click at the last.</summary>
    Task PointAsync(Frame frame, Point[] path, bool click, CancellationToken cancellation);

    /// <summary>Runs a script in each worker that is running.</summary>
    Task RunInWorkersAsync(string script, CancellationToken cancellation);

    /// <summary>Logs requests that fail. Hearing of every response takes time, so only a scheduled check does.</summary>
    Task ListenToResponsesAsync(CancellationToken cancellation);
}

/// <summary>The browser answered a command with an error, as it does once the document or the tab has gone.</summary>
internal sealed class RefusedCommandException(string reason) : Exception(reason);
