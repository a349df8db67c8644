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

    /// <summary>It begins as WebM does, so only its reader can tell.</summary>
    Matroska,
    Transport,

    /// <summary>MP3, AAC or Dolby frames with no container.</summary>
    Frames,
    Wave,
    Flac,
    Ogg,
    Image,

    /// <summary>AVI, FLV, ASF, RealMedia or an MPEG program stream, none of which a TV opens.</summary>
    Unlisted,

    /// <summary>A web page or the answer of an API.</summary>
    Document,
}
