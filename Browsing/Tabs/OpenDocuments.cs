namespace CastAcceptance.Browsing.Tabs;

/// <summary>Which tabs and documents a browser has open, as its events tell.</summary>
internal sealed class OpenDocuments
{
    private readonly ConcurrentDictionary<string, (string TabId, string? UserContext)> contexts = new();
    private readonly ConcurrentDictionary<string, Frame> frames = new();
    private readonly ConcurrentDictionary<string, bool> emptied = new();
    private readonly ConcurrentDictionary<string, TaskCompletionSource> closing = new();

    /// <summary>A document opened, closed or may look different.</summary>
    public event Action? Changed;

    public event Action<Frame, string>? TransportMessage;

    public event Action<Frame>? Closed;

    public bool HasTabsInUse =>
        !frames.IsEmpty || contexts.Values.Any(place => place.UserContext != AutomationSession.DefaultUserContext);

    /// <summary>The documents in a tab, the top one first.</summary>
    public IReadOnlyList<Frame> In(string tabId) =>
        [.. frames.Values.Where(frame => frame.TabId == tabId).OrderByDescending(frame => frame.IsTop)];

    /// <summary>Whether a tab has lost its document and has no other: for a moment on navigation, and for good after a crash.</summary>
    public bool IsEmptied(string tabId) => emptied.ContainsKey(tabId);

    public string? UserContextOf(string context) => PlaceOf(context).UserContext;

    public Task WhenRemovedAsync(string tabId) =>
        closing.GetOrAdd(tabId, _ => new(TaskCreationOptions.RunContinuationsAsynchronously)).Task;

    /// <param name="id">A tab or a frame.</param>
    /// <param name="within">Any context around it, or null.</param>
    public void AddContext(string id, string? within, string userContext) =>
        contexts[id] = (PlaceOf(within ?? id).TabId, userContext);

    public void RemoveContext(string gone)
    {
        foreach (var (id, _) in contexts.Where(each => each.Key == gone || each.Value.TabId == gone))
            contexts.TryRemove(id, out _);
        Close(frame => frame.Context == gone || frame.TabId == gone);
        if (emptied.TryRemove(gone, out _))
            Changed?.Invoke();
        if (closing.TryRemove(gone, out var removal))
            removal.SetResult();
    }

    public void RemoveRealm(string gone) => Close(frame => frame.Realm == gone);

    /// <summary>Takes a message from one of <see cref="Agent.PageScripts"/>.</summary>
    public void Receive(string realm, string context, string message)
    {
        if (message.Split(' ', 2) is ["opened" or "blank", var url] words)
        {
            Close(frame => frame.Context == context);
            var (tabId, userContext) = PlaceOf(context);
            if (words[0] == "opened")
                frames[realm] = new(realm, context, tabId, userContext, url);
            emptied.TryRemove(context, out _);
        }
        else if (message != "changed" && frames.TryGetValue(realm, out var frame))
        {
            TransportMessage?.Invoke(frame, message);
            return;
        }

        Changed?.Invoke();
    }

    private void Close(Func<Frame, bool> which)
    {
        foreach (var frame in frames.Values.Where(which))
        {
            if (frame.IsTop)
                emptied[frame.TabId] = true;
            frames.TryRemove(frame.Realm, out _);
            Closed?.Invoke(frame);
            Changed?.Invoke();
        }
    }

    private (string TabId, string? UserContext) PlaceOf(string context) =>
        contexts.GetValueOrDefault(context, (context, null));
}
