using CastAcceptance.Browsing.DevTools;

namespace CastAcceptance.Support;

/// <summary>A device as Chrome lists it.</summary>
internal sealed record ListedSink(string Name, string Id);

/// <summary>The Cast domain of DevTools, which stands in for a viewer at Chrome's own dialog.</summary>
internal sealed class CastDomain : IAsyncDisposable
{
    private readonly DevToolsConnection connection;
    private readonly ConcurrentDictionary<string, string> sessionOfTab = new();
    private readonly ConcurrentDictionary<string, ListedSink[]> sinksOfSession = new();

    private CastDomain() => connection = new(Handle, _ => { });

    public event Action? Changed;

    public static async Task<CastDomain> StartAsync(Uri address)
    {
        var domain = new CastDomain();
        await domain.connection.ConnectAsync(address);
        return domain;
    }

    /// <summary>Has a tab look for devices. Returns false if the browser has no media router.</summary>
    public async Task<bool> WatchAsync(string tabId, string? presentationUrl = null)
    {
        try
        {
            var tab = new { targetId = tabId, flatten = true };
            if (!sessionOfTab.ContainsKey(tabId))
                sessionOfTab[tabId] = (await connection.QueryAsync("Target.attachToTarget", tab)).Text("sessionId");
        }
        catch (RefusedCommandException)
        {
            return false;
        }

        return await SendAsync(tabId, "Cast.enable", new { presentationUrl });
    }

    public IReadOnlyList<ListedSink> SinksOf(string tabId) =>
        sinksOfSession.GetValueOrDefault(sessionOfTab.GetValueOrDefault(tabId, ""), []);

    /// <summary>The tab's next request for a session goes to this device, and counts as the viewer's doing.</summary>
    public async Task ChooseAsync(string tabId, string sinkName)
    {
        await SendAsync(tabId, "Cast.setSinkToUse", new { sinkName });
        await SendAsync(tabId, "Runtime.evaluate", new { expression = "0", userGesture = true });
    }

    public Task<bool> StopAsync(string tabId, string sinkName) =>
        SendAsync(tabId, "Cast.stopCasting", new { sinkName });

    public ValueTask DisposeAsync() => connection.DisposeAsync();

    private async Task<bool> SendAsync(string tabId, string method, object parameters) =>
        sessionOfTab.TryGetValue(tabId, out var session) && await connection.SendAsync(method, parameters, session);

    private void Handle(string method, JsonElement details, string? session)
    {
        if (method != "Cast.sinksUpdated")
            return;
        sinksOfSession[session!] = details.GetProperty("sinks").Deserialize<ListedSink[]>(JsonSerializerOptions.Web)!;
        Changed?.Invoke();
    }
}
