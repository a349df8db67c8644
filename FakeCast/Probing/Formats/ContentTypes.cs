namespace CastAcceptance.FakeCast;

/// <summary>What a receiver concludes from a load's content type and URL, before it has fetched anything.</summary>
internal static class ContentTypes
{
    public const string Hls = "application/x-mpegurl";
    public const string Dash = "application/dash+xml";
    public const string SmoothStreaming = "application/vnd.ms-sstr+xml";

    /// <summary>The content type that a URL's extension suggests.</summary>
    public static string Guess(string url) =>
        url.Split('?', '#')[0].Split('/', '.')[^1].ToUpperInvariant() switch
        {
            "M3U8" => Hls,
            "MPD" => Dash,
            "ISM" or "MANIFEST" => SmoothStreaming,
            "AAC" => "audio/aac",
            "M4A" => "audio/mp4",
            "MP3" => "audio/mp3",
            "OGA" => "audio/ogg",
            "WAV" => "audio/wav",
            "OGV" => "video/ogg",
            "GIF" => "image/gif",
            "JPG" => "image/jpg",
            "PNG" => "image/png",
            _ => "video/mp4",
        };

    /// <summary>The streaming player that it chooses, or unknown if it leaves the file to the video element.</summary>
    public static StreamFormat PlayerFor(string contentType, Uri url) =>
        Streaming(contentType) ?? Streaming(Guess(url.AbsolutePath)) ?? StreamFormat.Unknown;

    private static StreamFormat? Streaming(string contentType) =>
        contentType.Split(';')[0].Trim().ToLowerInvariant() switch
        {
            Hls or "application/vnd.apple.mpegurl" or "audio/mpegurl" or "audio/x-mpegurl" => StreamFormat.Hls,
            Dash => StreamFormat.Dash,
            SmoothStreaming => StreamFormat.SmoothStreaming,
            _ => null,
        };
}
