namespace CastAcceptance.FakeCast;

/// <summary>A Cast device. Make one with <see cref="CastNetwork.AddDevice"/>. Thread-safe.</summary>
public sealed class FakeChromecast
{
    /// <summary>The app id of Google's Default Media Receiver.</summary>
    public const string DefaultMediaReceiverAppId = "CC1AD845";

    private readonly HashSet<string> unavailableApps;
    private bool switchedOn = true;
    private bool linked = true;

    internal FakeChromecast(CastNetwork network, string name, DeviceOptions options)
    {
        Network = network;
        Name = name;
        Id = network.NewId();
        Kind = options.Kind;
        unavailableApps = new(options.UnavailableApps, StringComparer.OrdinalIgnoreCase);
        Switchboard = new Switchboard(this);
        Platform = new Platform(this, options);
    }

    /// <summary>A UUID that follows from the network's seed.</summary>
    public string Id { get; }

    /// <summary>The name that a viewer sees.</summary>
    public string Name { get; }

    /// <summary>The sort of device.</summary>
    public DeviceKind Kind { get; }

    /// <summary>What a device of this kind can do.</summary>
    public DeviceCapabilities Capabilities => DeviceCapabilities.AudioOut | Kind switch
    {
        DeviceKind.Speaker => DeviceCapabilities.None,
        DeviceKind.Group => DeviceCapabilities.MultizoneGroup,
        _ => DeviceCapabilities.VideoOut,
    };

    /// <summary>Whether senders can find it: it is switched on and its link is up.</summary>
    public bool IsReachable => Network.Read(() => switchedOn && linked);

    internal CastNetwork Network { get; }

    internal Switchboard Switchboard { get; }

    internal Platform Platform { get; }

    /// <summary>Cuts the device off from every sender. It plays on.</summary>
    public void DropLink() => ChangeReach("lost its link", () => linked = false);

    /// <summary>Lets senders find the device again after <see cref="DropLink"/>.</summary>
    public void RestoreLink() => ChangeReach("has its link back", () => linked = true);

    /// <summary>Pulls the plug: the app is gone, and senders get no goodbye.</summary>
    public void SwitchOff() => ChangeReach("was switched off", () => switchedOn = false);

    /// <summary>Starts the device, idle, after <see cref="SwitchOff"/>.</summary>
    public void SwitchOn() => ChangeReach("was switched on", () => switchedOn = true);

    /// <summary>Opens a link. If the device is unreachable, <paramref name="closed"/> is called at once.</summary>
    internal CastLink Connect(string peerName, Action<CastMessage> receive, Action closed) =>
        Network.Read(() => Switchboard.Connect(peerName, receive, closed));

    internal Func<AppSession, IReceiverApp>? FindApp(string appId) =>
        !unavailableApps.Contains(appId) && (appId == DefaultMediaReceiverAppId || Network.Options.RunUnknownApps)
            ? session => new SimulatedApp(session)
            : null;

    internal void Note(string text) => Network.Journal.Note(Name, text);

    private void ChangeReach(string what, Action change) => Network.Invoke(() =>
    {
        var before = (switchedOn, linked);
        change();
        if (before == (switchedOn, linked))
            return;

        if (!IsReachable)
            Switchboard.BreakAll();
        if (!switchedOn)
            Platform.Stop();
        Network.AnnounceDevices(Name, what);
    });
}
