namespace CastAcceptance.Browsing.DevTools;

/// <summary>A tab, a frame that has a process of its own, or a worker.</summary>
/// <param name="id">For a tab or a frame, also the frame's id.</param>
/// <param name="tabId">The tab that it is in. A shared or a service worker is its own.</param>
internal sealed class DevToolsTarget(string session, string id, string tabId, string userContext, bool isWorker)
{
    public string Session => session;

    public string Id => id;

    public string TabId => tabId;

    public string UserContext => userContext;

    public bool IsWorker => isWorker;

    /// <summary>A service worker that has stopped keeps its target, and answers nothing until it starts again.</summary>
    public TaskCompletionSource Stopped { get; set; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
}

/// <summary>Attaches to each target as it starts, and sets it up before it runs.</summary>
internal sealed class DevToolsTargets(DevToolsConnection connection)
{
    private readonly Lock sync = new();
    private readonly List<(string? Scope, string Method, object Parameters)> standing = [];
    private readonly ConcurrentDictionary<string, DevToolsTarget> bySession = new();
    private readonly ConcurrentDictionary<string, TaskCompletionSource> ready = new();
    private readonly ConcurrentDictionary<string, bool> userContexts = new();

    public IEnumerable<DevToolsTarget> All => bySession.Values;

    /// <summary>Returns once the tabs that are open already have been set up.</summary>
    public async Task StartAsync()
    {
        await AttachToNewAsync(session: null, "page", "shared_worker", "service_worker");
        await Task.WhenAll(ready.Values.Select(each => each.Task));
    }

    public DevToolsTarget? In(string? session) => bySession.GetValueOrDefault(session ?? "");

    public string SessionOf(string id) =>
        All.FirstOrDefault(target => target.Id == id)?.Session
        ?? throw new RefusedCommandException("The tab has gone.");

    public Task WhenReadyAsync(string id) => ReadinessOf(id).Task;

    /// <summary>Targets of any other count as the default user context's.</summary>
    public void AddUserContext(string id) => userContexts[id] = true;

    public void RemoveUserContext(string id)
    {
        userContexts.TryRemove(id, out _);
        Forget(id);
    }

    /// <summary>Sends a command to the tabs and frames that are open, and to each that opens later.</summary>
    /// <param name="scope">A user context, a tab, or null for all.</param>
    public Task KeepAsync(string? scope, string method, object parameters)
    {
        lock (sync)
        {
            standing.Add((scope, method, parameters));
            return Task.WhenAll([
                .. All.Where(target => IsIn(scope, target))
                    .Select(target => connection.SendAsync(method, parameters, target.Session)),
            ]);
        }
    }

    public DevToolsTarget Attach(JsonElement details, DevToolsTarget? parent)
    {
        var info = details.GetProperty("targetInfo");
        var (id, userContext) = (info.Text("targetId"), info.Text("browserContextId"));
        var target = new DevToolsTarget(
            details.Text("sessionId"),
            id,
            parent?.TabId ?? id,
            parent?.UserContext
                ?? (userContexts.ContainsKey(userContext) ? userContext : AutomationSession.DefaultUserContext),
            info.Text("type").EndsWith("worker", StringComparison.Ordinal)
        );
        lock (sync)
        {
            bySession[target.Session] = target;
            _ = SetUpAsync(target);
        }

        return target;
    }

    public DevToolsTarget? Detach(string session)
    {
        if (!bySession.TryRemove(session, out var target))
            return null;
        ready.TryRemove(target.Id, out _);
        Forget(target.Id);
        return target;
    }

    private static bool IsIn(string? scope, DevToolsTarget target) =>
        !target.IsWorker && (scope is null || scope == target.UserContext || scope == target.TabId);

    private TaskCompletionSource ReadinessOf(string id) =>
        ready.GetOrAdd(id, _ => new(TaskCreationOptions.RunContinuationsAsynchronously));

    private void Forget(string scope)
    {
        lock (sync)
            standing.RemoveAll(command => command.Scope == scope);
    }

    // A target that waits for us answers nothing until it is told to run, so these are sent without waiting.
    private async Task SetUpAsync(DevToolsTarget target)
    {
        var readiness = ReadinessOf(target.Id);
        await Task.WhenAll([
            connection.SendAsync("Runtime.enable", new { }, target.Session),
            .. standing
                .Where(command => IsIn(command.Scope, target))
                .Select(command => connection.SendAsync(command.Method, command.Parameters, target.Session)),
            AttachToNewAsync(target.Session, "iframe", "worker"),
            connection.SendAsync("Runtime.runIfWaitingForDebugger", new { }, target.Session),
        ]);
        readiness.TrySetResult();
    }

    private Task<bool> AttachToNewAsync(string? session, params string[] types) =>
        connection.SendAsync(
            "Target.setAutoAttach",
            new
            {
                autoAttach = true,
                waitForDebuggerOnStart = true,
                flatten = true,
                filter = types.Select(type => new { type }),
            },
            session
        );
}
