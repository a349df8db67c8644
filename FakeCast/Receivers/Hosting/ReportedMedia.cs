namespace CastAcceptance.FakeCast;

/// <summary>What a receiver page has said that it plays. The device knows no more of it than a sender does.</summary>
internal sealed class ReportedMedia
{
    private JsonObject? status;
    private JsonObject? media;
    private JsonObject[] items = [];
    private long reportedAt;

    public int? SessionId => (status.Object("extendedStatus") ?? status).Integer("mediaSessionId");

    /// <summary>Whether the page has ever described media on the standard channel.</summary>
    public bool HasSpoken { get; private set; }

    public void Receive(string payload, FakeChromecast device)
    {
        var message = CastJson.Parse(payload);
        if (message.Text("type") is "LOAD_FAILED")
            device.LastLoadFailure = $"The receiver answered {ErrorCodes.Describe(message!)}";
        if (message.Text("type") != "MEDIA_STATUS")
            return;

        // Statuses leave out the media and the items unless they have changed, and an item's media once it has been told.
        (status, reportedAt) = (message.Objects("status").FirstOrDefault(), Stopwatch.GetTimestamp());
        HasSpoken |= status.Text("playerState") is not (null or "IDLE");
        media = status.Object("extendedStatus").Object("media") ?? status.Object("media") ?? media;
        if (status.Array("items") is not null)
            items = [.. status.Objects("items").Select(item => item.With("media", item["media"] ?? MediaOf(item)))];
        if (status.Text("playerState") is "PLAYING" or "PAUSED")
            device.LastLoadFailure = null;
    }

    public DeviceState AddTo(DeviceState state)
    {
        var playerState = Named<PlayerState>(status.Text("playerState")) ?? PlayerState.Idle;
        var isLoading = status.Object("extendedStatus") is not null;
        if (playerState == PlayerState.Idle && !isLoading)
            return state with { IdleReason = Named<IdleReason>(status.Text("idleReason")) };

        var rate = status.Number("playbackRate") ?? 1;
        var played = playerState == PlayerState.Playing ? Stopwatch.GetElapsedTime(reportedAt).TotalSeconds * rate : 0;
        var activeTracks = TrackSelection.Ids(status.Array("activeTrackIds")).ToList();
        var queue = items.Select(item => StateReader.Item(item.Integer("itemId") ?? 0, item.Object("media"))).ToArray();
        var volume = status.Object("volume");
        return StateReader.WithMedia(state, media) with
        {
            PlayerState = playerState,
            IsLoading = isLoading,
            MediaSessionId = SessionId,
            LiveRange = Range(status.Object("liveSeekableRange")),
            Position = Seconds.ToTime((status.Number("currentTime") ?? 0) + played),
            Duration = media.Number("duration") is > 0 and var duration ? Seconds.ToTime(duration) : null,
            PlaybackRate = rate,
            StreamVolume = new(volume.Number("level") ?? 1, volume.Flag("muted") ?? false),
            Tracks = [.. media.Objects("tracks").Select(track => StateReader.Track(track, activeTracks))],
            Queue = queue,
            CurrentItem = queue.FirstOrDefault(item => item.ItemId == status.Integer("currentItemId")),
            PreloadedItem = queue.FirstOrDefault(item => item.ItemId == status.Integer("preloadedItemId")),
            RepeatMode = ProtocolNames.ParseRepeatMode(status.Text("repeatMode")) ?? RepeatMode.Off,
            AdBreak = Ad(status.Object("breakStatus")),
        };
    }

    private static T? Named<T>(string? name)
        where T : struct, Enum =>
        Enum.TryParse<T>(name, ignoreCase: true, out var value) && Enum.IsDefined(value) ? value : null;

    private static TimeSpan Time(JsonObject? owner, string name) => Seconds.ToTime(owner.Number(name) ?? 0);

    private static LiveRange? Range(JsonObject? range) =>
        range is null ? null : new(Time(range, "start"), Time(range, "end"), range.Flag("isMovingWindow") ?? false);

    private JsonNode? MediaOf(JsonObject item) =>
        items.FirstOrDefault(known => known.Integer("itemId") == item.Integer("itemId"))?["media"];

    private AdBreakState? Ad(JsonObject? running)
    {
        if ((running.Text("breakId"), running.Text("breakClipId")) is not ({ } breakId, { } clipId))
            return null;

        var clip = media.Objects("breakClips").FirstOrDefault(each => each.Text("id") == clipId);
        var canSkip = running.Number("currentBreakClipTime") >= running.Number("whenSkippable");
        var position = Time(running, "currentBreakClipTime");
        return new(breakId, clipId, clip.Text("title"), position, Time(clip, "duration"), canSkip);
    }
}
