namespace CastAcceptance.Support;

/// <summary>A scenario's receiver pages: those that its devices launch, and those that it replays into.</summary>
internal sealed class HostedReceivers(
    ScenarioBrowser browser,
    CastNetwork network,
    PlayerUnderTest player,
    Waiter waiter,
    Photographer photographer,
    Secrets secrets,
    TimeSpan readyLimit
)
{
    private readonly ConcurrentQueue<(ReceiverTab Tab, Task Life)> opened = new();
    private readonly TaskCompletionSource ending = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>Oldest first, closed ones included.</summary>
    public IReadOnlyList<ReceiverTab> All => [.. opened.Select(each => each.Tab)];

    /// <summary>How long a page may take to say that it is ready.</summary>
    public TimeSpan ReadyLimit => readyLimit;

    /// <summary>From now on, launching the app opens this page. The address may be relative to the player's.</summary>
    public void Host(string appId, string address)
    {
        var page = new ReceiverPage(UrlOf(address), readyLimit, Launch);
        network.Apps.Host(appId, session => new WebReceiver(session, page));
    }

    /// <summary>Hosts this page under whichever app id a sender's page asks for, unless that app is another already.</summary>
    public void HostForPages(string address)
    {
        UrlOf(address);
        network.Journal.Added += entry =>
        {
            foreach (var source in CastTraffic.SourcesIn(entry).Where(each => !network.Apps.IsChosen(each.AppId)))
                Host(source.AppId, address);
        };
    }

    public Uri UrlOf(string address)
    {
        var url = player.UrlOf(address);
        browser.HostsReceiver = true;
        SettingRules.CheckUrl("A receiver's address", url);
        secrets.Learn(url);
        return new(url);
    }

    /// <summary>The page that opened last, on a device or else anywhere. A launch may still be on its way from the sender.</summary>
    public async Task<ReceiverTab> LatestAsync(FakeChromecast? device)
    {
        bool IsThere(ReceiverTab tab) => device is null || (tab.Peer as WebReceiver)?.Session.Device == device;
        var place = device is null ? "" : $" on \"{device.Name}\"";
        var opening = new Expectation<ReceiverTab?>($"No receiver page opened{place}", "A receiver page")
        {
            Look = () => Task.FromResult(All.LastOrDefault(IsThere)),
            Holds = tab => tab is not null,
            Describe = _ => device?.State.ToString() ?? "none",
            Advise = _ =>
                "Name the page of the app that the sender launches: Given the app \"ID\" is the receiver at \"URL\"",
        };
        return (await waiter.PrepareAsync(opening))!;
    }

    /// <summary>Keeps a page open until it has stopped or the scenario ends.</summary>
    /// <param name="stopped">Completes when the page is no longer wanted.</param>
    /// <param name="failed">Told why the page could not be opened.</param>
    public void Open(string label, IIpcPeer peer, Uri url, Task stopped, Action<string> failed)
    {
        var tab = new ReceiverTab(label, peer, browser, waiter, photographer);
        if (peer is WebReceiver app)
        {
            var hosted = new HostedPlayer(app, tab, player, waiter);
            app.Played = hosted;
            tab.MediaReported += hosted.Media.Report;
        }

        opened.Enqueue((tab, Task.Run(LiveAsync)));

        async Task LiveAsync()
        {
            var over = Task.WhenAny(stopped, ending.Task);
            _ = LoadAsync(tab, url, over, failed);
            await over;
            await tab.CloseAsync(keepPicture: !ending.Task.IsCompleted);
        }
    }

    /// <summary>Call this before the devices are switched off, or each page would be photographed for nothing.</summary>
    public Task CloseAsync()
    {
        ending.TrySetResult();
        return Task.WhenAll(opened.Select(each => each.Life));
    }

    private void Launch(WebReceiver app) =>
        Open($"receiver on \"{app.Session.Device.Name}\"", app, app.Page.Url, app.Stopped, why =>
            app.Fail($"{app.Page} cannot be opened: {why}")
        );

    private async Task LoadAsync(ReceiverTab tab, Uri url, Task over, Action<string> failed)
    {
        try
        {
            if (await tab.OpenAsync(url, over) is { } problem)
                failed(tab.OpenProblem = problem);
        }
        catch (Exception error)
        {
            // Nobody awaits this, and the launch must not hang for want of an answer.
            if (error is not (CheckFailedException or RefusedCommandException or BrowserLostException))
                network.Journal.Crashed(error);
            failed(error.Message);
        }
    }
}
