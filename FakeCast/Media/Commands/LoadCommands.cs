namespace CastAcceptance.FakeCast;

/// <summary>The requests that start a media session.</summary>
internal static class LoadCommands
{
    public static void Load(MediaPlayer player, MediaRequest request) => Open(player, request, request.Body.Copy());

    public static void QueueLoad(MediaPlayer player, MediaRequest request)
    {
        var body = request.Body;
        if (FaultInQueue(body) is { } fault)
        {
            player.Refuse(request, fault);
            return;
        }

        var repeatMode = ProtocolNames.ParseRepeatMode(body.Text("repeatMode")) ?? RepeatMode.Off;
        var data = new JsonObject { ["repeatMode"] = repeatMode.ToWire(), ["shuffle"] = false }
            .With("startIndex", body["startIndex"] ?? 0)
            .With("startTime", body["currentTime"])
            .With("items", body.Take("items"));
        var first = data.Objects("items").ElementAt(data.Integer("startIndex") ?? 0);
        var load = new QueueItem(0, first)
            .ToLoad(body["currentTime"], null)
            .With("media", first.Object("media")?.Categorize())
            .With("queueData", data);
        Open(player, request, load);
    }

    public static void PlayAgain(MediaPlayer player, MediaRequest request)
    {
        if (player.Playback is { Break: null } playback)
            playback.Seek(0, PlayerState.Playing, request);
        else if (player.LastLoad is { } last)
            Open(player, request, last.Pick("media", "activeTrackIds", "customData", "currentTime"));
    }

    /// <summary>Whether a list can go into a queue: not empty, not too long, and with no ids of the sender's own.</summary>
    public static bool AreNewItems(JsonArray? items, int room) =>
        items is { Count: > 0 }
        && items.Count <= room
        && items.All(item => item is JsonObject fields && fields.Number("itemId") is null);

    public static bool IsIndexOf(this int? index, JsonArray? items) => index >= 0 && index < items?.Count;

    // Google's receiver holds a QUEUE_LOAD to these rules. In a LOAD's queueData it only logs a breach of them.
    private static string? FaultInQueue(JsonObject queue)
    {
        var items = queue.Array("items");
        if (!AreNewItems(items, MediaQueue.MaxItems))
            return $"items must be a list of 1 to {MediaQueue.MaxItems} objects, none of them with an itemId";
        if (queue.Objects("items").Any(item => item.Object("media") is null))
            return "one of its items has no media";
        if (queue.Objects("items").Any(item => item["preloadTime"] is { } time && time.AsNumber() is null))
            return "the preloadTime of one of its items is not a number";
        if (queue["startIndex"] is not null && !queue.Integer("startIndex").IsIndexOf(items))
            return "startIndex is not the index of one of its items";

        var isSet = queue["repeatMode"]?.ToWire() is not (null or "false" or "0" or "\"\"");
        return isSet && ProtocolNames.ParseRepeatMode(queue.Text("repeatMode")) is null
            ? "repeatMode is none of the four modes"
            : null;
    }

    private static string? FaultInLoad(JsonObject load)
    {
        var (media, data) = (load.Object("media"), load.Object("queueData"));
        var items = data.Objects("items").Count();
        if (media is null && items == 0)
            return "it has neither media nor queueData.items";
        if (items > MediaQueue.MaxItems)
            return $"queueData.items has over {MediaQueue.MaxItems} items";
        if (items > 0 && (MediaQueue.StartOf(data) < 0 || MediaQueue.StartOf(data) >= items))
            return "queueData.startIndex is not the index of one of its items";
        if (media is not null && !TrackSelection.AreWellFormed(media))
            return "one of media.tracks has no trackId or no type";
        if (media is not null && !TrackSelection.CanActivate(media, load.Array("activeTrackIds")))
            return "activeTrackIds names a track that media.tracks lacks, or two of audio or of video";
        return load["playbackRate"] is null || PlaybackCommands.IsRate(load.Number("playbackRate"))
            ? null
            : "playbackRate is not a number from 0.5 to 2";
    }

    private static void Open(MediaPlayer player, MediaRequest request, JsonObject load)
    {
        if (FaultInLoad(load) is { } fault)
            player.Refuse(request, fault);
        else
            player.Open(request, load);
    }
}
