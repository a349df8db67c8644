namespace CastAcceptance.FakeCast;

/// <summary>An app as the device sees it. Every call comes on the dispatcher; it answers through its <see cref="AppSession"/>.</summary>
internal interface IReceiverApp
{
    string DisplayName { get; }

    /// <summary>The namespaces that it listens to. They must be complete by the time that it is ready.</summary>
    IReadOnlyCollection<string> Namespaces { get; }

    /// <summary>Its player, if that is our simulated one, whose state a test can force.</summary>
    MediaPlayer? Player => null;

    /// <summary>Whether it has media that <see cref="Press"/> could control.</summary>
    bool HasMedia { get; }

    /// <summary>Completes a device's state with what the app plays.</summary>
    DeviceState AddMediaTo(DeviceState state);

    /// <summary>Serves a media request from the device's own controls. It fills in the media session's id.</summary>
    void Press(JsonObject request);

    /// <summary>Begins starting. Now or later, it calls <see cref="AppSession.Ready"/> or <see cref="AppSession.Fail"/>.</summary>
    void Start(string? launchingSenderId);

    void Receive(string senderId, string @namespace, string payload);

    void Stop();

    void SenderConnected(string senderId, string userAgent) { }

    /// <summary>One that leaves on purpose has said goodbye, as opposed to losing its link.</summary>
    void SenderDisconnected(string senderId, bool onPurpose) { }

    void DeviceVolumeChanged() { }

    void VisibilityChanged();

    void StandbyChanged() { }
}
