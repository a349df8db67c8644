namespace CastAcceptance.FakeCast;

/// <summary>Fetches the start of a stream, and hands it to the reader for its format.</summary>
/// <remarks>The content type is the sender's. It is null if there is no sender, and the right one is assumed.</remarks>
internal sealed record StreamProbe(Uri Url, string? ContentType, bool HasWebVtt)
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

    private string SentType =>
        string.IsNullOrEmpty(ContentType) ? "no contentType" : $"the contentType \"{MediaUrl.Shorten(ContentType)}\"";

    /// <summary>The content type, or else the URL's extension, chooses the receiver's player. Among plain files neither matters.</summary>
    /// <exception cref="UnplayableException">A TV could not play it.</exception>
    public async Task ReadAsync(Probe probe)
    {
        var player = ContentTypes.PlayerFor(ContentType ?? "", Url);
        if (Manifests.TryGetValue(player, out var manifest))
        {
            await ReadManifestAsync(probe, player, new(new(Url), manifest.ErrorCode, manifest.Name));
            return;
        }

        using var file = await probe.Fetcher.OpenFileAsync(
            Url,
            HasWebVtt ? "media that comes with subtitle tracks in WebVTT" : null
        );
        var format = await IdentifyAsync(file, player);
        await (
            Manifests.ContainsKey(format)
                ? ChangePlayerAsync(probe, file.Url, format)
                : FileProbe.ReadAsync(probe, Url, file, format)
        );
    }

    private static async Task<StreamFormat> IdentifyAsync(RemoteFile file, StreamFormat player)
    {
        var head = await file.ReadAsync(0, FormatSniffer.HeadLength);
        var format = FormatSniffer.Sniff(head);
        if (
            format == StreamFormat.Document
            || (format, player) is (StreamFormat.Unknown, StreamFormat.Dash) && FormatSniffer.IsText(head)
        )
        {
            format = FormatSniffer.SniffMarkup(RemoteFile.Decode(await file.ReadAsync(0, RemoteFile.Window)));
        }

        if (format == StreamFormat.Unlisted)
        {
            throw new UnplayableException(
                file.Url,
                "is AVI, FLV, Windows Media or another container that no Cast device opens. Send MP4 or WebM."
            );
        }

        if (format is StreamFormat.Unknown && player is StreamFormat.Hls && head.Length > 0)
            throw new UnplayableException(file.Url, "does not begin with #EXTM3U, as an HLS playlist must.");
        if (format is not StreamFormat.Document && !(format is StreamFormat.Unknown && FormatSniffer.IsText(head)))
            return format;
        var what =
            head.Length == 0 ? "is empty" : $"is not media that a TV can play (it is served with {file.ServedAs})";
        var advice = "Send the URL of the stream itself, not that of a page or an API.";
        throw new UnplayableException(file.Url, $"{what}. {advice}");
    }

    /// <summary>Shaka Player tells a DASH manifest's encoding from these four bytes, and reads a playlist as UTF-8.</summary>
    private static string? FaultAtStart(byte[] start, StreamFormat format, PlayingTv tv) =>
        (format, start) switch
        {
            (StreamFormat.Dash, [< 0x80, ..]) when start.Any(letter => letter < ' ') =>
                "has a line break or a tab among its first four characters, and a TV then cannot tell its encoding. Begin it with <?xml.",
            (StreamFormat.Hls, [>= 0xFE, ..]) when tv.HlsPlayer == HlsPlayer.Shaka =>
                "is in UTF-16, and a TV reads a playlist as UTF-8.",
            _ => null,
        };

    private Task ChangePlayerAsync(Probe probe, Uri url, StreamFormat format) =>
        ContentType is null && Manifests.TryGetValue(format, out var manifest)
            ? (this with { ContentType = manifest.ContentType }).ReadAsync(probe)
            : throw new UnplayableException(url, WrongPlayer(format));

    private async Task ReadManifestAsync(Probe probe, StreamFormat player, PlayerRequest request)
    {
        var (url, format, text) = await request.SendAsync(probe, async file =>
        {
            var format = await IdentifyAsync(file, player);
            if (format == player && FaultAtStart(await file.ReadAsync(0, 4), player, probe.Tv) is { } fault)
                throw new UnplayableException(file.Url, fault, request.ErrorCode);
            return (file.Url, format, format == player ? await file.ReadTextAsync() : "");
        });
        if (format != player)
            await ChangePlayerAsync(probe, url, format);
        else if (format == StreamFormat.Hls)
            await ReadPlaylistAsync(probe, text, url);
        else if (format == StreamFormat.Dash)
            await new DashProbe(probe, await DashManifest.ReadAsync(probe, text, url)).ReadAsync();
    }

    /// <summary>Shaka Player forgets a redirect that leads straight to a playlist of segments.</summary>
    private async Task ReadPlaylistAsync(Probe probe, string text, Uri url)
    {
        var playlist = new HlsPlaylist(text, url);
        var isForgotten = url != Url && !playlist.IsMaster && probe.Tv.HlsPlayer == HlsPlayer.Shaka;
        try
        {
            await new HlsProbe(probe, isForgotten ? new(text, Url) : playlist).ReadAsync();
        }
        catch (UnplayableException trouble) when (isForgotten && trouble.Status is not null)
        {
            throw trouble.As("where a TV looks unless it is sent the address that the playlist redirects to");
        }
    }

    private string WrongPlayer(StreamFormat format)
    {
        if (Manifests.TryGetValue(format, out var manifest))
            return $"is {manifest.Name}, but with {SentType} the TV picks the wrong player. Send \"{manifest.ContentType}\".";
        return format == StreamFormat.Unknown
            ? $"does not begin as a manifest must, but with this URL and {SentType} the TV reads it as one. Send the URL of the manifest itself."
            : $"is a plain media file, but with this URL and {SentType} the TV reads it as a manifest. Send the file's own type, such as \"video/mp4\".";
    }
}
