namespace CastAcceptance.Browsing.Tabs;

internal sealed record Point(double X, double Y);

internal sealed record Screenshot(string Title, byte[] Png);

/// <summary>One tab, driven with real pointer input.</summary>
internal sealed class Tab(AutomationSession session, string id)
{
    private const string AgentFunction = "(name, json) => window[Symbol.for('castacceptance.agent')](name, json)";

    private static readonly TimeSpan ScreenshotLimit = TimeSpan.FromSeconds(10);

    public string Id => id;

    public IReadOnlyList<Frame> Frames => session.Documents.In(id);

    public Frame? Top => Frames is [{ IsTop: true } top, ..] ? top : null;

    /// <inheritdoc cref="OpenDocuments.IsEmptied"/>
    public bool IsEmptied => session.Documents.IsEmptied(id);

    /// <summary>
    /// A further tab gets a window of its own, because browsers slow down a tab that is behind another.
    /// </summary>
    public static async Task<Tab> OpenAsync(AutomationSession session, string userContext)
    {
        var inOwnWindow = session.Documents.HasTabsInUse;
        return new(
            session,
            await session.RunAsync(
                (browser, cancellation) => browser.OpenTabAsync(userContext, inOwnWindow, cancellation)
            )
        );
    }

    /// <summary>Starts to load a page. Returns null, or the browser's reason for failing.</summary>
    public Task<string?> NavigateAsync(string url, TimeSpan limit) =>
        LoadAsync((browser, cancellation) => browser.NavigateAsync(id, url, cancellation), limit);

    public Task<string?> ReloadAsync(TimeSpan limit) =>
        LoadAsync((browser, cancellation) => browser.ReloadAsync(id, cancellation), limit);

    /// <summary>
    /// Runs a function in each document that this tab opens from now on, before the page's own scripts.
    /// </summary>
    public Task RunFirstAsync(string function) =>
        session.RunAsync((browser, cancellation) => browser.AddScriptToTabAsync(id, function, cancellation));

    /// <summary>Runs a script of the user's in a document.</summary>
    public Task RunAsync(Frame frame, string script) => session.CallAsync(frame, $"async () => {{ {script}\n}}");

    /// <inheritdoc cref="IBrowserProtocol.EmulateDeviceAsync"/>
    public Task EmulateDeviceAsync(string userAgent, int width, int height) =>
        session.RunAsync(
            (browser, cancellation) => browser.EmulateDeviceAsync(id, userAgent, width, height, cancellation)
        );

    /// <summary>Null while something is loading.</summary>
    public async Task<long?> CountDownloadsAsync()
    {
        var frames = await Task.WhenAll(Frames.Select(frame => QueryAsync<Activity>(frame, "activity")));
        return frames.Any(frame => frame is not { Loading: false }) ? null : frames.Sum(frame => frame!.Fetched);
    }

    public Task CloseAsync() => session.RunAsync((browser, cancellation) => browser.CloseTabAsync(id, cancellation));

    public Task<byte[]> ScreenshotAsync() =>
        session.RunAsync((browser, cancellation) => browser.ScreenshotAsync(id, cancellation));

    /// <summary>Null for a page that hangs or has crashed.</summary>
    public async Task<Screenshot?> TryScreenshotAsync(string title)
    {
        try
        {
            return new(title, await ScreenshotAsync().WaitAsync(ScreenshotLimit));
        }
        catch (Exception error)
            when (error
                    is RefusedCommandException
                        or BrowserLostException
                        or TimeoutException
                        or OperationCanceledException
            )
        {
            return null;
        }
    }

    /// <summary>
    /// Runs one of the agent's commands (Agent/main.ts). The answer is the default if the document has gone.
    /// </summary>
    public async Task<T?> QueryAsync<T>(Frame frame, string command, object? argument = null)
    {
        try
        {
            var json = await session.CallAsync(
                frame,
                AgentFunction,
                command,
                JsonSerializer.Serialize(argument, JsonSerializerOptions.Web)
            );
            return JsonSerializer.Deserialize<T>(json!, JsonSerializerOptions.Web);
        }
        catch (RefusedCommandException)
        {
            return default;
        }
    }

    /// <summary>Runs a command that answers with a list in every frame, and joins the lists.</summary>
    public async Task<IReadOnlyList<T>> GatherAsync<T>(string command, object? argument = null) =>
        [
            .. (await Task.WhenAll(Frames.Select(frame => QueryAsync<T[]>(frame, command, argument)))).SelectMany(
                list => list ?? []
            ),
        ];

    /// <summary>Runs a command in every frame, for its effect alone.</summary>
    public Task RunInEachFrameAsync(string command, object argument) =>
        Task.WhenAll(Frames.Select(frame => QueryAsync<object>(frame, command, argument)));

    /// <summary>
    /// Moves the pointer, and clicks if asked to. Returns false if the frame went away or the point left the window.
    /// </summary>
    public async Task<bool> PointAsync(Frame frame, Point point, bool click)
    {
        // Some players count a move only if it goes both across and down from the last.
        Point[] path = click ? [point] : [new(point.X + 1, point.Y + 1), point];
        try
        {
            await session.RunAsync((browser, cancellation) => browser.PointAsync(frame, path, click, cancellation));
            return true;
        }
        catch (RefusedCommandException)
        {
            return false;
        }
    }

    private async Task<string?> LoadAsync(Func<IBrowserProtocol, CancellationToken, Task> load, TimeSpan limit)
    {
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(session.Lost);
        deadline.CancelAfter(limit);
        try
        {
            await session.RunAsync((browser, _) => load(browser, deadline.Token));
            return null;
        }
        catch (RefusedCommandException error)
        {
            return error.Message;
        }
        catch (Exception error) when (error is OperationCanceledException or TimeoutException)
        {
            return "no answer";
        }
    }

    private sealed record Activity(bool Loading, long Fetched);
}
