namespace CastAcceptance.Support;

/// <summary>A video or audio element of the page itself, as Agent/media.ts describes it.</summary>
internal sealed record LocalMedia(
    string Source,
    bool Paused,
    bool Ended,
    bool Muted,
    double Position,
    double? Duration,
    int ReadyState,
    double Area
)
{
    /// <summary>Tells the element from the page's others, for as long as it lives.</summary>
    public string Id { get; init; } = "";

    /// <summary>Its source or, behind a blob, its manifest. Null if that cannot be told.</summary>
    public string? Stream { get; init; }

    /// <summary>How many times it has been emptied. Only a receiver's reports have this.</summary>
    public int Loads { get; init; }

    public bool IsLoading { get; init; }

    /// <summary>The first and the last position that it can go to, if there are any.</summary>
    public IReadOnlyList<double> Seekable { get; init; } = [];

    public bool IsShown { get; init; }

    /// <summary>Whether it has decoded any sound, muted or not.</summary>
    public bool HasSound { get; init; }

    public string? Error { get; init; }

    public bool IsInTopFrame { get; init; }

    /// <summary>Whether it has the browser's own controls.</summary>
    public bool HasControls { get; init; }

    /// <summary>Whether it loops silently by itself, as a page's backdrop does.</summary>
    public bool IsDecoration { get; init; }

    public bool Loops { get; init; }

    public double Rate { get; init; } = 1;

    /// <summary>Its volume, from 0 to 1.</summary>
    public double Level { get; init; } = 1;

    /// <summary>Its subtitles and captions.</summary>
    public IReadOnlyList<Choice> TextTracks { get; init; } = [];

    public IReadOnlyList<Choice> ShownTextTracks { get; init; } = [];

    public bool IsVideo { get; init; }

    /// <summary>Its picture's width over its height. Zero if it has none.</summary>
    public double Shape { get; init; }

    public bool HasPicture => Shape > 0;

    public bool IsProtected { get; init; }

    public long DecodedFrames { get; init; }

    /// <summary>The names of <see cref="ShownTextTracks"/>.</summary>
    public IReadOnlyList<string> Subtitles =>
        [.. ShownTextTracks.Select(track => track.Label is [_, ..] label ? label : track.Language ?? "")];

    public bool HasMetadata => ReadyState >= 1;

    public bool IsStarved => ReadyState < 3;

    public bool IsRunning => !Paused && !Ended;

    public bool IsPlaying => IsRunning && !IsStarved;

    public override string ToString() =>
        this switch
        {
            { Error: not null } => $"failed with \"{Error}\" at {Timecode.Format(Position)}",
            { HasMetadata: false } => "a video with nothing loaded",
            _ => $"{(Ended ? "ended" : Paused ? "paused" : IsPlaying ? "playing" : "buffering")} at "
                + $"{Timecode.Format(Position)}"
                + (Subtitles.Count > 0 ? $" with {string.Join(" and ", Subtitles)} subtitles" : "")
                + (Rate == 1 ? "" : $", at {Words.Number(Rate)} times normal speed"),
        };
}
