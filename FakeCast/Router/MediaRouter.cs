namespace CastAcceptance.FakeCast;

/// <summary>
/// What Chrome does between pages and devices, for one browser profile: discovery, the picker, and joining.
/// Thread-safe.
/// </summary>
public sealed class MediaRouter : IDisposable, IMediaRouter
{
    private readonly List<Sink> sinks = [];
    private readonly List<PageConnection> pages = [];
    private readonly List<string> tabs = [];
    private int lastRequestId;
    private bool disposed;

    /// <summary>Starts looking for devices.</summary>
    /// <param name="name">What the journal calls this browser.</param>
    public MediaRouter(CastNetwork network, string name = "browser")
    {
        ArgumentNullException.ThrowIfNull(network);
        Network = network;
        Name = name;
        Availability = new Availability(this);
        network.Dispatcher.Invoke(() =>
        {
            // Devices broadcast their answers, so senders must not count from the same number.
            lastRequestId = network.Random.Next(1_000_000, 1_000_000_000);
            network.DevicesChanged += Discover;
            Discover();
        });
    }

    /// <summary>The open device picker, or null. If several tabs have one, the newest.</summary>
    internal CastDialog? Dialog => Network.Dispatcher.Read(() => Dialogs.LastOrDefault());

    ICastDialog? IMediaRouter.Dialog => Dialog;

    internal CastNetwork Network { get; }

    internal string Name { get; }

    /// <summary>
    /// With this, a device that is lost gets <see cref="Sink.Patience"/> to come back. Without, that wait is skipped, and
    /// pages are told at once.
    /// </summary>
    internal TimeProvider? RealTime { get; init; }

    internal Availability Availability { get; }

    internal List<CastDialog> Dialogs { get; } = [];

    internal IReadOnlyList<Sink> Sinks => sinks;

    internal IEnumerable<BrowserSession> Sessions => sinks.Select(sink => sink.Session).OfType<BrowserSession>();

    /// <summary>Casts a tab from the browser's own menu, with no request from its page.</summary>
    /// <exception cref="InvalidOperationException">The page has not set up casting, or the device cannot run its
    /// app.</exception>
    public void CastFromMenu(string tabId, string deviceName) =>
        Network.Dispatcher.Invoke(() =>
        {
            var request = pages
                .FindLast(page => page.Identity.TabId == tabId && page.DefaultRequest is not null)
                ?.DefaultRequest
                ?? throw new ActionRefusedException(
                    "The browser's menu would only mirror this tab, because its page has not initialized the Cast SDK. "
                        + "A player in a frame must also call chrome.cast.setPageContext(top)."
                );
            Launch(request, deviceName);
        });

    /// <summary>Stops whatever a device is running, from the browser's own menu.</summary>
    /// <exception cref="InvalidOperationException">The browser sees no app on that device.</exception>
    public void StopFromMenu(string deviceName) =>
        Network.Dispatcher.Invoke(() =>
        {
            var session = Sessions.FirstOrDefault(session => session.Sink.Device.Name == deviceName)
                ?? throw new ActionRefusedException(
                    $"The browser's menu shows nothing to stop on \"{deviceName}\". Casting now: "
                        + $"{Quote(Sessions.Select(each => each.Sink.Device))}."
                );
            session.StopFromBrowser();
        });

    /// <summary>Quits the browser. Apps play on.</summary>
    public void Dispose() =>
        Network.Dispatcher.Invoke(() =>
        {
            disposed = true;
            Network.DevicesChanged -= Discover;
            pages.ForEach(page => page.Dispose());
            Network.Dispatcher.Post(() => sinks.ToList().ForEach(Lose));
        });

    /// <summary>Connects one document. <paramref name="sendToPage"/> is called in order on the dispatcher, and must not block.</summary>
    internal PageConnection OpenPage(PageIdentity identity, Action<string> sendToPage) =>
        Network.Dispatcher.Read(() =>
        {
            if (!tabs.Contains(identity.TabId))
                tabs.Add(identity.TabId);
            var tab = tabs.IndexOf(identity.TabId) + 1;
            var page = new PageConnection(this, identity, tab == 1 ? "page" : $"page in tab {tab}", sendToPage);
            pages.Add(page);

            // A carrier can still report a document while the browser is quitting.
            if (disposed)
                page.Dispose();
            return page;
        });

    IPageLine IMediaRouter.OpenPage(PageIdentity identity, Action<string> sendToPage) => OpenPage(identity, sendToPage);

    internal void Forget(PageConnection page)
    {
        pages.Remove(page);
        Dialogs.RemoveAll(dialog => dialog.Page == page);
        Availability.Forget(page);
    }

    internal void Lose(Sink sink)
    {
        if (!sinks.Remove(sink))
            return;
        Availability.Report();
        sink.Dispose();
        Availability.RevealTransfers();
    }

    // Not from the network's seed, on which the ids of sessions depend.
    internal string NewId() => new Guid(NextRequestId(), 0, 0, new byte[8]).ToString();

    internal int NextRequestId() => ++lastRequestId;

    internal IEnumerable<FakeChromecast> DevicesFor(CastSource source) =>
        Network.Devices.Where(device => sinks.Exists(sink => sink.Device == device && sink.Suits(source) == true));

    internal BrowserSession? SessionOf(string tabId) =>
        pages.Where(page => page.Identity.TabId == tabId).SelectMany(page => page.Clients).LastOrDefault()?.Session;

    internal void OpenDialog(PresentationCall call)
    {
        // The request may name an app that no page has asked about yet.
        foreach (var sink in sinks.Where(sink => sink.Suits(call.Source) != true))
            sink.QueryAvailability(call.Source.AppId);
        Network.Dispatcher.PostLast(() =>
        {
            if (Dialogs.Exists(dialog => dialog.Page.Identity.TabId == call.Page.Identity.TabId))
            {
                call.Reject("OperationError", "This tab already has a Cast dialog open.");
            }
            else if (!DevicesFor(call.Source).Any())
            {
                call.Reject("NotFoundError", $"No device can run {call.Source.AppId}.");
            }
            else if (call.Page.IsOpen)
            {
                Dialogs.Add(new CastDialog(this, call));
                call.Page.Note($"shows the Cast dialog, with {Quote(DevicesFor(call.Source))}");
            }
        });
    }

    internal void Launch(PresentationCall call, string deviceName)
    {
        var offered = DevicesFor(call.Source).ToList();
        var device = offered.Find(device => device.Name == deviceName)
            ?? throw new ActionRefusedException(
                $"The browser does not offer \"{deviceName}\" for app {call.Source.AppId}. It offers: {Quote(offered)}."
            );
        call.Page.Note($"casts to \"{deviceName}\"");
        new Launch(this, call, device).Start();
    }

    internal void Join(PresentationCall call, string presentationId)
    {
        bool IsWanted(BrowserSession session) =>
            presentationId == "auto-join"
                ? session.Senders.Any(sender => call.Source.Links(call.Page.Identity, sender))
                : presentationId == $"cast-session_{session.App.SessionId}";

        var found = Sessions.FirstOrDefault(session => session.App.Is(call.Source.AppId) && IsWanted(session));
        if (found is null)
            call.Reject("NotFoundError", "There is no session to join.");
        else if (found.HasClient(call.Source.ClientId))
            call.Reject("NotFoundError", "This page is in that session already.");
        else
            found.Admit(call, presentationId, launched: false);
    }

    private void Discover()
    {
        if (disposed)
            return;
        sinks.ForEach(sink => sink.Reconnect());
        sinks.FindAll(sink => !sink.Channel.IsOpen && !Network.Devices.Contains(sink.Device)).ForEach(Lose);
        var unknown = Network.Devices.Except(sinks.Select(sink => sink.Device)).ToList();
        foreach (var device in unknown.Where(each => each.IsReachable))
            sinks.Add(new Sink(this, device));
        Availability.Refresh();
    }

    private static string Quote(IEnumerable<FakeChromecast> devices) =>
        string.Join(", ", devices.Select(device => $"\"{device.Name}\"").DefaultIfEmpty("none"));
}
