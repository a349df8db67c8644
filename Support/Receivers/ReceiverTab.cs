namespace CastAcceptance.Support;

/// <summary>A receiver page, in a user context of its own in the scenario's browser.</summary>
/// <param name="label">What messages call it, such as <c>receiver on "Kitchen TV"</c>.</param>
/// <param name="peer">Where its socket leads.</param>
/// <param name="browser">Where it opens.</param>
/// <param name="waiter">Woken when it logs something.</param>
/// <param name="log">Keeps what it logs.</param>
internal sealed class ReceiverTab(string label, IIpcPeer peer, ScenarioBrowser browser, Waiter waiter, PageLog log)
{
    private readonly ConcurrentDictionary<Frame, BridgedSocket> sockets = new();
    private readonly TaskCompletionSource created = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private volatile Tab? tab;
    private string? userContext;
    private Screenshot? lastPicture;

    public string Label => label;

    public IIpcPeer Peer => peer;

    public PageLog Log => log;

    /// <summary>Null before the page opens, and after it has closed.</summary>
    public Tab? Tab => tab;

    /// <summary>Why the page could not be opened, if it could not.</summary>
    public string? OpenProblem { get; set; }

    public bool HasSocket => sockets.Values.Any(socket => socket.HasOpened);

    private AutomationSession Session => browser.Session;

    /// <summary>
    /// Returns why the page could not be opened, or null once its document has arrived or is no longer wanted.
    /// </summary>
    public async Task<string?> OpenAsync(Uri url, Task over)
    {
        Tab opened;
        try
        {
            tab = opened = await CreateAsync(url);
        }
        finally
        {
            created.SetResult();
        }

        if (await opened.NavigateAsync(url.AbsoluteUri, waiter.PageLoadLimit) is { } refusal)
            return refusal;
        while (waiter.Changes.Next is var changed && !over.IsCompleted)
        {
            if (opened.Top is { } top)
                return (await opened.QueryAsync<LoadProgress>(top, "load"))?.Problem;
            await Task.WhenAny(changed, over);
        }

        return null;
    }

    /// <summary>Null while something is loading. A page that has closed does nothing.</summary>
    public async Task<long?> ReadActivityAsync() =>
        tab is not { } open ? 0
        : (await open.GatherAsync<string>("unfetchedScripts")).Count > 0 ? null
        : await open.CountDownloadsAsync();

    public async Task<Screenshot?> PhotographAsync() =>
        (tab is { } open ? await open.TryScreenshotAsync($"The {label}") : null) ?? lastPicture;

    /// <param name="keepPicture">Whether a later failure may want to show the page as it was.</param>
    public async Task CloseAsync(bool keepPicture)
    {
        await created.Task;
        if (keepPicture)
            lastPicture = await PhotographAsync();
        tab = null;
        if (Interlocked.Exchange(ref userContext, null) is not { } closing)
            return;

        Session.Documents.TransportMessage -= Receive;
        Session.Documents.Closed -= Forget;
        Session.Events.Logged -= Keep;
        foreach (var socket in sockets.Values)
            socket.Document.Close();
        await Session.RemoveUserContextAsync(closing);
    }

    private async Task<Tab> CreateAsync(Uri url)
    {
        browser.ShareHost(url);
        await browser.RerouteHostsAsync();
        var made = userContext = await Session.CreateUserContextAsync();
        Session.Documents.TransportMessage += Receive;
        Session.Documents.Closed += Forget;
        Session.Events.Logged += Keep;
        browser.Bridge.AddReceiver(made, url, () => sockets.Values.Select(socket => socket.Document));
        await browser.PrepareAsync(made);
        var identity = DeviceIdentity.Of(peer);
        var script = BridgedSocket.PreloadScript(identity.Display);
        await Session.RunAsync(
            (protocol, cancellation) => protocol.AddScriptToUserContextAsync(made, script, cancellation)
        );
        var opened = await Tab.OpenAsync(Session, made);
        await opened.EmulateDeviceAsync(identity.UserAgent, identity.Width, identity.Height);
        return opened;
    }

    private void Receive(Frame frame, string message)
    {
        if (frame.UserContext == userContext && message.StartsWith(BridgedSocket.Prefix, StringComparison.Ordinal))
            sockets.GetOrAdd(frame, _ => new(Session, frame, peer)).Receive(message[BridgedSocket.Prefix.Length..]);
    }

    private void Forget(Frame frame)
    {
        if (sockets.TryRemove(frame, out var socket))
            socket.DocumentClosed();
    }

    private void Keep(PageLogEntry entry)
    {
        if (entry.UserContext != userContext)
            return;
        Log.Add(entry);
        waiter.Changes.Raise();
    }
}
