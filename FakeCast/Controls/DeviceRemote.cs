namespace CastAcceptance.FakeCast;

/// <summary>
/// Changes a device from its own side, as a viewer on the sofa or the player itself would. Faults do not apply to the
/// change, only to the statuses that follow it. A control that cannot work just now throws
/// <see cref="InvalidOperationException"/>.
/// </summary>
public sealed class DeviceRemote
{
    private readonly FakeChromecast device;

    internal DeviceRemote(FakeChromecast device) => this.device = device;

    /// <summary>Plays.</summary>
    public void Play() => Press("PLAY");

    /// <summary>Pauses.</summary>
    public void Pause() => Press("PAUSE");

    /// <summary>Goes to a position, or as near to it as the media allows.</summary>
    public void Seek(TimeSpan position) => Press("SEEK", new() { ["currentTime"] = position.TotalSeconds });

    /// <summary>Stops the media, and leaves the app running.</summary>
    public void Stop() => Press("STOP");

    /// <summary>Goes to the next item of the queue.</summary>
    public void Next() => Press("QUEUE_NEXT");

    /// <summary>Goes to the previous item of the queue.</summary>
    public void Previous() => Press("QUEUE_PREV");

    /// <summary>Skips the ad on the screen.</summary>
    public void SkipAd() => Press("SKIP_AD");

    /// <summary>Sets the speed, from 0.5 to 2.</summary>
    public void SetPlaybackRate(double rate) => Press("SET_PLAYBACK_RATE", new() { ["playbackRate"] = rate });

    /// <summary>Turns these tracks on, and all others off.</summary>
    public void SelectTracks(params int[] trackIds) =>
        Press("EDIT_TRACKS_INFO", new() { ["activeTrackIds"] = trackIds.ToJson() });

    /// <summary>Sets what the queue does when an item ends.</summary>
    public void SetRepeatMode(RepeatMode mode) =>
        WithMedia(player =>
        {
            player.Queue.Repeat(mode);
            player.Report();
            player.Playback?.Plan();
        });

    /// <summary>Sets the device's volume, from 0 to 1. A device with a fixed volume ignores it.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The level is out of that range.</exception>
    public void SetVolume(double level)
    {
        if (level is not (>= 0 and <= 1))
            throw new ArgumentOutOfRangeException(nameof(level), level, "A volume is between 0 and 1.");

        ChangeVolume(level, null);
    }

    /// <summary>Mutes or unmutes the device. A device with a fixed volume ignores it.</summary>
    public void SetMuted(bool muted) => ChangeVolume(null, muted);

    /// <summary>Ends the item as if it had played out, without its remaining ads. A queue moves on.</summary>
    public void Finish() => WithPlayback(player => player.FinishItem());

    /// <summary>Closes the app, which ends the session for every sender.</summary>
    public void CloseApp() => device.Network.Dispatcher.Invoke(() => device.RunningSession().Quit());

    /// <summary>
    /// Puts the player in a state, and reports it. Idle ends the media session, queue and all. Buffering lasts until
    /// the next play or pause.
    /// </summary>
    /// <param name="idleReason">The reason that goes with an idle state. Null gives none.</param>
    /// <exception cref="ArgumentException">There is a reason, and the state is not idle.</exception>
    public void Force(PlayerState state, IdleReason? idleReason = null)
    {
        if (state != PlayerState.Idle && idleReason is not null)
        {
            var why = $"Only an idle player has an idle reason, not one that is {state.ToWire()}.";
            throw new ArgumentException(why, nameof(idleReason));
        }

        if (state == PlayerState.Idle)
            WithMedia(player => player.End(idleReason));
        else
            WithPlayback(player => player.ReportState(state));
    }

    /// <summary>Serves any media request as the device's own. It fills in <c>requestId</c> and <c>mediaSessionId</c>.</summary>
    /// <param name="type">Such as <c>QUEUE_SHUFFLE</c>.</param>
    /// <param name="fields">The rest of the request.</param>
    public void Press(string type, JsonObject? fields = null) =>
        device.Network.Dispatcher.Invoke(() =>
        {
            var app = device.Platform.Session?.App is { HasMedia: true } running ? running : throw NoMedia();
            app.Press((fields?.Copy() ?? []).With("type", type).With("requestId", 0));
        });

    /// <inheritdoc cref="Playback.NearEnd"/>
    internal void NearEnd(double seconds) => WithPlayback(player => player.Playback!.NearEnd(seconds));

    private void ChangeVolume(double? level, bool? muted) =>
        device.Network.Dispatcher.Invoke(() =>
        {
            device.RequirePower();
            device.Platform.SetVolume(level, muted);
        });

    private void WithPlayback(Action<MediaPlayer> control) =>
        WithMedia(player => control(player.Playback is null ? throw NoMedia() : player));

    private void WithMedia(Action<MediaPlayer> control) =>
        device.Network.Dispatcher.Invoke(() =>
            control(device.Player is { Queue.Current: not null } player ? player : throw NoMedia())
        );

    private InvalidOperationException NoMedia() =>
        device.Platform.Session?.App is { Player: null, HasMedia: true }
            ? new($"\"{device.Name}\" runs a receiver page, whose player cannot be forced. Send it a request instead.")
            : new($"\"{device.Name}\" has no media to control. Its state: {device.State}.");
}
