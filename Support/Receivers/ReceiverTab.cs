namespace CastAcceptance.Support;

/// <summary>A receiver page, in a user context of its own in the scenario's browser.</summary>
/// <param name="label">What messages call it, such as <c>receiver on "Kitchen TV"</c>.</param>
internal sealed class ReceiverTab(
    string label,
    IIpcPeer peer,
    ScenarioBrowser browser,
    Waiter waiter,
    Photographer photographer
)
{
    private readonly ConcurrentDictionary<Frame, BridgedSocket> sockets = new();
    private readonly TaskCompletionSource created = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private volatile OpenPage? page;
    private string? userContext;

    /// <summary>A document has reported its media elements as JSON, or has gone.</summary>
    public event Action<Frame, string?>? MediaReported;

    public string Label => label;

    public IIpcPeer Peer => peer;

    public PageLog Log => new(waiter.Events, each => each.Context == userContext);

    /// <summary>Null before the page opens, and after it has closed.</summary>
    public Tab? Tab => page?.Tab;

    /// <summary>Why the page could not be opened, if it could not.</summary>
    public string? OpenProblem { get; set; }

    public bool HasSocket => sockets.Values.Any(socket => socket.HasOpened);

    private AutomationSession Session => browser.Session;

    /// <summary>Returns why the page could not be opened, or null once its document has arrived or is no longer wanted.</summary>
    public async Task<string?> OpenAsync(Uri url, Task over)
    {
        Tab opened;
        try
        {
            opened = await CreateAsync(url);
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
    public async Task<long?> ReadActivityAsync() => page is { } open ? await browser.Pages.ReadActivityAsync(open) : 0;

    /// <param name="keepPicture">Whether a later failure may want to show the page as it was.</param>
    public async Task CloseAsync(bool keepPicture)
    {
        await created.Task;
        if (page is { } open)
        {
            if (keepPicture)
                await photographer.TakeScreenshotAsync(open);
            browser.Pages.Remove(open.Tab);
        }

        page = null;
        if (userContext is null)
            return;

        Session.Documents.TransportMessage -= Receive;
        Session.Documents.Closed -= Forget;

        foreach (var socket in sockets.Values)
            socket.Document.Close();
        await Session.RemoveUserContextAsync(userContext);
    }

    private async Task<Tab> CreateAsync(Uri url)
    {
        browser.ShareHost(url);
        await browser.RerouteHostsAsync();
        var made = userContext = await Session.CreateUserContextAsync();
        Session.Documents.TransportMessage += Receive;
        Session.Documents.Closed += Forget;

        browser.Bridge.AddReceiver(made, url, () => sockets.Values.Select(socket => socket.Document));
        await browser.PrepareAsync(made);
        var identity = DeviceIdentity.Of(peer);
        foreach (
            var script in new[] { BridgedSocket.PreloadScript(identity.Display), PageScripts.Command("reportMedia") }
        )
        {
            await Session.RunAsync((protocol, token) => protocol.AddScriptToUserContextAsync(made, script, token));
        }
        var opened = await Tab.OpenAsync(Session, made);
        browser.Pages.Add(page = new(opened, label, EventSource.Tv, made));
        await opened.EmulateDeviceAsync(identity.UserAgent, identity.Width, identity.Height);
        return opened;
    }

    private void Receive(Frame frame, string message)
    {
        if (frame.UserContext != userContext)
            return;
        if (message.StartsWith(PlayedMedia.Prefix, StringComparison.Ordinal))
            MediaReported?.Invoke(frame, message[PlayedMedia.Prefix.Length..]);
        else if (message.StartsWith(BridgedSocket.Prefix, StringComparison.Ordinal))
            sockets.GetOrAdd(frame, _ => new(Session, frame, peer)).Receive(message[BridgedSocket.Prefix.Length..]);
    }

    private void Forget(Frame frame)
    {
        if (frame.UserContext == userContext)
            MediaReported?.Invoke(frame, null);
        if (sockets.TryRemove(frame, out var socket))
            socket.DocumentClosed();
    }
}
