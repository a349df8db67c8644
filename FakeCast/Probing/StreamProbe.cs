namespace CastAcceptance.FakeCast;

/// <summary>Fetches the start of a stream, and hands it to the reader for its format.</summary>
/// <remarks>The content type is the sender's. It is null if there is no sender, and the right one is assumed.</remarks>
internal sealed record StreamProbe(Uri Url, string? ContentType, bool HasSubtitles)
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
        using var file = Manifests.TryGetValue(player, out var expected)
            ? await probe.Fetcher.OpenAsync(Url, expected.ErrorCode)
            : await probe.Fetcher.OpenAsync(new Part(Url), MediaFailure.SourceNotSupported);
        var format = await IdentifyAsync(file, player);
        var isManifest = Manifests.TryGetValue(format, out var manifest);
        if (!isManifest && player == StreamFormat.Unknown)
            await ReadFileAsync(probe, file, format);
        else if (isManifest && player == format)
            await ReadManifestAsync(probe, file.WithCors(manifest.Name, manifest.ErrorCode), format);
        else if (isManifest && ContentType is null)
            await (this with { ContentType = manifest.ContentType }).ReadAsync(probe);
        else
            throw new UnplayableException(file.Url, WrongPlayer(format));
    }

    private static async Task ReadManifestAsync(Probe probe, RemoteFile file, StreamFormat format)
    {
        var text = await file.ReadTextAsync();
        if (format == StreamFormat.Hls)
            await new HlsProbe(probe, new(text, file.Url)).ReadAsync();
        else if (format == StreamFormat.Dash)
            await new DashProbe(probe, new(text, file.Url, file.ServedAt)).ReadAsync();
    }

    private static async Task<StreamFormat> IdentifyAsync(RemoteFile file, StreamFormat player)
    {
        var head = await file.ReadAsync(0, FormatSniffer.HeadLength);
        var format = FormatSniffer.Sniff(head);
        if (format == StreamFormat.Document)
            format = FormatSniffer.SniffMarkup(RemoteFile.Decode(await file.ReadAsync(0, RemoteFile.Window)));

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

    private async Task ReadFileAsync(Probe probe, RemoteFile file, StreamFormat format)
    {
        if (HasSubtitles)
            file.WithCors("media that comes with subtitle tracks");
        var (found, facts) = (probe.Found, new FileFacts(format));
        try
        {
            facts = await FileFacts.ReadAsync(format, file.ReadAsync, file.Length);
        }
        catch (UnplayableException trouble) when (trouble.Status is null)
        {
            // It began as media, and a TV is more patient than a probe.
            found.Warn(
                MediaRisk.NotChecked,
                trouble.Url,
                $"{trouble.Complaint} Its length and codecs were not checked."
            );
        }

        if (facts.Damage is { } damage)
            throw new UnplayableException(file.Url, damage);
        var category =
            format == StreamFormat.Image ? "IMAGE"
            : facts.Codecs.Any(codec => codec.IsPicture) ? "VIDEO"
            : facts.Codecs.Count > 0 || file.IsRadio ? "AUDIO"
            : null;
        found.Facts = new(file.IsRadio ? null : facts.Duration, category) { IsLive = file.IsRadio };
        found.Mixes = [.. Mix.Of(facts.Codecs).Distinct()];
        found.Lasting.Enqueue(file.Url);
        found.Lasting.Enqueue(Url);
        found.AddDrm(facts.Drm);
        if (facts.Format == StreamFormat.Matroska)
        {
            found.Warn(
                MediaRisk.Matroska,
                Url,
                "is Matroska, which Google does not list, though many devices play it. Send MP4 or WebM."
            );
        }

        if (!file.HasRanges && format != StreamFormat.Image)
        {
            found.Warn(
                MediaRisk.NoRanges,
                file.Url,
                "is on a server that ignores Range, so a TV cannot seek in it or start part of the way through. Have the server answer 206, or send HLS or DASH."
            );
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
