using System.Runtime.ExceptionServices;

namespace CastAcceptance.Support;

/// <summary>The browser of one scenario, joined to that scenario's network and stubs until the scenario ends.</summary>
internal sealed class ScenarioBrowser(
    CastNetwork network,
    ScenarioStubs stubs,
    ChangeSignal changes,
    Secrets secrets,
    TimeSpan settleLimit,
    OpenPages pages,
    EventStream events
)
{
    private const int LongestLine = 2000;

    private Connection? joined;

    public bool IsJoined => joined is not null;

    /// <summary>Whether a page has kept the scenario from settling, which is then tried no more.</summary>
    public bool IsUnsettled { get; private set; }

    /// <summary>Null on our stand-in.</summary>
    public ChromeRouter? ChromeRouter { get; set; }

    /// <summary>Set before joining. Null if every write may leave the browser.</summary>
    public HeldWrites? Writes { get; set; }

    public SentRequests Sent { get; } = new();

    public OpenPages Pages => pages;

    public Browser Browser => Joined.Browser;

    public AutomationSession Session => Browser.Session;

    public PhoneClips Clips => Joined.Requests.Clips;

    /// <summary>Whether a receiver page may open, whose SDK could ask any host for its players.</summary>
    public bool HostsReceiver { get; set; }

    public CastBridge Bridge => Joined.Bridge;

    private bool HasLostPage => pages.Viewers.Any(tab => tab.IsEmptied);

    private Connection Joined =>
        joined
        ?? throw new WrongStepException(
            "This scenario has no browser. Use CastScenario from a step, or from a class that a step's class asks for."
        );

    public async Task JoinAsync(Browser browser, PlayerProfile profile, SenderSdk sdk, ReceiverSdk receiverSdk)
    {
        var requests = new RequestRouter(network, sdk, () => stubs.Server, Sent)
        {
            RelaysLoopback = browser.IsRemote,
            Site = SiteHeaders.Of(profile),
            Writes = Writes,
            Secrets = secrets,
            Authorities = stubs.Authorities,
            ChecksServers = browser.IsBorrowed && !stubs.Authorities.IsEmpty,
        };
        joined = new(browser, requests, new(network, requests, receiverSdk), receiverSdk);
        (browser.Transport.Listener, browser.Interceptor.Listener) = (Bridge, Bridge);
        if (ChromeRouter is not null)
            Bridge.UseChromeRouter(ChromeRouter);
        Session.Documents.Changed += changes.Raise;
        Session.Documents.TransportMessage += Receive;
        Session.Events.Logged += Record;
        Session.Events.Answered += Record;
        if (profile.Url is { } url)
            ShareHost(new(url));
        await RerouteHostsAsync();
    }

    /// <summary>Call this for each new user context, before it opens a page.</summary>
    public async Task PrepareAsync(string userContext)
    {
        if (Writes is null)
            return;
        await RunFirstAsync("stopLastWrites");
        if (Browser.DevTools is null)
            await RunFirstAsync("keepWorkersInPage");

        Task RunFirstAsync(string command) =>
            Session.RunAsync(
                (protocol, token) =>
                    protocol.AddScriptToUserContextAsync(userContext, PageScripts.Command(command), token)
            );
    }

    /// <summary>Says that a host serves a real page, so that only its stubbed URLs go to the stubs.</summary>
    public void ShareHost(Uri page) => stubs.Server.ShareHost(page.Host);

    /// <summary>Intercepts the hosts that this scenario has stubs for, and none that an earlier one had.</summary>
    public Task RerouteHostsAsync()
    {
        var hosts = Joined.Requests.Hosts.Concat(HostsReceiver ? Joined.Sdk.Hosts : []).ToHashSet();
        return Session.RunAsync((_, _) => Browser.Interceptor.InterceptAsync(hosts));
    }

    /// <inheritdoc cref="RequestRouter.HasOutage"/>
    public void BeginOutage() => Joined.Requests.HasOutage = true;

    /// <summary>From now until the scenario ends, nothing leaves the browser that the guard refuses.</summary>
    public Task GuardAsync(RequestGuard guard)
    {
        Joined.Requests.Guard = guard;
        return RerouteHostsAsync();
    }

    /// <summary>Lets pages and devices finish talking. If they do not, the scenario fails, since no look can be trusted.</summary>
    public async Task SettleAsync()
    {
        ThrowIfCrashed();
        if (IsUnsettled)
            return;
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(Session.Lost);
        patience.CancelAfter(settleLimit);
        var settling = AwaitQuietAsync(patience.Token);
        await settling.IgnoringFailure();
        if (settling.IsFaulted)
            await settling;
        if (settling is { IsCompletedSuccessfully: true, Result: true } || Session.Lost.IsCancellationRequested)
            return;
        IsUnsettled = true;
        var problem =
            HasLostPage ? "Its tab crashed. Look for a script that takes more and more memory."
            : settling.IsCompletedSuccessfully
                ? "It never stopped exchanging messages with the TV. Look for a listener that answers each status with a request."
            : $"It was still busy after {Words.Number(settleLimit.TotalSeconds)} s, or a request of its own was.";
        network.Journal.Problem("page", problem);
    }

    /// <summary>An exception on another thread, as in handling a message or a request, must not pass for the page's silence.</summary>
    public void ThrowIfCrashed()
    {
        if (network.Journal.Crash is { } crash)
            ExceptionDispatchInfo.Throw(crash);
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
        (Browser.Transport.Listener, Browser.Interceptor.Listener) = (null, null);
        Session.Documents.Changed -= changes.Raise;
        Session.Documents.TransportMessage -= Receive;
        Session.Events.Logged -= Record;
        Session.Events.Answered -= Record;
        return Browser;
    }

    private void Receive(Frame frame, string message) => Writes?.Receive(message);

    private void Record(PageLogEntry entry)
    {
        if (pages.FirstIn(entry.UserContext) is not { } page)
            return;
        var kind = entry.IsException ? EventKind.Exception : EventKind.Log;
        events.Add(page.Event(kind, Words.Cut(entry.Text, LongestLine)) with { Detail = entry.Level });
        if (page.Source == EventSource.Tv)
            changes.Raise();
    }

    private void Record(string? userContext, RequestOutcome request)
    {
        Sent.Finish(request);
        if (Sent.IsWanted)
            changes.Raise();
        if (pages.FirstIn(userContext) is not { } page)
            return;
        request = request with
        {
            IsStubbed = stubs.Server.Handles(request.Url),
            WasHeld = Writes?.WasHeld(request.Method, request.Url) == true,
        };
        foreach (var (name, value) in RequestNote.OwnHeadersOf(request))
            secrets.AddHeader(name, value);
        var note = RequestNote.Of(request);
        events.Add(
            page.Event(EventKind.Request, $"{request}") with
            {
                Request = request with { Headers = [] },
                Detail = note,
            }
        );
    }

    // Of a tab without a document, every check that something is absent would pass.
    private async Task<bool> AwaitQuietAsync(CancellationToken cancellation)
    {
        while (await Bridge.SettleAsync(changes, cancellation))
        {
            var changed = changes.Next;
            if (!HasLostPage)
                return true;
            await changed.WaitAsync(cancellation);
        }

        return false;
    }

    private sealed record Connection(Browser Browser, RequestRouter Requests, CastBridge Bridge, ReceiverSdk Sdk);
}
