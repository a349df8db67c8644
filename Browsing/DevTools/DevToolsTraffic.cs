namespace CastAcceptance.Browsing.DevTools;

/// <summary>The requests and sockets that tabs have open. Media is left out, since its request may outlast the programme.</summary>
internal sealed class DevToolsTraffic
{
    private readonly ConcurrentDictionary<string, string> tabsByRequest = new();

    public bool IsOpenIn(string tab) => tabsByRequest.Any(request => request.Value == tab);

    public void Handle(string method, JsonElement details, DevToolsTarget target)
    {
        switch (method)
        {
            case "Network.requestWillBeSent" when details.Text("type") != "Media":
            case "Network.webSocketCreated":
                tabsByRequest[details.Text("requestId")] = target.TabId;
                break;
            case "Network.loadingFinished" or "Network.loadingFailed" or "Network.webSocketClosed":
                tabsByRequest.TryRemove(details.Text("requestId"), out _);
                break;
        }
    }

    public void Detached(DevToolsTarget target)
    {
        foreach (var request in tabsByRequest.Where(request => request.Value == target.Id))
            tabsByRequest.TryRemove(request);
    }
}
