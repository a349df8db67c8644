namespace CastAcceptance.FakeCast;

/// <summary>Takes a <see cref="DeviceState"/>.</summary>
internal static class StateReader
{
    public static DeviceState Read(FakeChromecast device) =>
        device.Platform.Running?.App.AddMediaTo(WithoutMedia(device)) ?? WithoutMedia(device);

    public static DeviceState WithoutMedia(FakeChromecast device)
    {
        var session = device.Platform.Running;
        return new DeviceState
        {
            IsOn = device.IsOn,
            IsReachable = device.IsReachable,
            App = session?.State,
            Senders = [.. session?.Senders.Select(peer => peer.Link.PeerName) ?? []],
            Volume = device.Platform.Volume.State,
            LastLoadFailure = device.LastLoadFailure,
            MediaWarnings = [.. device.MediaWarnings.Select(warning => warning.Text)],
            BadSubtitles = device.BadSubtitles,
        };
    }

    public static DeviceState WithMedia(DeviceState state, JsonObject? media) =>
        state with
        {
            Title = media.Title(),
            Url = media.Url(),
            ContentType = media.Text("contentType"),
            MediaJson = media?.ToWire(),
            IsLive = media.IsLive() || media.Number("duration") == -1,
            TextTrackStyleJson = media.Object("textTrackStyle")?.ToWire(),
        };

    public static DeviceState AddPlayer(DeviceState state, MediaPlayer player)
    {
        var media = player.Playback?.Media ?? player.Loading?.Media;
        var currentId = player.Playback?.ItemId ?? player.Loading?.Item.Id;
        var queue = player.Queue.Items.Select(item => Item(item.Id, item.Media)).ToArray();

        // After QUEUE_SHUFFLE the queue has lost its place, so the item that plays can be removed and play on.
        state = WithMedia(state, media) with
        {
            StreamVolume = player.Volume,
            PlaybackRate = player.Rate,
            IdleReason = player.WhyIdle,
            IsLoading = player.Loading is not null,
            MediaSessionId = media is null ? null : player.SessionId,
            Queue = queue,
            CurrentItem = currentId is { } id ? Array.Find(queue, item => item.ItemId == id) ?? Item(id, media) : null,
            RepeatMode = player.Queue.RepeatMode,
        };
        return player.Playback is { } playback ? WithPlayback(state, playback) : state;
    }

    private static DeviceState WithPlayback(DeviceState state, Playback playback) =>
        state with
        {
            PlayerState = playback.State,
            Position = Seconds.ToTime(playback.Position),
            Duration = playback.Duration is { } duration ? Seconds.ToTime(duration) : null,
            LiveRange = playback.LiveRange,
            Tracks = [.. playback.Media.Objects("tracks").Select(track => Track(track, playback.Tracks.Active))],
            PreloadedItem = state.Queue.FirstOrDefault(item => item.ItemId == playback.PreloadedItemId),
            AdBreak = playback.Break?.State,
        };

    public static QueueItemState Item(int id, JsonObject? media) => new(id, media.Title(), media.Url());

    public static TrackState Track(JsonObject track, List<int> active)
    {
        var id = TrackSelection.Id(track["trackId"]) ?? -1;
        var (name, language, url) = (track.Text("name"), track.Text("language"), track.Text("trackContentId"));
        return new(id, track.Text("type") ?? "", name, language, url, active.Contains(id));
    }
}
