namespace CastAcceptance.Browsing.DevTools;

/// <summary>Follows the documents in each target as they open, speak and close.</summary>
internal sealed class DevToolsDocuments(OpenDocuments documents)
{
    /// <summary>The function with which a document sends to us.</summary>
    public const string Binding = "castAcceptanceSend";

    // Events name a realm by a number that the next process uses again, so commands name it by its unique id.
    private readonly ConcurrentDictionary<(DevToolsTarget Target, int Number), (string Id, string Frame)> realms =
        new();

    public DevToolsTarget TargetOf(Frame frame) =>
        realms.FirstOrDefault(realm => realm.Value.Id == frame.Realm).Key.Target
        ?? throw new RefusedCommandException("The document has gone.");

    public void Attached(DevToolsTarget target)
    {
        if (!target.IsWorker)
            Add(target.Id, target);
    }

    public void Detached(DevToolsTarget target)
    {
        if (target.Id == target.TabId)
            documents.RemoveContext(target.Id);
        Close(target);
    }

    public void Handle(string method, JsonElement details, DevToolsTarget target)
    {
        switch (method)
        {
            case "Page.frameAttached":
                Add(details.Text("frameId"), target);
                break;
            case "Page.frameDetached" when details.Text("reason") == "remove":
                documents.RemoveContext(details.Text("frameId"));
                break;
            case "Runtime.executionContextCreated"
                when details.GetProperty("context") is var realm
                    && realm.Find("auxData")?.Text("frameId") is { Length: > 0 } frame:
                Add(frame, target);
                realms[(target, realm.GetProperty("id").GetInt32())] = (realm.Text("uniqueId"), frame);
                break;
            case "Runtime.executionContextDestroyed":
                Close(target, details.Text("executionContextUniqueId"));
                break;
            case "Runtime.executionContextsCleared" or "Inspector.targetCrashed":
                Close(target);
                break;
            case "Runtime.bindingCalled"
                when realms.TryGetValue((target, details.GetProperty("executionContextId").GetInt32()), out var from):
                documents.Receive(from.Id, from.Frame, details.Text("payload"));
                break;
        }
    }

    private void Add(string frame, DevToolsTarget target) =>
        documents.AddContext(frame, target.TabId, target.UserContext);

    private void Close(DevToolsTarget target, string? only = null)
    {
        var closing = realms.Where(realm => realm.Key.Target == target && realm.Value.Id == (only ?? realm.Value.Id));
        foreach (var (key, (id, _)) in closing)
        {
            realms.TryRemove(key, out _);
            documents.RemoveRealm(id);
        }
    }
}
