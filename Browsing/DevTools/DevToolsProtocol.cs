using CastAcceptance.Browsing.Browsers;

namespace CastAcceptance.Browsing.DevTools;

/// <summary>
/// Chromium's own protocol. Its BiDi is translated into this by a script in a tab of chromedriver's, which makes each
/// message several times slower.
/// </summary>
internal sealed class DevToolsProtocol : IBrowserProtocol
{
    private readonly DevToolsConnection connection;
    private readonly DevToolsTargets targets;
    private readonly DevToolsDocuments documents;
    private readonly DevToolsLog log;
    private readonly DevToolsGlimpses glimpses;
    private readonly DevToolsTraffic traffic = new();
    private bool isOurs;

    private DevToolsProtocol()
    {
        connection = new(Handle, Events.Fail);
        glimpses = new(connection);
        (targets, documents, log) = (new(connection), new(Events.Documents), new(Events));
    }

    public BrowserEvents Events { get; } = new();

    /// <param name="script">Runs in each new document.</param>
    /// <param name="ours">How the browser was started, or null if its tabs and their dialogs are a user's to handle.</param>
    public static async Task<DevToolsProtocol> StartAsync(Uri address, string script, BrowserSettings? ours)
    {
        var protocol = new DevToolsProtocol { isOurs = ours is not null };
        var (connection, targets) = (protocol.connection, protocol.targets);
        await connection.ConnectAsync(address);
        await targets.KeepAsync(null, "Page.enable", new { });
        await targets.KeepAsync(null, "Network.enable", new { maxTotalBufferSize = 0 });
        await targets.KeepAsync(null, "Runtime.addBinding", new { name = DevToolsDocuments.Binding });
        await protocol.AddScriptAsync(null, script);

        // A tab that is opened ahead of its scenario must not take the focus from the one that runs.
        if (ours is not null)
            await targets.KeepAsync(null, "Emulation.setFocusEmulationEnabled", new { enabled = true });
        var browser = await connection.QueryAsync("Browser.getVersion", new { });
        var identity = DevToolsIdentity.InPlaceOf(browser.Text("product"), browser.Text("userAgent"));
        if (ours is { UserAgent: null } && identity is not null)
            await targets.KeepAsync(null, "Emulation.setUserAgentOverride", identity);
        await targets.StartAsync();
        return protocol;
    }

    public Task PingAsync(CancellationToken token) => QueryBrowserAsync("Browser.getVersion", new { }, token);

    public async Task<string> CreateUserContextAsync(CancellationToken token)
    {
        var id = (await QueryBrowserAsync("Target.createBrowserContext", new { }, token)).Text("browserContextId");
        targets.AddUserContext(id);
        return id;
    }

    public Task RemoveUserContextAsync(string userContext, CancellationToken token)
    {
        targets.RemoveUserContext(userContext);
        return QueryBrowserAsync("Target.disposeBrowserContext", new { browserContextId = userContext }, token);
    }

    public Task AddScriptToUserContextAsync(string userContext, string function, CancellationToken token) =>
        AddScriptAsync(userContext, function);

    public async Task<IReadOnlyList<StoredCookie>> ReadCookiesAsync(string userContext, CancellationToken token)
    {
        var jar = await QueryBrowserAsync("Storage.getCookies", new { browserContextId = IdOf(userContext) }, token);
        return
        [
            .. jar.List("cookies")
                .Select(cookie => new StoredCookie(cookie.Text("name"), cookie.Text("value"), cookie.Text("domain"))
                {
                    Path = cookie.Text("path"),
                    IsSecure = cookie.GetProperty("secure").GetBoolean(),
                    IsHttpOnly = cookie.GetProperty("httpOnly").GetBoolean(),
                    SameSite = cookie.Text("sameSite"),
                }),
        ];
    }

    public Task AddCookieAsync(string userContext, StoredCookie cookie, CancellationToken token)
    {
        var spelled = new
        {
            cookie.Name,
            cookie.Value,
            cookie.Domain,
            cookie.Path,
            secure = cookie.IsSecure,
            httpOnly = cookie.IsHttpOnly,
            sameSite = cookie.PolicyToSet,
        };
        var jar = new { cookies = new[] { spelled }, browserContextId = IdOf(userContext) };
        return QueryBrowserAsync("Storage.setCookies", jar, token);
    }

    public async Task<string> OpenTabAsync(string userContext, bool inOwnWindow, CancellationToken token)
    {
        var wanted = new
        {
            url = "about:blank",
            browserContextId = IdOf(userContext),
            newWindow = inOwnWindow ? true : (bool?)null,
        };
        var tab = (await QueryBrowserAsync("Target.createTarget", wanted, token)).Text("targetId");
        await targets.WhenReadyAsync(tab).WaitAsync(token);
        return tab;
    }

    public async Task CloseTabAsync(string tab, CancellationToken token)
    {
        var closed = Events.Documents.WhenRemovedAsync(tab);
        await QueryBrowserAsync("Target.closeTarget", new { targetId = tab }, token);
        await closed.WaitAsync(token);
    }

    public Task AddScriptToTabAsync(string tab, string function, CancellationToken token) =>
        AddScriptAsync(tab, function);

    public async Task EmulateDeviceAsync(string tab, string? userAgent, int width, int height, CancellationToken token)
    {
        var size = new
        {
            width,
            height,
            deviceScaleFactor = 0,
            mobile = false,
        };
        if (userAgent is not null)
            await targets.KeepAsync(tab, "Emulation.setUserAgentOverride", new { userAgent });
        await QueryTabAsync(tab, "Emulation.setDeviceMetricsOverride", size, token);
    }

    public async Task NavigateAsync(string tab, string url, CancellationToken token)
    {
        var outcome = await QueryTabAsync(tab, "Page.navigate", new { url }, token);
        if (outcome.Text("errorText") is not [_, ..] problem)
            return;

        // Until the error page has arrived, this is held back and a screenshot is refused.
        await QueryTabAsync(tab, "Page.getFrameTree", new { }, token);
        throw new RefusedCommandException(problem);
    }

    public Task ReloadAsync(string tab, CancellationToken token) => QueryTabAsync(tab, "Page.reload", new { }, token);

    public async Task<byte[]> ScreenshotAsync(string tab, PictureFormat format, CancellationToken token)
    {
        if (format == PictureFormat.Glimpse)
            return await glimpses.TakeAsync(targets.SessionOf(tab), token);
        object how = format == PictureFormat.Png ? new { } : new { format = "jpeg", quality = PictureFormats.Quality };
        return (await QueryTabAsync(tab, "Page.captureScreenshot", how, token))
            .GetProperty("data")
            .GetBytesFromBase64();
    }

    public async Task<string?> CallAsync(Frame frame, string function, string[] arguments, CancellationToken token)
    {
        var call = new
        {
            functionDeclaration = function,
            uniqueContextId = frame.Realm,
            arguments = arguments.Select(value => new { value }),
            awaitPromise = true,
        };
        var answer = await connection.QueryAsync(
            "Runtime.callFunctionOn",
            call,
            documents.TargetOf(frame).Session,
            token
        );
        if (answer.Find("exceptionDetails") is { } thrown)
            throw new ScriptException(DevToolsLog.ExceptionIn(thrown));
        return answer.GetProperty("result") is var result && result.Text("type") == "string"
            ? result.Text("value")
            : null;
    }

    public async Task PointAsync(Frame frame, Point[] path, bool click, CancellationToken token)
    {
        var target = documents.TargetOf(frame);
        var corner = await CornerOfAsync(frame, target, token);
        Task SendAsync(string type, Point at, string button = "none", int buttons = 0) =>
            connection.QueryAsync(
                "Input.dispatchMouseEvent",
                new
                {
                    type,
                    x = corner.X + at.X,
                    y = corner.Y + at.Y,
                    button,
                    buttons,
                    force = buttons / 2.0,
                    clickCount = button == "none" ? 0 : 1,
                },
                target.Session,
                token
            );

        foreach (var point in path[..^1])
            await SendAsync("mouseMoved", point);

        // By itself a move waits for the next frame. Sent together, all three are handled at once, however busy the machine.
        var (last, moving) = (path[^1], SendAsync("mouseMoved", path[^1]));
        await Task.WhenAll(
            click
                ? [moving, SendAsync("mousePressed", last, "left", 1), SendAsync("mouseReleased", last, "left")]
                : [moving]
        );
    }

    public Task RunInWorkersAsync(string script, CancellationToken token) =>
        Task.WhenAll(
            targets
                .All.Where(target => target.IsWorker)
                .Select(worker =>
                    Task.WhenAny(
                        connection.SendAsync("Runtime.evaluate", new { expression = script }, worker.Session),
                        worker.Stopped.Task
                    )
                )
        );

    public bool IsLeftAlone(string tab)
    {
        var own = targets.All.FirstOrDefault(target => target.Id == tab)?.UserContext;

        // The default user context may hear from the browser's own media router, or from a user's driver.
        return own is not (null or AutomationSession.DefaultUserContext)
            && !targets.All.Any(target => target.UserContext == own && (target.IsWorker || target.TabId != tab))
            && !traffic.IsOpenIn(tab);
    }

    public ValueTask DisposeAsync() => connection.DisposeAsync();

    private static string? IdOf(string userContext) =>
        userContext == AutomationSession.DefaultUserContext ? null : userContext;

    private Task<JsonElement> QueryBrowserAsync(string method, object parameters, CancellationToken token) =>
        connection.QueryAsync(method, parameters, sessionId: null, token);

    private async Task<JsonElement> QueryTabAsync(
        string tab,
        string method,
        object parameters,
        CancellationToken token
    ) => await connection.QueryAsync(method, parameters, targets.SessionOf(tab), token);

    private Task AddScriptAsync(string? scope, string function) =>
        targets.KeepAsync(
            scope,
            "Page.addScriptToEvaluateOnNewDocument",
            new { source = $"({function})({DevToolsDocuments.Binding})" }
        );

    // A target takes points from its own corner, and the frames that share its process lie within it.
    private async Task<Point> CornerOfAsync(Frame frame, DevToolsTarget target, CancellationToken token)
    {
        if (frame.Context == target.Id)
            return new(0, 0);
        Task<JsonElement> QueryAsync(string method, object of) =>
            connection.QueryAsync(method, of, target.Session, token);
        var owner = await QueryAsync("DOM.getFrameOwner", new { frameId = frame.Context });
        var box = await QueryAsync("DOM.getBoxModel", new { backendNodeId = owner.GetProperty("backendNodeId") });
        var corners = box.GetProperty("model").GetProperty("content");
        return new(corners[0].GetDouble(), corners[1].GetDouble());
    }

    private void Handle(string method, JsonElement details, string? session)
    {
        var target = targets.In(session);
        if (method == "Inspector.targetCrashed")
            target?.Stopped.TrySetResult();
        switch (method)
        {
            case "Target.attachedToTarget":
                documents.Attached(targets.Attach(details, parent: target));
                break;
            case "Target.detachedFromTarget" when targets.Detach(details.Text("sessionId")) is { } gone:
                documents.Detached(gone);
                log.Detached(gone);
                traffic.Detached(gone);
                break;
            // A worker that is started again keeps its target, and waits as a new one does.
            case "Inspector.targetReloadedAfterCrash":
                target?.Stopped = new(TaskCreationOptions.RunContinuationsAsynchronously);
                _ = connection.SendAsync("Runtime.runIfWaitingForDebugger", new { }, session);
                break;
            case "Page.screencastFrame" when session is not null:
                glimpses.Receive(details, session);
                break;
            case "Page.javascriptDialogOpening" when isOurs:
                _ = connection.SendAsync("Page.handleJavaScriptDialog", new { accept = true }, session);
                break;
            case var _ when target is not null:
                documents.Handle(method, details, target);
                log.Handle(method, details, target);
                traffic.Handle(method, details, target);
                break;
        }
    }
}
