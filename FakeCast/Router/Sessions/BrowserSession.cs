namespace CastAcceptance.FakeCast;

/// <summary>An app that runs on a device, with the pages of this browser that are connected to it.</summary>
internal sealed class BrowserSession(MediaRouter router, Sink sink, RunningApp app)
{
    private const string ControlsId = "sender-controls";

    private readonly List<SessionClient> clients = [];
    private MediaStatusCache media = new(app.SessionId);

    // Documents that went away without leaving. They still count for auto-join.
    private readonly Dictionary<PageIdentity, CastSource> absent = [];

    // Chrome does not forget a page that has closed its connection, and so never lets it in again.
    private readonly HashSet<string> hungUp = [];

    // A connection that has closed is still told of the end.
    private readonly List<SessionClient> closed = [];

    public Sink Sink => sink;

    public RunningApp App { get; private set; } = app;

    public PageIdentity? LaunchedBy { get; private set; }

    public IEnumerable<PageIdentity> Senders => clients.Select(client => client.Page.Identity).Concat(absent.Keys);

    public bool HasClient(string clientId) =>
        clients.Exists(client => client.Id == clientId) || hungUp.Contains(clientId);

    public JsonObject Describe() => App.Describe(sink.Device).With("media", media.Last?.Copy());

    /// <summary>Chrome's own media controls follow every session, so it knows the media whether or not a page is there.</summary>
    public void Watch()
    {
        if (sink.Session == this)
            RequestStatus(ControlsId);
    }

    /// <summary>Chrome takes a second tab's launch for a new session, and so knows no media for it yet.</summary>
    public void NoteLaunch(PageIdentity page)
    {
        if (LaunchedBy is not null)
            media = new(App.SessionId);
        LaunchedBy = page;
    }

    public void Admit(PresentationCall call, string presentationId, bool launched)
    {
        if (!call.Page.IsOpen)
        {
            absent[call.Page.Identity] = call.Source;
            return;
        }

        // A page that launches the app to which it is already joined moves to the new connection.
        foreach (var earlier in clients.FindAll(each => each.Id == call.Source.ClientId))
            Remove(earlier);
        var client = new SessionClient(this, call);
        clients.Add(client);
        sink.Channel.Connect(client.Id, App.TransportId, isVisible: true);
        client.Open(presentationId, then: () =>
        {
            if (launched)
                client.Send("receiver_action", ReceiverAction("cast"));
            client.Greet(then: () =>
            {
                if (!launched)
                    return;
                client.Send("update_session", Describe());
                RequestStatus(client.Id);
            });
        });
    }

    public void Update(RunningApp updated)
    {
        App = updated;
        foreach (var client in Listening(CastMessage.Everyone))
            client.Send("update_session", Describe());
    }

    /// <summary>Returns the request's id.</summary>
    public int SendMediaRequest(string senderId, JsonObject request)
    {
        var id = router.NextRequestId();
        SendToApp(senderId, CastNamespaces.Media, request.With("requestId", id).ToWire());
        return id;
    }

    /// <inheritdoc cref="DeviceChannel.Send"/>
    public bool SendToApp(string senderId, string @namespace, string payload) =>
        sink.Channel.Send(new(senderId, App.TransportId, @namespace, payload));

    public void Receive(CastMessage message, JsonObject? body)
    {
        if (message.Namespace == CastNamespaces.Media)
            ReceiveMedia(message.DestinationId, body ?? []);
        else if (message is { Binary: null, Namespace: not (CastNamespaces.Connection or CastNamespaces.Heartbeat) })
            Listening(message.DestinationId).ForEach(client => client.Send("app_message", AppMessage(message)));
    }

    /// <summary>Closes every client whose own policy links it to the leaver. Under <c>page_scoped</c> that is nobody.</summary>
    public void Leave(SessionClient leaver)
    {
        Disconnect(leaver);
        foreach (var client in clients.FindAll(each => each.Source.Links(each.Page.Identity, leaver.Page.Identity)))
            Close(client, "closed");
        foreach (var (page, source) in absent.ToList())
        {
            if (source.Links(page, leaver.Page.Identity))
                absent.Remove(page);
        }
    }

    public void Close(SessionClient client, string reason)
    {
        Disconnect(client);
        Remove(client);
        client.SendEvent("close", new() { ["reason"] = reason });
        closed.Add(client);
    }

    /// <summary>The page has closed its connection.</summary>
    public void HangUp(SessionClient client)
    {
        Disconnect(client);
        Abandon(client);
        hungUp.Add(client.Id);
        closed.Add(client);
    }

    /// <summary>The document has gone. The device is not told.</summary>
    public void Abandon(SessionClient client)
    {
        Remove(client);
        absent[client.Page.Identity] = client.Source;
    }

    /// <summary>Only a stop made by the browser warns the pages first.</summary>
    public void StopFromBrowser(Action? then = null)
    {
        foreach (var client in Listening(CastMessage.Everyone))
            client.Send("receiver_action", ReceiverAction("stop"));
        sink.Channel.Request(new() { ["type"] = "STOP", ["sessionId"] = App.SessionId }, Sink.RequestTimeout, answer =>
        {
            // Any answer counts, a refusal too.
            if (answer is not null)
                sink.Disown(this);
            then?.Invoke();
        });
    }

    public void End()
    {
        sink.Channel.ForgetConnectionsTo(App.TransportId);
        foreach (var client in clients.ToList())
        {
            Remove(client);
            client.SendEvent("terminate", []);
            router.Availability.Remember(client.Page, this);
        }

        foreach (var client in closed.Where(each => each.IsGreeted))
            client.SendEvent("terminate", []);
    }

    private void ReceiveMedia(string destination, JsonObject message)
    {
        switch (message.Text("type"))
        {
            case "MEDIA_STATUS":
                media.Translate(message);
                destination = CastMessage.Everyone;
                break;
            case "LOAD_FAILED"
            or "LOAD_CANCELLED"
            or "INVALID_REQUEST"
            or "INVALID_PLAYER_STATE" when destination != CastMessage.Everyone:
                break;
            default:
                // Chrome drops the rest, ERROR and the QUEUE_ replies among them.
                return;
        }

        foreach (var client in Listening(destination))
            client.Send("v2_message", message.Copy(), client.Requests.TakeNumberOf(message.Number("requestId")));
    }

    private List<SessionClient> Listening(string destination) =>
        clients.FindAll(client =>
            client.IsGreeted && (destination == CastMessage.Everyone || destination == client.Id)
        );

    private void RequestStatus(string senderId)
    {
        if (App.Speaks(CastNamespaces.Media))
            SendMediaRequest(senderId, new() { ["type"] = "GET_STATUS" });
    }

    private void Disconnect(SessionClient client) => sink.Channel.Close(client.Id, App.TransportId);

    private void Remove(SessionClient client)
    {
        clients.Remove(client);
        client.Detach();
    }

    private JsonObject AppMessage(CastMessage message) =>
        new()
        {
            ["sessionId"] = App.SessionId,
            ["namespaceName"] = message.Namespace,
            ["message"] = message.Payload,
        };

    private JsonObject ReceiverAction(string action) =>
        new() { ["receiver"] = RunningApp.DescribeReceiver(sink.Device, null), ["action"] = action };
}
