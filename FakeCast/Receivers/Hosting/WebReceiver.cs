namespace CastAcceptance.FakeCast;

/// <summary>One run of a receiver page: plays the platform's side of its IPC socket.</summary>
internal sealed class WebReceiver(AppSession session, ReceiverPage page) : IReceiverApp, IIpcPeer
{
    // Every page lists it, and no logged RECEIVER_STATUS did.
    private const string Inject = CastNamespaces.Google + "inject";
    private const string RemoteSender = "0:remote";

    private readonly TaskCompletionSource stopped = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly Dictionary<string, string> userAgents = [];
    private IDisposable? deadline;
    private IIpcSocket? socket;
    private string? launcher;
    private bool greeted;

    public AppSession Session => session;

    public ReceiverPage Page => page;

    public string DisplayName => "Custom Receiver";

    public IReadOnlyCollection<string> Namespaces { get; private set; } = [];

    public ReportedMedia Media { get; } = new();

    /// <summary>Null if nobody sees into the page, so that there is only its word.</summary>
    public IPageMedia? Played { get; set; }

    /// <summary>The device's state by the page's word alone.</summary>
    public DeviceState Told => Device.Network.Dispatcher.Read(() => Media.AddTo(StateReader.WithoutMedia(Device)));

    public bool HasMedia => Told.MediaSessionId is not null;

    /// <summary>Whether it has said that it is ready. It may have stopped since.</summary>
    public bool HasStarted { get; private set; }

    public SessionRecorder Recorder { get; } = new();

    public Task Stopped => stopped.Task;

    /// <summary>Whether a TV page should open it now.</summary>
    public bool WantsBrowser { get; private set; }

    private FakeChromecast Device => session.Device;

    public void Start(string? launchingSenderId)
    {
        launcher = launchingSenderId;
        Device.Note($"opens {page}, and waits for it to say that it is ready");

        // The page runs in real time even where the network's clock stands still.
        deadline = Device.Network.Clock.ScheduleOnBoth(page.ReadyLimit, TimeProvider.System, GiveUp);
        page.Open(this);
    }

    public void Receive(string senderId, string @namespace, string payload) => Send(new(@namespace, senderId, payload));

    public DeviceState AddMediaTo(DeviceState state) => Played?.Correct(Media.AddTo(state)) ?? Media.AddTo(state);

    public void Press(JsonObject request) =>
        Receive(RemoteSender, CastNamespaces.Media, request.With("mediaSessionId", Media.SessionId).ToWire());

    public void SenderConnected(string senderId, string userAgent) =>
        SendSystem(SystemMessages.SenderConnected(senderId, userAgents[senderId] = userAgent));

    public void SenderDisconnected(string senderId, bool onPurpose)
    {
        userAgents.Remove(senderId);
        SendSystem(SystemMessages.SenderDisconnected(senderId, onPurpose));
    }

    public void DeviceVolumeChanged() => SendSystem(SystemMessages.Volume(Device));

    public void VisibilityChanged() => SendSystem(SystemMessages.Visibility(Device));

    public void StandbyChanged() => SendSystem(SystemMessages.Standby(Device));

    public void Stop()
    {
        deadline?.Dispose();
        stopped.TrySetResult();
        Replace(null);
    }

    public void RequestBrowser() => Device.Network.Dispatcher.Invoke(() => WantsBrowser = true);

    public void Fail(string why) => Device.Network.Dispatcher.Invoke(() => session.Fail(why));

    public void Opened(IIpcSocket opened) =>
        Device.Network.Dispatcher.Invoke(() =>
        {
            if (Stopped.IsCompleted)
            {
                opened.Close();
                return;
            }

            WantsBrowser = false;
            Recorder.Start();
            Replace(opened);
        });

    public void Receive(IIpcSocket from, string text) =>
        Device.Network.Dispatcher.Invoke(() =>
        {
            if (from != socket)
                return;

            Recorder.Received(text);
            if (IpcFrame.Parse(text) is not { } frame)
            {
                Device.Problem(
                    "The receiver page sent a frame that is not JSON with the strings namespace, senderId and data."
                );
            }
            else if (frame.Namespace == IpcFrame.SystemNamespace)
            {
                HandleSystem(frame);
            }
            else
            {
                Forward(frame);
            }
        });

    // A page quits with no last word: it just closes the socket.
    public void Closed(IIpcSocket closed) =>
        Device.Network.Dispatcher.Invoke(() =>
        {
            if (closed != socket)
                return;

            if (session.IsReady)
                session.Quit();
            else
                session.Fail($"{page} closed its socket before it said that it was ready");
        });

    private void Replace(IIpcSocket? next)
    {
        var old = socket;
        (socket, greeted) = (next, false);
        old?.Close();
    }

    private void HandleSystem(IpcFrame frame)
    {
        Record(Boundary.FromReceiver, "receiver", Device.Name, frame);
        var message = CastJson.Parse(frame.Data);
        switch (frame.Type)
        {
            case "ready":
                Greet(message);
                break;
            case "setappstate":
                session.SetStatusText(message.Text("statusText"));
                break;
            case "setvolume":
                Device.Platform.SetVolume(message.Number("level"), message.Flag("muted"));
                break;
            case not "startheartbeat":
                // Google's library is updated without notice, and older firmware has to bear with it too.
                Device.Note($"ignored the receiver's system message \"{frame.Type}\"");
                break;
        }
    }

    private void Greet(JsonObject? ready)
    {
        deadline?.Dispose();
        HasStarted = greeted = true;
        Namespaces = [.. ready.Texts("activeNamespaces").Except([Inject])];
        session.SetStatusText(ready.Text("statusText"));
        foreach (var message in SystemMessages.Greeting(session, launcher))
            SendSystem(message);
        foreach (var (senderId, userAgent) in userAgents)
            SendSystem(SystemMessages.SenderConnected(senderId, userAgent));
        session.Ready();
    }

    private void Forward(IpcFrame frame)
    {
        if (frame.Namespace == CastNamespaces.Media)
            Media.Receive(frame.Data, Device);
        if (frame.SenderId is IpcFrame.Everyone or CastMessage.Everyone)
            session.Broadcast(frame.Namespace, frame.Data);
        else
            session.Send(frame.SenderId, frame.Namespace, frame.Data);
    }

    private void SendSystem(JsonObject message)
    {
        if (!greeted)
            return;

        var frame = IpcFrame.System(message);
        Record(Boundary.ToReceiver, Device.Name, "receiver", frame);
        Send(frame);
    }

    private void Record(Boundary boundary, string from, string to, IpcFrame frame) =>
        Device.Network.Journal.Record(
            new(boundary, from, to, Device.Name, frame.Namespace, frame.Type, frame.Data),
            null
        );

    private void Send(IpcFrame frame)
    {
        var text = frame.ToWire();
        Recorder.Sent(text);
        socket?.Send(text);
    }

    private void GiveUp()
    {
        if (!session.IsReady)
            session.Fail($"{page} did not say that it was ready within {Words.Number(page.ReadyLimit.TotalSeconds)} s");
    }
}
