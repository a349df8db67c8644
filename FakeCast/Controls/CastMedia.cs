namespace CastAcceptance.FakeCast;

/// <summary>Something for a <see cref="FakePhone"/> to cast.</summary>
/// <param name="ContentId">Its URL, or an id that the receiver app resolves.</param>
public sealed record CastMedia(string ContentId, string? Title = null)
{
    /// <summary>Its MIME type. By default none is sent.</summary>
    public string? ContentType { get; init; }

    /// <summary>Whether it is sent as a live stream. The default is false.</summary>
    public bool IsLive { get; init; }

    /// <summary>Where it starts. The default is the beginning, or the live edge.</summary>
    public TimeSpan? StartTime { get; init; }

    /// <summary>Whether it plays once loaded. The default is true.</summary>
    public bool Autoplay { get; init; } = true;

    /// <summary>In a queue, how long before the end of the previous item it is announced as up next.</summary>
    public TimeSpan? PreloadTime { get; init; }

    /// <summary>More fields for the <c>media</c> object, such as <c>tracks</c> or <c>breaks</c>.</summary>
    public JsonObject? Extra { get; init; }

    internal JsonObject ToLoad() => ToMedia().With("currentTime", StartTime?.TotalSeconds);

    internal JsonObject ToQueueItem() =>
        ToMedia().With("startTime", StartTime?.TotalSeconds).With("preloadTime", PreloadTime?.TotalSeconds);

    private JsonObject ToMedia()
    {
        var media = new JsonObject { ["contentId"] = ContentId, ["streamType"] = IsLive ? "LIVE" : "BUFFERED" }
            .With("contentType", ContentType)
            .With("metadata", Title is null ? null : new JsonObject { ["metadataType"] = 0, ["title"] = Title });
        foreach (var (name, value) in Extra ?? [])
            media.With(name, value);
        return new() { ["media"] = media, ["autoplay"] = Autoplay };
    }
}
