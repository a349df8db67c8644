using System.Text.Json.Nodes;

namespace CastAcceptance.FakeCast;

/// <summary>Fetches the start of a stream, and hands it to the reader for its format.</summary>
internal static class StreamProbe
{
    private static readonly Dictionary<StreamFormat, (string Name, string ContentType, int ErrorCode)> Manifests = new()
    {
        [StreamFormat.Hls] = ("an HLS playlist", ContentTypes.Hls, MediaFailure.HlsMasterPlaylistNetwork),
        [StreamFormat.Dash] = ("a DASH manifest", ContentTypes.Dash, MediaFailure.DashNetwork),
        [StreamFormat.SmoothStreaming] = (
            "a Smooth Streaming manifest",
            ContentTypes.SmoothStreaming,
            MediaFailure.SourceNotSupported
        ),
    };

    /// <exception cref="UnplayableException">A TV could not play it.</exception>
    public static async Task<MediaFacts> ReadAsync(Fetcher fetcher, Uri url, JsonObject media)
    {
        var contentType = media.Text("contentType") ?? "";
        var player = ContentTypes.PlayerFor(contentType, url);
        var errorCode = Manifests.TryGetValue(player, out var expected)
            ? expected.ErrorCode
            : MediaFailure.SourceNotSupported;
        using var file = await fetcher.OpenAsync(url, errorCode).ConfigureAwait(false);
        var format = await IdentifyAsync(file).ConfigureAwait(false);
        CheckPlayer(file, format, player, contentType);
        if (Manifests.TryGetValue(format, out var manifest))
            file.RequireCors(manifest.Name, manifest.ErrorCode);
        else if (SubtitleProbe.SideLoaded(media).Any())
            file.RequireCors("media that comes with subtitle tracks");

        return format switch
        {
            StreamFormat.Hls => await HlsProbe.ReadAsync(fetcher, file, media).ConfigureAwait(false),
            StreamFormat.Dash => DashManifest.Read(await file.ReadTextAsync().ConfigureAwait(false), file.Url),
            StreamFormat.Image => new(Category: "IMAGE"),
            _ when file.IsRadio => new(Category: "AUDIO") { IsLive = true },
            StreamFormat.Mp4 => await Mp4Reader.ReadAsync(file).ConfigureAwait(false),
            StreamFormat.WebM => await WebMReader.ReadAsync(file).ConfigureAwait(false),
            StreamFormat.Mp3 => new(await AudioReader.Mp3DurationAsync(file).ConfigureAwait(false), "AUDIO"),
            StreamFormat.Wave => new(await AudioReader.WaveDurationAsync(file).ConfigureAwait(false), "AUDIO"),
            _ => new(),
        };
    }

    private static async Task<StreamFormat> IdentifyAsync(RemoteFile file)
    {
        var head = await file.ReadAsync(0, FormatSniffer.HeadLength).ConfigureAwait(false);
        var format = FormatSniffer.Sniff(head);
        if (format == StreamFormat.Unknown && RemoteFile.Decode(head).StartsWith('<'))
            format = FormatSniffer.SniffMarkup(await file.ReadTextAsync().ConfigureAwait(false));

        // A radio stream can start in the middle of a frame, and an MP3 with padding.
        var mayBeAudio =
            file.ServedAs.StartsWith("audio/", StringComparison.OrdinalIgnoreCase)
            && (file.Length is null || head is [0, ..]);
        if (format != StreamFormat.Unknown || (mayBeAudio && head.Length > 0))
            return format == StreamFormat.Unknown ? StreamFormat.OtherAudio : format;

        var what =
            head.Length == 0 ? "is empty" : $"is not media that a TV can play (it is served with {file.ServedAs})";
        throw new UnplayableException(
            file.Url,
            $"{what}. Send the URL of the stream itself, not that of a page or an API.",
            MediaFailure.SourceNotSupported
        );
    }

    /// <summary>
    /// The content type, or else the URL's extension, chooses the receiver's player. Among plain files neither matters.
    /// </summary>
    private static void CheckPlayer(RemoteFile file, StreamFormat format, StreamFormat player, string contentType)
    {
        var isManifest = Manifests.TryGetValue(format, out var manifest);
        if (player == (isManifest ? format : StreamFormat.Unknown))
            return;

        var given = contentType.Length == 0 ? "no contentType" : $"the contentType \"{contentType}\"";
        var complaint = isManifest
            ? $"is {manifest.Name}, but with {given} the TV picks the wrong player. Send \"{manifest.ContentType}\"."
            : $"is a plain media file, but with this URL and {given} the TV reads it as a manifest. "
                + $"Send the file's own type, such as \"video/mp4\".";
        throw new UnplayableException(file.Url, complaint, MediaFailure.SourceNotSupported);
    }
}
