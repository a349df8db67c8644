namespace CastAcceptance.FakeCast;

/// <summary>The default media receiver, with whatever a <see cref="ReceiverApp"/> adds to it.</summary>
internal sealed class SimulatedApp(AppSession session, ReceiverApp script) : IReceiverApp
{
    private static readonly string[] BuiltIn =
    [
        CastNamespaces.Google + "cac",
        CastNamespaces.Google + "debugoverlay",
        CastNamespaces.Media,
    ];

    private readonly MediaReceiver receiver = new(session, script);

    public MediaPlayer Player => receiver.Player;

    public bool HasMedia => Player.Queue.Current is not null;

    public string DisplayName => script.DisplayName;

    public IReadOnlyCollection<string> Namespaces => [.. BuiltIn.Union(script.Listeners.Keys)];

    public void Start(string? launchingSenderId)
    {
        Player.WatchForIdleness();
        script.NamespacesChanged += Announce;
        session.Ready();
    }

    public void Receive(string senderId, string @namespace, string payload)
    {
        if (@namespace == CastNamespaces.Media)
            receiver.Receive(senderId, payload);
        else if (script.Listeners.TryGetValue(@namespace, out var listener))
            listener(new ReceivedMessage(session, senderId, @namespace, payload));
        else
            session.Device.Unsupported($"{CastJson.TypeOf(payload) ?? "a message"} on {@namespace}");
    }

    public void VisibilityChanged()
    {
        if (session.Device.Screen.IsActiveInput == false && Player.Playback?.State == PlayerState.Playing)
            session.Device.Remote.Pause();
    }

    public DeviceState AddMediaTo(DeviceState state) => StateReader.AddPlayer(state, Player);

    public void Press(JsonObject request)
    {
        string? refusal = null;
        request.With("mediaSessionId", Player.SessionId);
        receiver.Accept(new MediaRequest(request, answer => refusal = answer.Text("reason")));
        if (refusal is null)
            return;

        var what = $"\"{session.Device.Name}\" refused {request.Text("type")} with {refusal}";
        throw new ActionRefusedException($"{what}. Its state: {session.Device.State}.");
    }

    public void Stop()
    {
        script.NamespacesChanged -= Announce;
        Player.ShutDown();
    }

    private void Announce() => session.Device.Platform.Announce();
}
