namespace CastAcceptance.FakeCast;

/// <summary>Writes the entry of a MEDIA_STATUS.</summary>
internal static class MediaStatus
{
    /// <summary>Pause, seek, volume, mute, tracks and rate.</summary>
    private const int UsualCommands = 12303;
    private const int SeekCommand = 2;
    private const int SkipAdCommand = 512;

    public static JsonObject Message(JsonObject? status, JsonNode? requestId) =>
        CastJson
            .Message("MEDIA_STATUS")
            .With("status", status is null ? new JsonArray() : new JsonArray(status))
            .With("requestId", requestId?.DeepClone() ?? 0);

    /// <summary>The status of what plays or loads, or null if nothing does.</summary>
    public static JsonObject? Current(MediaPlayer player, StatusParts parts)
    {
        if (player.Playback is { } playback)
            return WithQueue(Playing(player, playback), player, parts, playback.Media);
        if (player.Loading is not { } load)
            return null;

        var status = Idle(player, player.SessionId, load.Item.Id, 0)
            .With("activeTrackIds", load.Request["activeTrackIds"])
            .With("extendedStatus", Extended(player, load.Media));
        return WithQueue(status, player, parts, load.Media);
    }

    /// <summary>The status of an item that has ended, with nothing after it in its session.</summary>
    public static JsonObject Ended(MediaPlayer player, Departure gone) =>
        Idle(player, gone.SessionId, gone.ItemId, gone.Time)
            .With("idleReason", player.WhyIdle?.ToWire())
            .With("preloadedItemId", gone.PreloadedItemId)
            .With("breakStatus", gone.HadBreaks ? new JsonObject() : null);

    /// <summary>The status of an item that has ended, while its queue loads the next.</summary>
    public static JsonObject Between(MediaPlayer player, Departure gone, PendingLoad next, StatusParts parts) =>
        InBreak(Ended(player, gone), gone.Break)
            .With("media", parts.HasFlag(StatusParts.Media) ? gone.Media?.Copy() : null)
            .With("loadingItemId", next.Item.Id)
            .With("extendedStatus", Extended(player, next.Media))
            .With("items", Items(player.Queue, parts))
            .With("repeatMode", player.Queue.RepeatMode.ToWire());

    /// <summary>What follows <see cref="Between"/> when the item was left during an ad.</summary>
    public static JsonObject BreakAbandoned(MediaPlayer player, PendingLoad next) =>
        Idle(player, player.SessionId, next.Item.Id, 0)
            .With("activeTrackIds", next.Request["activeTrackIds"])
            .With("idleReason", player.WhyIdle?.ToWire())
            .With("extendedStatus", Extended(player, next.Media))
            .With("repeatMode", player.Queue.RepeatMode.ToWire());

    public static JsonObject Extended(MediaPlayer player, JsonObject media) =>
        new()
        {
            ["playerState"] = "LOADING",
            ["media"] = media.Copy(),
            ["mediaSessionId"] = player.SessionId,
        };

    private static JsonObject Idle(MediaPlayer player, int sessionId, int itemId, double time) =>
        new()
        {
            ["mediaSessionId"] = sessionId,
            ["playbackRate"] = player.Rate,
            ["playerState"] = PlayerState.Idle.ToWire(),
            ["currentTime"] = time,
            ["supportedMediaCommands"] = UsualCommands,
            ["volume"] = new JsonObject { ["level"] = player.Volume.Level, ["muted"] = player.Volume.Muted },
            ["currentItemId"] = itemId,
        };

    private static JsonObject Playing(MediaPlayer player, Playback playback)
    {
        var time = playback.Break?.IsPostRoll == true ? -1 : playback.Position;
        var status = Idle(player, player.SessionId, playback.ItemId, time)
            .With("playerState", playback.State.ToWire())
            .With("activeTrackIds", playback.Tracks.Active.ToJson())
            .With("preloadedItemId", playback.PreloadedItemId)
            .With("liveSeekableRange", playback.LiveRange is { } range ? Range(range) : null)
            .With("breakStatus", playback.Breaks.Any ? new JsonObject() : null);
        return InBreak(status, playback.Break);
    }

    private static JsonObject InBreak(JsonObject status, RunningBreak? adBreak) =>
        adBreak is null
            ? status
            : status
                .With("breakStatus", adBreak.ToJson())
                .With("playbackRate", 0)
                .With("supportedMediaCommands", (UsualCommands & ~SeekCommand) | (adBreak.CanSkip ? SkipAdCommand : 0));

    private static JsonObject Range(LiveRange range) =>
        new()
        {
            ["start"] = range.Start.TotalSeconds,
            ["end"] = range.End.TotalSeconds,
            ["isMovingWindow"] = range.IsMovingWindow,
            ["isLiveDone"] = false,
        };

    private static JsonObject WithQueue(JsonObject status, MediaPlayer player, StatusParts parts, JsonObject media)
    {
        if (parts.HasFlag(StatusParts.Media))
            status.With("media", media.Copy()).With("queueData", player.Queue.Describe());
        return status.With("items", Items(player.Queue, parts)).With("repeatMode", player.Queue.RepeatMode.ToWire());
    }

    private static JsonArray? Items(MediaQueue queue, StatusParts parts) =>
        parts.HasFlag(StatusParts.Items)
            ? queue.Neighbourhood.Select(item => item.ToJson(withMedia: parts.HasFlag(StatusParts.Media))).ToJson()
            : null;
}
