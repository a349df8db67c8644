using Attributes = System.Collections.Generic.Dictionary<string, string>;

namespace CastAcceptance.FakeCast;

/// <summary>Follows an HLS stream from its playlist down to its first segments.</summary>
internal sealed class HlsProbe(Probe probe, HlsPlaylist top)
{
    private readonly Dictionary<string, Lazy<Task<Lane>>> lanes = [];

    private IEnumerable<Attributes> DefaultFirst =>
        top.Renditions.OrderByDescending(each => each.GetValueOrDefault("DEFAULT") == "YES");

    private IEnumerable<StreamTrack> Tracks =>
        DefaultFirst
            .Where(each => each.GetValueOrDefault("TYPE") is "AUDIO" or "SUBTITLES")
            .Select(each => new StreamTrack(
                each["TYPE"] == "AUDIO" ? TrackSelection.AudioType : TrackSelection.TextType,
                each.GetValueOrDefault("NAME"),
                each.GetValueOrDefault("LANGUAGE")
            ))
            .Distinct();

    public async Task ReadAsync()
    {
        if (top is { IsMaster: true, Variants: [] })
            throw new UnplayableException(top.Url, "lists no variants.", MediaFailure.HlsManifest);
        Variant[] variants = top.IsMaster
            ? [.. top.Variants.Select(VariantOf)]
            : [new([], Codec.Picture(""), 0, [new(() => FollowAsync(top))])];
        if (await VariantProbe.FollowAsync(probe, variants) is not [var main, ..])
            return;

        probe.Found.Facts = main.Timing! with { Tracks = [.. Tracks.Take(StreamTrack.MaxInStream)] };
        if (Rendition("SUBTITLES", null)?.GetValueOrDefault("URI") is { } subtitles)
            await SegmentProbe.ReachSubtitlesAsync(probe, async () => (await FetchAsync(subtitles)).First);
    }

    private Attributes? Rendition(string type, string? group) =>
        DefaultFirst.FirstOrDefault(each =>
            each.GetValueOrDefault("TYPE") == type && (group is null || each.GetValueOrDefault("GROUP-ID") == group)
        );

    private Variant VariantOf(Attributes variant)
    {
        var sides = variant.GetValueOrDefault("RESOLUTION")?.Split('x', 'X');
        var size = Codec.Size(sides?[0], sides?[^1], Invariant.Number(variant.GetValueOrDefault("FRAME-RATE")));
        var sound = variant.TryGetValue("AUDIO", out var group)
            ? Rendition("AUDIO", group)?.GetValueOrDefault("URI")
            : null;
        return new(
            CodecList.Read(variant.GetValueOrDefault("CODECS"), size),
            size,
            Invariant.Number(variant.GetValueOrDefault("BANDWIDTH")) ?? 0,
            [.. new[] { variant["URI"], sound }.OfType<string>().Distinct().Select(LaneAt)]
        );
    }

    private Lazy<Task<Lane>> LaneAt(string reference)
    {
        lanes.TryAdd(reference, new(async () => await FollowAsync(await FetchAsync(reference))));
        return lanes[reference];
    }

    private async Task<HlsPlaylist> FetchAsync(string reference)
    {
        var url = top.Resolve(reference);
        using var file = await probe.Fetcher.OpenAsync(url, MediaFailure.HlsPlaylistNetwork);
        file.WithCors("every playlist of a stream");
        UnplayableException Wrong(string what) =>
            new(url, $"is listed as a rendition, but {what}", MediaFailure.HlsManifest);

        if (FormatSniffer.Sniff(await file.ReadAsync(0, FormatSniffer.HeadLength)) != StreamFormat.Hls)
            throw Wrong($"is not an HLS playlist (it is served with {file.ServedAs}).");
        var playlist = new HlsPlaylist(await file.ReadTextAsync(), file.Url, top);
        return playlist.IsMaster ? throw Wrong("is itself a list of variants. List a playlist of segments.") : playlist;
    }

    private async Task<Lane> FollowAsync(HlsPlaylist playlist)
    {
        var first = playlist.First;
        if (first is null && !playlist.IsLive)
            throw new UnplayableException(playlist.Url, "lists no segments.", MediaFailure.HlsManifest);
        if (first?.Init is not null && Path.GetExtension(first.Media.Url.AbsolutePath) is not (".ts" or ".vtt"))
            probe.Found.HasMp4Segments = true;
        if (playlist.IsLive || top.Variants.Count > 1)
            probe.Found.Lasting.Enqueue(playlist.Url);
        probe.Found.AddDrm(playlist.Drm);

        var url = playlist.Url;
        var step = playlist.Step > 0 ? playlist.Step : 1;
        var lane = new Lane(first, playlist.At)
        {
            Timing = new(playlist.Duration) { IsLive = playlist.IsLive, IsGrowing = playlist.KeepsItsBeginning },
            Edge = playlist.IsLive ? new(url, step, playlist.Mark, text => new HlsPlaylist(text, url).Mark) : null,
        };
        return await SegmentProbe.ReadAsync(probe, lane);
    }
}
