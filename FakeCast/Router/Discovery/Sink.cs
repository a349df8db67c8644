namespace CastAcceptance.FakeCast;

/// <summary>A device as the browser knows it, which is only from its messages. It outlasts a short loss of the link.</summary>
internal sealed class Sink : IDisposable
{
    public static readonly TimeSpan RequestTimeout = TimeSpan.FromSeconds(5);

    /// <summary>Chrome tries a lost device three more times, at random intervals that come to about this.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(23);

    private readonly MediaRouter router;
    private IDisposable? givingUp;

    // Null while the first answer for that app is awaited.
    private readonly Dictionary<string, bool?> apps = [];

    public Sink(MediaRouter router, FakeChromecast device)
    {
        this.router = router;
        Device = device;
        Channel = new DeviceChannel(router, device, Receive, Broken);
        Reconnect();
    }

    public FakeChromecast Device { get; }

    public DeviceChannel Channel { get; }

    public BrowserSession? Session { get; private set; }

    /// <summary>Null until the device has said.</summary>
    public bool? Suits(CastSource source) =>
        Device.Capabilities.HasFlag(source.Capabilities) ? apps.GetValueOrDefault(source.AppId) : false;

    public void QueryAvailability(string appId)
    {
        apps.TryAdd(appId, null);
        var request = CastJson.Message("GET_APP_AVAILABILITY").With("appId", new JsonArray(appId));
        Channel.Request(request, RequestTimeout, answer =>
        {
            // A real answer is taken in with the device's other messages, so that it counts however late it comes.
            if (answer.Object("availability") is not null)
                return;
            apps[appId] ??= false;
            router.Availability.Report();
        });
    }

    /// <summary>Opens the link if it is down and the device is there. No page's connection to the app comes back by that.</summary>
    public void Reconnect()
    {
        if (Channel.IsOpen || !Device.IsReachable)
            return;
        givingUp?.Dispose();
        Channel.Open();
        Channel.Request(new() { ["type"] = "GET_STATUS" }, RequestTimeout, _ => { });
    }

    /// <summary>Ends the session for the pages although the app may run on, in which case it is met as a stranger's.</summary>
    public void Disown(BrowserSession session)
    {
        if (Session == session)
            EndSession();
    }

    public void Dispose()
    {
        givingUp?.Dispose();
        EndSession();
        Channel.Dispose();
    }

    private void Broken()
    {
        Reconnect();
        if (Channel.IsOpen)
            return;
        if (router.RealTime is not { } realTime || !router.Network.Devices.Contains(Device))
        {
            router.Lose(this);
            return;
        }

        givingUp = router.Network.Clock.ScheduleOnBoth(Patience, realTime, () =>
        {
            if (!Channel.IsOpen)
                router.Lose(this);
        });
    }

    private void Receive(CastMessage message, JsonObject? body)
    {
        if (message.SourceId == Session?.App.TransportId)
            Session.Receive(message, body);
        else if (message.Namespace == CastNamespaces.Receiver && body.Text("type") == "RECEIVER_STATUS")
            Follow(RunningApp.From(body.Object("status")));
        else if (message.Namespace == CastNamespaces.Receiver && body.Object("availability") is { } availability)
            Learn(availability);
    }

    private void Learn(JsonObject availability)
    {
        foreach (var (appId, answer) in availability)
            apps[appId] = answer.AsText() == "APP_AVAILABLE";
        router.Availability.Report();
    }

    private void Follow(RunningApp? app)
    {
        if (app is not null && app.SessionId == Session?.App.SessionId)
        {
            Session.Update(app);
            return;
        }

        EndSession();
        Session = app is null ? null : new BrowserSession(router, this, app);

        // Last, so that a page whose launch this answers has the session first.
        if (Session is { } begun)
            router.Network.Dispatcher.PostLast(begun.Watch);
        router.Availability.RevealTransfers();
    }

    private void EndSession()
    {
        Session?.End();
        Session = null;
    }
}
