namespace CastAcceptance.FakeCast;

/// <summary>A Cast device. Make one with <see cref="CastNetwork.AddDevice"/>. Thread-safe.</summary>
public sealed class FakeChromecast
{
    /// <summary>The app id of Google's Default Media Receiver.</summary>
    public const string DefaultMediaReceiverAppId = "CC1AD845";

    private readonly HashSet<string> unavailableApps;
    private bool linked = true;

    internal FakeChromecast(CastNetwork network, string name, DeviceOptions options)
    {
        Network = network;
        Name = name;
        Id = network.Random.NewId();
        Options = options;
        unavailableApps = new(options.UnavailableApps, StringComparer.OrdinalIgnoreCase);
        Switchboard = new Switchboard(this);
        Platform = new Platform(this);
        Remote = new DeviceRemote(this);
        Screen = new DeviceScreen(this);
        Model = DeviceModel.Named(options.Model) ?? network.Options.Model;
        HlsPlayer = options.HlsPlayer ?? network.Options.HlsPlayer;
    }

    /// <summary>A UUID that follows from the network's seed.</summary>
    public string Id { get; }

    /// <summary>The name that a viewer sees.</summary>
    public string Name { get; }

    /// <summary>The sort of device.</summary>
    public DeviceKind Kind => Options.Kind;

    /// <summary>What a device of this kind can do.</summary>
    public DeviceCapabilities Capabilities =>
        DeviceCapabilities.AudioOut
        | Kind switch
        {
            DeviceKind.Speaker => DeviceCapabilities.None,
            DeviceKind.Group => DeviceCapabilities.MultizoneGroup,
            _ => DeviceCapabilities.VideoOut,
        };

    /// <summary>Whether senders can find it: it is switched on and its link is up.</summary>
    public bool IsReachable => Network.Dispatcher.Read(() => IsOn && linked);

    /// <summary>What it is doing at this moment.</summary>
    public DeviceState State => Network.Dispatcher.Read(() => StateReader.Read(this));

    /// <summary>Its remote control.</summary>
    public DeviceRemote Remote { get; }

    /// <summary>The television that it is plugged into.</summary>
    public DeviceScreen Screen { get; }

    internal CastNetwork Network { get; }

    internal DeviceOptions Options { get; }

    internal bool IsOn { get; private set; } = true;

    /// <summary>The player of the running app, if that is one of our simulated ones.</summary>
    internal MediaPlayer? Player => Platform.Session?.App.Player;

    /// <summary>Why the last load failed. It outlives the app, and the next load that works clears it.</summary>
    internal string? LastLoadFailure { get; set; }

    /// <inheritdoc cref="Inspection.BadSubtitles"/>
    internal IReadOnlyList<(string? Address, string Why)> BadSubtitles { get; set; } = [];

    /// <summary>Of the last load that worked.</summary>
    internal IReadOnlyList<MediaWarning> MediaWarnings { get; set; } = [];

    /// <summary>Null if it may be any.</summary>
    internal DeviceModel? Model { get; set; }

    internal HlsPlayer HlsPlayer { get; set; }

    internal Switchboard Switchboard { get; }

    internal Platform Platform { get; }

    /// <summary>Cuts the device off from every sender. It plays on.</summary>
    public void DropLink() => ChangeReach("lost its link", () => linked = false);

    /// <summary>Lets senders find the device again after <see cref="DropLink"/>.</summary>
    public void RestoreLink() => ChangeReach("has its link back", () => linked = true);

    /// <summary>
    /// Breaks every sender's link, and lets them back at once. Chrome rides that out, and its pages stay in their sessions.
    /// </summary>
    /// <exception cref="InvalidOperationException">The device is switched off.</exception>
    public void BlipLink() =>
        Network.Dispatcher.Invoke(() =>
        {
            RequirePower();
            Note("lost its link for a moment");
            Switchboard.BreakAll();
        });

    /// <summary>Pulls the plug: the app is gone, and senders get no goodbye.</summary>
    public void SwitchOff() => ChangeReach("was switched off", () => IsOn = false);

    /// <summary>Starts the device, idle, after <see cref="SwitchOff"/>.</summary>
    public void SwitchOn() => ChangeReach("was switched on", () => IsOn = true);

    /// <summary>Decides whether this device can run an app that the network knows.</summary>
    public void SetAppAvailable(string appId, bool available) =>
        Network.Dispatcher.Invoke(() =>
        {
            if (available ? unavailableApps.Remove(appId) : unavailableApps.Add(appId))
                Network.Announce(Name, $"{(available ? "can" : "cannot")} run \"{appId}\"");
        });

    /// <summary>Ends the running app with no last word from it. Senders see the session end.</summary>
    /// <exception cref="InvalidOperationException">No app is running.</exception>
    public void CrashApp() => Network.Dispatcher.Invoke(() => RunningSession().Fail("it crashed"));

    /// <summary>Starts somebody else's app in place of whatever runs.</summary>
    /// <exception cref="InvalidOperationException">The device is switched off.</exception>
    public void TakeOver(string appName = "Another app", string appId = "0A0B0C0D") =>
        Network.Dispatcher.Invoke(() =>
        {
            RequirePower();
            Note($"was taken over by \"{appName}\"");
            var app = new ReceiverApp(Network.Dispatcher, appId, appName);
            Platform.Start(appId, session => new SimulatedApp(session, app));
        });

    /// <summary>Moves the session, with its id, queue and position, to another device. Senders can rejoin it there by id.</summary>
    /// <exception cref="InvalidOperationException">No app is running, or the other device cannot take it.</exception>
    public void TransferTo(FakeChromecast target) =>
        Network.Dispatcher.Invoke(() =>
        {
            var session = RunningSession();
            var isAvailable = target != this && target.Network == Network && target.IsReachable;
            if (!isAvailable || target.FindApp(session.AppId) is not { } create)
            {
                throw new ActionRefusedException(
                    $"\"{target.Name}\" cannot take over: "
                        + $"it must be another reachable device that can run \"{session.AppId}\"."
                );
            }

            Note($"transfers its stream to \"{target.Name}\"");
            target.Platform.Start(session.AppId, create, session.Id);
            if (Player is { } player)
                target.Player?.ContinueFrom(player);
            Platform.Stop();
        });

    /// <summary>Sends a message from the running app to all of its senders.</summary>
    /// <exception cref="InvalidOperationException">No app is running.</exception>
    public void Broadcast(string @namespace, string message) =>
        Network.Dispatcher.Invoke(() => RunningSession().Broadcast(@namespace, message));

    /// <summary>Opens a link. If the device is unreachable, <paramref name="closed"/> is called at once.</summary>
    internal CastLink Connect(string peerName, Action<CastMessage> receive, Action closed) =>
        Network.Dispatcher.Read(() => Switchboard.Connect(peerName, receive, closed));

    internal Func<AppSession, IReceiverApp>? FindApp(string appId) =>
        unavailableApps.Contains(appId) ? null : Network.Apps.Find(appId);

    internal AppSession RunningSession() =>
        Platform.Running ?? throw new ActionRefusedException($"\"{Name}\" is not running an app.");

    internal void RequirePower()
    {
        if (!IsOn)
            throw new ActionRefusedException($"\"{Name}\" is switched off.");
    }

    internal void Note(string text) => Network.Journal.Note(Name, text);

    internal void Problem(string text) => Network.Journal.Problem(Name, text);

    internal void Unsupported(string what) => Problem($"The fake device does not support {what}.");

    private void ChangeReach(string what, Action change) =>
        Network.Dispatcher.Invoke(() =>
        {
            var before = (IsOn, linked);
            change();
            if (before == (IsOn, linked))
                return;

            if (!IsReachable)
                Switchboard.BreakAll();
            if (!IsOn)
                Platform.Stop();
            Network.Announce(Name, what);
        });
}
