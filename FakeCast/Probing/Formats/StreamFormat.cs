namespace CastAcceptance.FakeCast;

/// <summary>The kinds of file that a probe tells apart.</summary>
internal enum StreamFormat
{
    Unknown,
    Hls,
    Dash,
    SmoothStreaming,
    Mp4,
    WebM,
    Mp3,
    Wave,
    OtherAudio,
    OtherVideo,
    Image,
}
