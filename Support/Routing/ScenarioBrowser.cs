using CastAcceptance.FakeCast;

namespace CastAcceptance.Support;

/// <summary>The browser of one scenario, joined to that scenario's network and stubs until the scenario ends.</summary>
internal sealed class ScenarioBrowser(CastNetwork network, ScenarioStubs stubs, ChangeSignal changes, TimeSpan settleLimit)
{
    private (Browser Browser, RequestRouter Requests, CastBridge Bridge, ReceiverSdk ReceiverSdk)? joined;

    public bool IsJoined => joined is not null;

    public Browser Browser => Joined.Browser;

    public BiDiSession Session => Browser.Session;

    public CastBridge Bridge => Joined.Bridge;

    private (Browser Browser, RequestRouter Requests, CastBridge Bridge, ReceiverSdk ReceiverSdk) Joined => joined ?? throw new InvalidOperationException(
        "This scenario has no browser yet. Begin it with a built-in step, such as: Given a Chromecast named \"Kitchen TV\"");

    public async Task JoinAsync(Browser browser, PlayerProfile profile, SenderSdk sdk, ReceiverSdk receiverSdk)
    {
        var requests = new RequestRouter(network, sdk, () => stubs.Server) { RelaysLoopback = browser.IsRemote, Site = SiteHeaders.Of(profile) };
        joined = (browser, requests, new(network, requests, receiverSdk), receiverSdk);
        browser.Transport.Listener = Bridge;
        Session.Documents.Changed += changes.Raise;
        Session.HandlerFailed += Bridge.Failed;
        if (profile.Url is { } url) ShareHost(new(url));
        await Session.RunAsync(() => browser.Transport.KeepOnlyAsync([.. requests.Hosts]));
        await RerouteHostsAsync();
    }

    /// <summary>Says that a host serves a real page, so that only its stubbed URLs go to the stubs.</summary>
    public void ShareHost(Uri page) => stubs.Server.ShareHost(page.Host);

    /// <summary>Intercepts the hosts that have gained a stub.</summary>
    public Task RerouteHostsAsync() => InterceptAsync(Joined.Requests.Hosts);

    public Task RerouteReceiverSdkAsync() => InterceptAsync(Joined.ReceiverSdk.Hosts);

    /// <summary>Lets pages and devices finish talking. A page that hangs is given up after the limit.</summary>
    public async Task SettleAsync()
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(Session.Lost);
        patience.CancelAfter(settleLimit);
        await Bridge.SettleAsync(changes, patience.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    /// <summary>Fails the requests that are waiting, and those that come late.</summary>
    public void Disconnect()
    {
        joined?.Requests.Dispose();
        joined?.Bridge.Dispose();
    }

    /// <summary>Makes the browser fit for another scenario, once this one's user contexts have closed.</summary>
    public Browser Leave()
    {
        Browser.Transport.Listener = null;
        Session.Documents.Changed -= changes.Raise;
        Session.HandlerFailed -= Bridge.Failed;
        return Browser;
    }

    private Task InterceptAsync(IEnumerable<string> hosts) => Session.RunAsync(() => Task.WhenAll(hosts.Select(Browser.Transport.InterceptAsync)));
}
