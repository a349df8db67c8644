namespace CastAcceptance.FakeCast;

/// <summary>One run of an app on a device, and the app's way to reach senders. Once it has ended, it does nothing.</summary>
internal sealed class AppSession
{
    private readonly HashSet<Peer> invisible = [];
    private string? statusText;
    private bool ended;

    public AppSession(FakeChromecast device, string appId, string id, Func<AppSession, IReceiverApp> create)
    {
        Device = device;
        AppId = appId;
        Id = id;
        Audience = new Audience(id);
        App = create(this);
    }

    public FakeChromecast Device { get; }

    public string AppId { get; }

    /// <summary>Both the session id and the transport id, as on current firmware.</summary>
    public string Id { get; }

    public Audience Audience { get; }

    public IEnumerable<Peer> Senders => Audience.Peers.Except(invisible);

    public IReceiverApp App { get; }

    public bool IsReady { get; private set; }

    public string StatusText => string.IsNullOrEmpty(statusText) ? App.DisplayName : statusText;

    public AppState State => new(AppId, App.DisplayName, Id, StatusText);

    public void Ready()
    {
        if (ended || IsReady)
            return;

        IsReady = true;
        Device.Platform.AppIsReady();
    }

    /// <summary>The app could not start, or has crashed.</summary>
    public void Fail(string why) => Finish($"\"{App.DisplayName}\" failed: {why}", "SYSTEM_ERROR");

    public void Quit() => Finish($"\"{App.DisplayName}\" closed", "CANCELLED");

    public void SetStatusText(string? text)
    {
        var before = StatusText;
        statusText = text;
        if (IsReady && StatusText != before)
            Device.Platform.Announce();
    }

    public void Send(string senderId, string @namespace, string payload) =>
        Audience.Peers.FirstOrDefault(peer => peer.Id == senderId)?.Send(Id, @namespace, payload);

    public void Broadcast(string @namespace, string payload) => Audience.Broadcast(@namespace, payload);

    /// <summary>An invisible connection hears the app's broadcasts, and does not count as a sender.</summary>
    public void Join(Peer peer, string userAgent, bool isInvisible)
    {
        if (!Audience.Add(peer))
            return;
        if (isInvisible)
            invisible.Add(peer);
        else
            App.SenderConnected(peer.Id, userAgent);
    }

    public void Leave(Peer peer, bool onPurpose)
    {
        if (Audience.Remove(peer) && !invisible.Remove(peer))
            App.SenderDisconnected(peer.Id, onPurpose);
    }

    public void Receive(Peer peer, CastMessage message)
    {
        if (App.Namespaces.Contains(message.Namespace))
            App.Receive(peer.Id, message.Namespace, message.Payload);
        else
            Device.Note($"ignored a message on {message.Namespace}, which \"{App.DisplayName}\" does not listen to");
    }

    public void End()
    {
        ended = true;
        IsReady = false;
        Audience.Dismiss();
        App.Stop();
    }

    private void Finish(string note, string launchError)
    {
        if (ended)
            return;

        Device.Note(note);
        Device.Platform.Stop(launchError);
    }
}
