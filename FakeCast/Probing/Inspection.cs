namespace CastAcceptance.FakeCast;

/// <summary>The verdict on an item or an ad that a device was told to load.</summary>
internal sealed record Inspection(MediaFacts Facts)
{
    public string? Url { get; init; }

    public MediaFailure? Failure { get; init; }

    /// <summary>How long the load takes on the network's clock.</summary>
    public TimeSpan LoadTime { get; init; }

    /// <summary>Things for the journal that do not stop it from playing.</summary>
    public List<string> Notes { get; init; } = [];

    public IReadOnlyList<MediaWarning> Warnings { get; init; } = [];

    /// <summary>Empty if its codecs are not known, or it fails for another reason.</summary>
    public IReadOnlyList<ModelVerdict> Models { get; init; } = [];

    /// <summary>Fetches what a seek to a position needs, and says why that failed. Null if there is nothing to fetch.</summary>
    public Func<double, Func<CancellationToken, Task<MediaFailure?>>?>? Seeking { get; init; }

    /// <summary>Ends when a live stream has been seen to move, or else says why it stalls.</summary>
    public Task<string?>? Stall { get; init; }

    /// <summary>Why subtitles cannot be shown: a file's by its address, and those inside the stream with none.</summary>
    public IReadOnlyList<(string? Address, string Why)> BadSubtitles { get; init; } = [];

    /// <summary>The verdicts on its ads, by URL.</summary>
    public IReadOnlyDictionary<string, Inspection> Clips { get; init; } = new Dictionary<string, Inspection>();

    public static Inspection Failed(MediaFailure failure) => new(new MediaFacts()) { Failure = failure };

    public Inspection? OfClip(JsonObject clip) => clip.Url() is { } url ? Clips.GetValueOrDefault(url) : null;
}
