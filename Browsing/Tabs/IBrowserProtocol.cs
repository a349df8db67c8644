namespace CastAcceptance.Browsing.Tabs;

/// <summary>What we ask of a browser, over DevTools or BiDi. <see cref="AutomationSession"/> sets the time limits.</summary>
/// <remarks>A script that is to run in new documents is a function, which is given `send`.</remarks>
internal interface IBrowserProtocol : IAsyncDisposable
{
    BrowserEvents Events { get; }

    Task PingAsync(CancellationToken token);

    /// <summary>Makes clean storage, far sooner than a new browser could give it.</summary>
    Task<string> CreateUserContextAsync(CancellationToken token);

    /// <summary>Closes its tabs too.</summary>
    Task RemoveUserContextAsync(string userContext, CancellationToken token);

    Task AddScriptToUserContextAsync(string userContext, string function, CancellationToken token);

    Task<IReadOnlyList<StoredCookie>> ReadCookiesAsync(string userContext, CancellationToken token);

    Task AddCookieAsync(string userContext, StoredCookie cookie, CancellationToken token);

    Task<string> OpenTabAsync(string userContext, bool inOwnWindow, CancellationToken token);

    Task CloseTabAsync(string tab, CancellationToken token);

    Task AddScriptToTabAsync(string tab, string function, CancellationToken token);

    /// <summary>Gives a tab another device's size and, where the browser can, its user agent.</summary>
    Task EmulateDeviceAsync(string tab, string? userAgent, int width, int height, CancellationToken token);

    /// <summary>Does not wait for the page to load.</summary>
    Task NavigateAsync(string tab, string url, CancellationToken token);

    /// <inheritdoc cref="NavigateAsync"/>
    Task ReloadAsync(string tab, CancellationToken token);

    Task<byte[]> ScreenshotAsync(string tab, PictureFormat format, CancellationToken token);

    /// <summary>Awaits a function with text arguments, and returns its result if that is text.</summary>
    /// <exception cref="ScriptException">The function threw.</exception>
    Task<string?> CallAsync(Frame frame, string function, string[] arguments, CancellationToken token);

    /// <summary>Moves the real pointer through points of a frame, and may click at the last.</summary>
    Task PointAsync(Frame frame, Point[] path, bool click, CancellationToken token);

    /// <summary>Runs a script in each worker that is running.</summary>
    Task RunInWorkersAsync(string script, CancellationToken token);

    /// <summary>Whether a tab is known to have no request, socket, worker or other tab that it could hear from.</summary>
    bool IsLeftAlone(string tab) => false;
}
