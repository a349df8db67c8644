namespace CastAcceptance.FakeCast;

/// <summary>The requests that start a media session.</summary>
internal static class LoadCommands
{
    public static void Load(MediaPlayer player, MediaRequest request) => Open(player, request, request.Body.Copy());

    public static void QueueLoad(MediaPlayer player, MediaRequest request)
    {
        var body = request.Body;
        var repeatMode = body.Text("repeatMode") ?? RepeatMode.Off.ToWire();
        var data = new JsonObject { ["repeatMode"] = repeatMode, ["shuffle"] = false }
            .With("startIndex", body["startIndex"] ?? 0)
            .With("startTime", body["currentTime"])
            .With("items", body.Take("items"));
        if (!HasValidItems(data))
        {
            request.Reject();
            return;
        }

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

    private static bool HasValidItems(JsonObject data) =>
        AreNewItems(data.Array("items"), MediaQueue.MaxItems)
        && (data["startIndex"] is null || data.Integer("startIndex").IsIndexOf(data.Array("items")))
        && (data["repeatMode"] is null || ProtocolNames.ParseRepeatMode(data.Text("repeatMode")) is not null);

    private static void Open(MediaPlayer player, MediaRequest request, JsonObject load)
    {
        var media = load.Object("media");
        var data = load.Object("queueData");
        var hasContent = data.Array("items") is { Count: > 0 } ? HasValidItems(data!) : media is not null;
        var active = load.Array("activeTrackIds");
        var hasValidTracks =
            media is null || (TrackSelection.AreWellFormed(media) && TrackSelection.CanActivate(media, active));
        var hasValidRate = load["playbackRate"] is null || PlaybackCommands.IsRate(load.Number("playbackRate"));
        if (hasContent && hasValidTracks && hasValidRate)
            player.Open(request, load);
        else
            request.Reject();
    }
}
