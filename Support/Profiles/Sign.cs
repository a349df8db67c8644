namespace CastAcceptance.Support;

/// <summary>The keys under `shows` in a profile: elements that are visible in a state, or that hold a piece of text.</summary>
internal enum Sign
{
    Connecting,
    Casting,
    Playing,
    Paused,
    Buffering,
    Muted,
    Subtitles,
    DeviceName,
    Title,
    Elapsed,
    Duration,
}
