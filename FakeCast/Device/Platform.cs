namespace CastAcceptance.FakeCast;

/// <summary>A device's <c>receiver-0</c>: it launches and stops apps, and keeps the volume.</summary>
internal sealed class Platform(FakeChromecast device)
{
    private readonly List<(Peer Sender, JsonNode? RequestId)> launchers = [];

    public Audience Audience { get; } = new(CastMessage.PlatformId);

    public DeviceVolume Volume { get; } = new(device.Options);

    public string BackdropSessionId { get; } = device.Network.Random.NewId();

    /// <summary>The app that runs, or is starting.</summary>
    public AppSession? Session { get; private set; }

    /// <summary>The session, once its app is ready.</summary>
    public AppSession? Running => Session is { IsReady: true } ? Session : null;

    public void Receive(Peer sender, CastMessage message)
    {
        if (CastJson.Parse(message.Payload) is not { } request)
            return;

        var what = $"{request.Text("type") ?? "a message"} on {message.Namespace}";
        if (message.Namespace == CastNamespaces.Receiver)
            Answer(sender, Handle(sender, request));
        else if (message.Namespace != CastNamespaces.Multizone)
            device.Note($"ignored {what}, which was sent to the platform and not to an app");
        else if (request.Text("type") == "GET_STATUS")
            Answer(sender, PlatformStatus.Multizone(device, request["requestId"]), CastNamespaces.Multizone);
        else
            device.Unsupported(what);
    }

    /// <summary>Starts an app in place of the running one.</summary>
    public void Start(
        string appId,
        Func<AppSession, IReceiverApp> create,
        string? sessionId = null,
        (Peer, JsonNode?)? launcher = null
    )
    {
        var replacing = Running is not null;
        End("CANCELLED");
        var session = Session = new AppSession(device, appId, sessionId ?? device.Network.Random.NewId(), create);
        if (replacing)
            Announce();
        if (launcher is { } waiting)
            launchers.Add(waiting);
        session.App.Start(launcher?.Item1.Id);
    }

    public void AppIsReady()
    {
        if (launchers.Count == 0)
            Announce();
        launchers.ForEach(launcher => Announce(launcher.RequestId));
        launchers.Clear();
    }

    /// <summary>Ends the app, and tells every sender.</summary>
    /// <param name="launchError">What to answer a LAUNCH that still waits for this app.</param>
    /// <param name="requestId">The STOP that asked for it.</param>
    public void Stop(string launchError = "CANCELLED", JsonNode? requestId = null)
    {
        End(launchError);
        Announce(requestId);
    }

    public void SetVolume(double? level, bool? muted, JsonNode? requestId = null)
    {
        Volume.Set(level, muted);
        Announce(requestId);
        Session?.App.DeviceVolumeChanged();
    }

    public void Announce(JsonNode? requestId = null) =>
        Audience.Broadcast(CastNamespaces.Receiver, PlatformStatus.Receiver(device, requestId).ToWire());

    private static void Answer(Peer sender, JsonObject? answer, string @namespace = CastNamespaces.Receiver)
    {
        if (answer is not null)
            sender.Send(CastMessage.PlatformId, @namespace, answer.ToWire());
    }

    private JsonObject? Handle(Peer sender, JsonObject request)
    {
        var id = request["requestId"];
        switch (request.Text("type"))
        {
            case "GET_STATUS":
                return PlatformStatus.Receiver(device, id);
            case "GET_APP_AVAILABILITY":
                return Availability(request);
            case "LAUNCH":
                return Launch(sender, request.Text("appId"), id);
            case "STOP"
                when request.Text("sessionId") is { Length: > 0 } named && named != (Session?.Id ?? BackdropSessionId):
                return Refusal.InvalidRequest(id, "INVALID_SESSION_ID");
            case "STOP":
                Stop(requestId: id);
                return null;
            case "SET_VOLUME" when request.Object("volume") is { } volume:
                SetVolume(volume.Number("level"), volume.Flag("muted"), id);
                return null;
            case "SET_VOLUME":
                return Refusal.InvalidRequest(id, "INVALID_PARAMS");
            default:
                return Refusal.InvalidRequest(id, "INVALID_COMMAND");
        }
    }

    private JsonObject? Launch(Peer sender, string? appId, JsonNode? id)
    {
        if (string.IsNullOrEmpty(appId))
            return Refusal.Error("LAUNCH_ERROR", id, "BAD_PARAMETER");
        if (device.FindApp(appId) is not { } create)
        {
            device.Note($"cannot launch \"{appId}\": that app is not registered, or is unavailable on this device");
            return Refusal.Error("LAUNCH_ERROR", id, "NOT_FOUND");
        }

        Answer(sender, CastJson.Message("LAUNCH_STATUS").With("status", "USER_ALLOWED").With("launchRequestId", id));
        if (Session?.AppId != appId)
            Start(appId, create, launcher: (sender, id));
        else if (Session.IsReady)
            Announce(id);
        else
            launchers.Add((sender, id));
        return null;
    }

    private void End(string launchError)
    {
        foreach (var (sender, id) in launchers)
            Answer(sender, Refusal.Error("LAUNCH_ERROR", id, launchError));
        launchers.Clear();

        var ending = Session;
        Session = null;
        ending?.End();
    }

    private JsonObject Availability(JsonObject request)
    {
        var availability = new JsonObject();
        foreach (var appId in request.Texts("appId"))
            availability[appId] = device.FindApp(appId) is null ? "APP_UNAVAILABLE" : "APP_AVAILABLE";
        var answer = new JsonObject { ["responseType"] = "GET_APP_AVAILABILITY", ["availability"] = availability };
        return answer.With("requestId", request["requestId"]);
    }
}
