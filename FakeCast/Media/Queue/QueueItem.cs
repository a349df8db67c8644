namespace CastAcceptance.FakeCast;

/// <summary>One entry of a queue.</summary>
internal sealed class QueueItem(int id, JsonObject source)
{
    private readonly JsonObject settings = source.Pick(
        "autoplay",
        "startTime",
        "playbackDuration",
        "preloadTime",
        "activeTrackIds",
        "customData"
    );

    public int Id => id;

    public JsonObject Media { get; } = source.Object("media")?.Copy() ?? [];

    /// <summary>Its place before any shuffle.</summary>
    public int? OrderId { get; set; }

    /// <summary>What was found when it last loaded, so that repeating it fetches nothing.</summary>
    public Inspection? Inspected { get; set; }

    public double? PreloadTime => settings.Number("preloadTime");

    public JsonObject ToJson(bool withMedia = true)
    {
        var json = settings.Copy().With("itemId", id);
        return withMedia ? json.With("media", Media.Copy()).With("orderId", OrderId) : json;
    }

    /// <summary>The LOAD that plays this item, apart from its media. Credentials carry over from the one before.</summary>
    public JsonObject ToLoad(JsonNode? currentTime, JsonObject? previous) =>
        settings
            .Pick("autoplay", "activeTrackIds", "customData")
            .With("type", "LOAD")
            .With("currentTime", currentTime ?? settings["startTime"])
            .With("credentials", previous?["credentials"])
            .With("credentialsType", previous?["credentialsType"]);
}
