using CastAcceptance.FakeCast;

namespace CastAcceptance.Support;

/// <summary>A video or audio element of the page itself.</summary>
internal sealed record LocalMedia(
    string Source, bool Paused, bool Ended, bool Muted, double Position, double? Duration, int ReadyState, double Area, IReadOnlyList<string> Subtitles)
{
    /// <summary>Whether it has the browser's own controls.</summary>
    public bool HasControls { get; init; }

    /// <summary>Whether it loops silently by itself, as a page's backdrop does.</summary>
    public bool IsDecoration { get; init; }

    public bool HasTextTracks { get; init; }

    public bool HasMetadata => ReadyState >= 1;

    public bool IsRunning => !Paused && !Ended;

    public bool IsPlaying => IsRunning && ReadyState >= 3;

    public override string ToString() => !HasMetadata
        ? "a video with nothing loaded"
        : $"{(Ended ? "ended" : Paused ? "paused" : IsPlaying ? "playing" : "buffering")} at {Timecode.Format(Position)}"
            + (Subtitles.Count > 0 ? $" with {string.Join(" and ", Subtitles)} subtitles" : "");
}
