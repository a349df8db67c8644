using System.Collections.Concurrent;
using OpenQA.Selenium.BiDi.BrowsingContext;
using OpenQA.Selenium.BiDi.Script;

namespace CastAcceptance.Support;

/// <summary>Which tabs and documents a browser has open, as its events tell.</summary>
internal sealed class OpenDocuments
{
    private readonly ConcurrentDictionary<string, (string TabId, string? UserContext)> contexts = new();
    private readonly ConcurrentDictionary<string, Frame> frames = new();

    /// <summary>A document opened, closed or may look different.</summary>
    public event Action? Changed;

    public event Action<Frame, string>? TransportMessage;

    public event Action<Frame>? Closed;

    public bool HasTabsInUse =>
        !frames.IsEmpty || contexts.Values.Any(place => place.UserContext != BiDiSession.DefaultUserContext);

    /// <summary>The documents in a tab, the top one first.</summary>
    public IReadOnlyList<Frame> In(string tabId) =>
        [.. frames.Values.Where(frame => frame.TabId == tabId).OrderByDescending(frame => frame.IsTop)];

    public string? UserContextOf(BrowsingContext? context) => PlaceOf(context).UserContext;

    public string? UserContextOf(string contextId) => contexts.GetValueOrDefault(contextId).UserContext;

    public void AddContext(ContextCreatedEventArgs created) =>
        contexts[created.Context.Id] = (
            created.Parent is { } parent ? PlaceOf(parent).TabId : created.Context.Id,
            created.UserContext.Id
        );

    public void RemoveContext(string gone)
    {
        Close(frame => frame.Context.Id == gone || frame.TabId == gone);
        foreach (var (id, _) in contexts.Where(each => each.Key == gone || each.Value.TabId == gone))
            contexts.TryRemove(id, out _);
    }

    public void RemoveRealm(string gone) => Close(frame => frame.Realm.Id == gone);

    /// <summary>Takes a message from the agent or the transport in a document.</summary>
    public void Hear(Realm realm, BrowsingContext context, string message)
    {
        if (message.Split(' ', 2) is ["opened", var url])
        {
            Close(frame => frame.Context.Id == context.Id);
            var (tabId, userContext) = PlaceOf(context);
            frames[realm.Id] = new(realm, context, tabId, userContext, url);
        }
        else if (message != "changed" && frames.TryGetValue(realm.Id, out var frame))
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
            frames.TryRemove(frame.Realm.Id, out _);
            Closed?.Invoke(frame);
            Changed?.Invoke();
        }
    }

    private (string TabId, string? UserContext) PlaceOf(BrowsingContext? context) =>
        contexts.GetValueOrDefault(context?.Id ?? "", (context?.Id ?? "", null));
}
