namespace CastAcceptance.FakeCast;

/// <summary>The default media receiver, with whatever a <see cref="ReceiverApp"/> adds to it.</summary>
internal sealed class SimulatedApp(AppSession session, ReceiverApp script) : IReceiverApp
{
    private static readonly string[] BuiltIn = [CastNamespaces.Google + "cac", CastNamespaces.Google + "debugoverlay", CastNamespaces.Media];

    public ReceiverApp Script => script;

    public MediaReceiver Receiver { get; } = new(session, script);

    public string DisplayName => script.DisplayName;

    public IReadOnlyCollection<string> Namespaces => [.. BuiltIn.Union(script.Listeners.Keys)];

    public void Start(string? launchingSenderId)
    {
        Receiver.Player.WatchForIdleness();
        session.Ready();
    }

    public void Receive(string senderId, string @namespace, string payload)
    {
        if (@namespace == CastNamespaces.Media)
            Receiver.Receive(senderId, payload);
        else if (script.Listeners.TryGetValue(@namespace, out var listener))
            listener(new ReceivedMessage(session, senderId, @namespace, payload));
        else
            session.Device.Unsupported($"{Wire.TypeOf(payload) ?? "a message"} on {@namespace}");
    }

    public void VisibilityChanged()
    {
        if (session.Device.Screen.IsActiveInput == false && Receiver.Player.Playback?.State == PlayerState.Playing)
            session.Device.Remote.Pause();
    }

    public void Stop() => Receiver.Player.ShutDown();
}
