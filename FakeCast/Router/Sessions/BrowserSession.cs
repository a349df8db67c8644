using System.Text.Json.Nodes;

namespace CastAcceptance.FakeCast;

/// <summary>An app that runs on a device, with the pages of this browser that are connected to it.</summary>
internal sealed class BrowserSession(MediaRouter router, Sink sink, RunningApp app)
{
    private readonly List<SessionClient> clients = [];
    private readonly MediaStatusCache media = new(app.SessionId);

    // Documents that went away without leaving. They still count for auto-join.
    private readonly Dictionary<PageIdentity, CastSource> absent = [];

    public Sink Sink => sink;

    public RunningApp App { get; private set; } = app;

    public PageIdentity? LaunchedBy { get; set; }

    public IEnumerable<PageIdentity> Senders => clients.Select(client => client.Page.Identity).Concat(absent.Keys);

    public bool HasClient(string clientId) => clients.Exists(client => client.Id == clientId);

    public JsonObject Describe() => App.Describe(sink.Device).With("media", media.Last?.Copy());

    public void Admit(PresentationCall call, bool launched)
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
        sink.Channel.Connect(client.Id, App.TransportId);
        client.Open(then: () =>
        {
            if (launched)
                client.Send("receiver_action", ReceiverAction("cast"));

            // Assumed: Chrome's own media controls know the media of a session that it did not launch. Asking stands in
            // for them.
            var ask = App.Speaks(CastNamespaces.Media) && (launched || media.Last is null);
            if (launched || !ask)
                client.Greet();
            else
                router.Network.Dispatcher.PostLast(client.Greet);
            if (ask)
                SendMediaRequest(client, new() { ["type"] = "GET_STATUS" });
        });
    }

    public void Update(RunningApp updated)
    {
        App = updated;
        foreach (var client in Listening(CastMessage.Everyone))
            client.Send("update_session", Describe());
    }

    /// <summary>Returns the request's id.</summary>
    public int SendMediaRequest(SessionClient client, JsonObject request)
    {
        var id = router.NextRequestId();
        SendToApp(client, CastNamespaces.Media, request.With("requestId", id).ToWire());
        return id;
    }

    public void SendToApp(SessionClient client, string @namespace, string payload) =>
        sink.Channel.Send(new(client.Id, App.TransportId, @namespace, payload));

    public void Receive(CastMessage message, JsonObject? body)
    {
        if (message.Namespace == CastNamespaces.Media)
        {
            if (body is not null)
                ReceiveMedia(message.DestinationId, body);
        }
        else if (
            message.Binary is null
            && message.Namespace is not (CastNamespaces.Connection or CastNamespaces.Heartbeat)
        )
        {
            foreach (var client in Listening(message.DestinationId))
            {
                client.Send(
                    "app_message",
                    new()
                    {
                        ["sessionId"] = App.SessionId,
                        ["namespaceName"] = message.Namespace,
                        ["message"] = message.Payload,
                    }
                );
            }
        }
    }

    /// <summary>
    /// Closes every client whose own policy links it to the leaver. Under <c>page_scoped</c> that is nobody.
    /// </summary>
    public void Leave(SessionClient leaver)
    {
        Disconnect(leaver);
        foreach (
            var client in clients.FindAll(client => client.Source.Links(client.Page.Identity, leaver.Page.Identity))
        )
        {
            Close(client, "closed");
        }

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
        client.Tell("close", new() { ["reason"] = reason });
    }

    /// <summary>The page has closed its connection.</summary>
    public void HangUp(SessionClient client)
    {
        Disconnect(client);
        Abandon(client);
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
        sink.Channel.Request(new() { ["type"] = "STOP", ["sessionId"] = App.SessionId }, Sink.RequestTimeout, _ =>
            then?.Invoke()
        );
    }

    public void End()
    {
        sink.Channel.ForgetConnectionsTo(App.TransportId);
        foreach (var client in clients.ToList())
        {
            Remove(client);
            client.Tell("terminate", []);
            router.Availability.Remember(client.Page, this);
        }
    }

    private void ReceiveMedia(string destination, JsonObject message)
    {
        switch (message.Text("type"))
        {
            case "MEDIA_STATUS":
                media.Translate(message);
                destination = CastMessage.Everyone;
                break;
            case "LOAD_FAILED" or "LOAD_CANCELLED" or "INVALID_REQUEST" or "INVALID_PLAYER_STATE":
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

    private void Disconnect(SessionClient client)
    {
        sink.Channel.Close(client.Id, App.TransportId);

        // With no connection left, the app's broadcasts no longer arrive.
        if (!sink.Channel.IsConnectedTo(App.TransportId))
            media.Clear();
    }

    private void Remove(SessionClient client)
    {
        clients.Remove(client);
        client.Detach();
    }

    private JsonObject ReceiverAction(string action) =>
        new() { ["receiver"] = RunningApp.DescribeReceiver(sink.Device, null), ["action"] = action };
}
