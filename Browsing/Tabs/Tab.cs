namespace CastAcceptance.Browsing.Tabs;

internal sealed record Point(double X, double Y);

/// <summary>One tab, driven with real pointer input.</summary>
internal sealed class Tab(AutomationSession session, string id)
{
    private const string AgentFunction = "(name, json) => window[Symbol.for('castacceptance.agent')](name, json)";

    public string Id => id;

    public IReadOnlyList<Frame> Frames => session.Documents.In(id);

    public Frame? Top => Frames is [{ IsTop: true } top, ..] ? top : null;

    /// <inheritdoc cref="OpenDocuments.IsEmptied"/>
    public bool IsEmptied => session.Documents.IsEmptied(id);

    /// <summary>A further tab gets a window of its own, because browsers slow down a tab that is behind another.</summary>
    public static async Task<Tab> OpenAsync(AutomationSession session, string userContext)
    {
        var inOwnWindow = session.Documents.HasTabsInUse;
        var id = await session.RunAsync((browser, token) => browser.OpenTabAsync(userContext, inOwnWindow, token));
        return new(session, id);
    }

    /// <summary>Starts to load a page. Returns null, or the browser's reason for failing.</summary>
    public Task<string?> NavigateAsync(string url, TimeSpan limit) =>
        LoadAsync((browser, token) => browser.NavigateAsync(id, url, token), limit);

    public Task<string?> ReloadAsync(TimeSpan limit) =>
        LoadAsync((browser, token) => browser.ReloadAsync(id, token), limit);

    /// <summary>Runs a function in each document that this tab opens from now on, before the page's own scripts.</summary>
    public Task RunFirstAsync(string function) =>
        session.RunAsync((browser, token) => browser.AddScriptToTabAsync(id, function, token));

    /// <summary>Runs a script of the user's in a document.</summary>
    public Task RunAsync(Frame frame, string script) => session.CallAsync(frame, $"async () => {{ {script}\n}}");

    /// <inheritdoc cref="IBrowserProtocol.EmulateDeviceAsync"/>
    public Task EmulateDeviceAsync(string? userAgent, int width, int height) =>
        session.RunAsync((browser, token) => browser.EmulateDeviceAsync(id, userAgent, width, height, token));

    /// <summary>Null while something is loading.</summary>
    public async Task<long?> CountDownloadsAsync(OpenRequests open)
    {
        var frames = await Task.WhenAll(Frames.Select(frame => QueryAsync<Activity>(frame, "activity")));
        var isAwaiting = open.AreAwaited(frames.SelectMany(frame => frame?.Pending ?? []));
        return isAwaiting || frames.Any(frame => frame is not { Loading: false })
            ? null
            : frames.Sum(frame => frame!.Fetched);
    }

    /// <summary>Whether nothing that takes real time is under way in it, so that only its own timers can change it.</summary>
    public async Task<bool> WaitsOnlyForTimersAsync() =>
        session.IsLeftAlone(id)
        && (await Task.WhenAll(Frames.Select(frame => QueryAsync<bool>(frame, "isAtRest")))).All(isAtRest => isAtRest);

    public Task CloseAsync() => session.RunAsync((browser, token) => browser.CloseTabAsync(id, token));

    public Task<byte[]> ScreenshotAsync(PictureFormat format = PictureFormat.Png) =>
        session.RunAsync((browser, token) => browser.ScreenshotAsync(id, format, token));

    /// <summary>Runs one of the agent's commands (Agent/main.ts). The answer is the default if the document has gone.</summary>
    public async Task<T?> QueryAsync<T>(Frame frame, string command, object? argument = null)
    {
        try
        {
            var given = JsonSerializer.Serialize(argument, JsonSerializerOptions.Web);
            var json = await session.CallAsync(frame, AgentFunction, command, given);
            return JsonSerializer.Deserialize<T>(json!, JsonSerializerOptions.Web);
        }
        catch (RefusedCommandException)
        {
            return default;
        }
    }

    /// <summary>Runs a command that answers with a list in every frame, and joins the lists.</summary>
    public async Task<IReadOnlyList<T>> GatherAsync<T>(string command, object? argument = null)
    {
        var lists = await Task.WhenAll(Frames.Select(frame => QueryAsync<T[]>(frame, command, argument)));
        return [.. lists.SelectMany(list => list ?? [])];
    }

    /// <summary>Runs a command in every frame, for its effect alone.</summary>
    public Task RunInEachFrameAsync(string command, object argument) =>
        Task.WhenAll(Frames.Select(frame => QueryAsync<object>(frame, command, argument)));

    /// <summary>Moves the pointer, and clicks if asked to. Returns false if the frame went away or the point left the window.</summary>
    public async Task<bool> PointAsync(Frame frame, Point point, bool click)
    {
        // Some players count a move only if it goes both across and down from the last.
        Point[] path = click ? [point] : [new(point.X + 1, point.Y + 1), point];
        try
        {
            await session.RunAsync((browser, token) => browser.PointAsync(frame, path, click, token));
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
        catch (Exception error) when (error is OperationCanceledException or PageHungException)
        {
            return "no answer";
        }
    }

    private sealed record Activity(bool Loading, IReadOnlyList<PendingRequest> Pending, long Fetched);
}
