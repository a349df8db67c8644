using Attributes = System.Collections.Generic.Dictionary<string, string>;

namespace CastAcceptance.FakeCast;

/// <summary>Follows an HLS stream from its playlist down to its first segments.</summary>
internal sealed class HlsProbe(Probe probe, HlsPlaylist top)
{
    private readonly Dictionary<string, Lazy<Task<Lane>>> lanes = [];

    private bool IsShaka => probe.Tv.HlsPlayer == HlsPlayer.Shaka;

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
            throw top.Broken("lists no variants.");
        Refuse(top, top.Fault);
        Variant[] variants = top.IsMaster
            ? [.. top.Variants.GroupBy(Describe).Select(VariantOf)]
            :
            [
                new(
                    [],
                    Codec.Picture(""),
                    0,
                    [new(() => FollowAsync(top, top.First?.Vector is null ? [] : HlsRules.Assumed))]
                ),
            ];
        if (await VariantProbe.FollowAsync(probe, variants, needsItsFirstChoice: IsShaka) is not [var main, ..])
            return;

        probe.Found.Facts = main.Timing! with { Tracks = [.. Tracks.Take(StreamTrack.MaxInStream)] };
        if (Rendition("SUBTITLES", null)?.GetValueOrDefault("URI") is { } subtitles)
            await SegmentProbe.ReachSubtitlesAsync(probe, async () => (await FetchAsync([subtitles])).First);
    }

    /// <summary>Variants that differ only in their address are one, on several servers.</summary>
    private static string Describe(Attributes variant) =>
        string.Join(',', variant.Where(each => each.Key != "URI").OrderBy(each => each.Key, StringComparer.Ordinal));

    private void Refuse(HlsPlaylist playlist, string? fault)
    {
        if (fault is not null && IsShaka)
            throw playlist.Broken(fault);
    }

    private Attributes? Rendition(string type, string? group) =>
        DefaultFirst.FirstOrDefault(each =>
            each.GetValueOrDefault("TYPE") == type && (group is null || each.GetValueOrDefault("GROUP-ID") == group)
        );

    private Variant VariantOf(IEnumerable<Attributes> copies)
    {
        var variant = copies.First();
        var sides = variant.GetValueOrDefault("RESOLUTION")?.Split('x', 'X');
        var size = Codec.Size(sides?[0], sides?[^1], Invariant.Number(variant.GetValueOrDefault("FRAME-RATE")));
        var sound = variant.TryGetValue("AUDIO", out var group)
            ? Rendition("AUDIO", group)?.GetValueOrDefault("URI")
            : null;
        var isApart = sound is not null && sound != variant["URI"];
        var codecs = CodecList.Read(variant.GetValueOrDefault("CODECS"), size);
        var promised = (codecs.Count > 0 ? codecs : HlsRules.Assumed).Where(codec => codec.IsPicture || !isApart);

        // Shaka Player tries the servers in the order of the alphabet.
        var main = LaneAt([.. copies.Select(each => each["URI"]).Order(StringComparer.Ordinal)], [.. promised]);
        return new(
            codecs,
            size,
            Invariant.Number(variant.GetValueOrDefault("BANDWIDTH")) ?? 0,
            isApart ? [main, LaneAt([sound!], [])] : [main]
        );
    }

    private Lazy<Task<Lane>> LaneAt(string[] references, Codec[] promised)
    {
        lanes.TryAdd(references[0], new(async () => await FollowAsync(await FetchAsync(references), promised)));
        return lanes[references[0]];
    }

    private Task<HlsPlaylist> FetchAsync(string[] references)
    {
        var places = references.Take(PlayerRequest.Attempts).SelectMany(top.Resolve).ToList();
        var request = new PlayerRequest(Part.At(places), MediaFailure.HlsPlaylistNetwork, "every playlist of a stream");
        return request.SendAsync(probe, async file =>
        {
            UnplayableException Wrong(string what) =>
                new(file.Url, $"is listed as a rendition, but {what}", MediaFailure.HlsManifest);

            if (FormatSniffer.Sniff(await file.ReadAsync(0, FormatSniffer.HeadLength)) != StreamFormat.Hls)
                throw Wrong($"is not an HLS playlist (it is served with {file.ServedAs}).");
            var playlist = new HlsPlaylist(await file.ReadTextAsync(), file.Url, top)
            {
                Backups = places.Count > 1 ? places : [],
            };
            return playlist.IsMaster
                ? throw Wrong("is itself a list of variants. List a playlist of segments.")
                : playlist;
        });
    }

    private async Task<Lane> FollowAsync(HlsPlaylist playlist, Codec[] promised)
    {
        var first = playlist.First;
        if (first is null && !playlist.IsLive)
            throw playlist.Broken("lists no segments.");
        Refuse(playlist, playlist.Fault);
        if (!playlist.HasTarget)
        {
            probe.Found.Warn(
                MediaRisk.Malformed,
                playlist.Url,
                "has no EXT-X-TARGETDURATION. A TV plays it all the same, but other players refuse it."
            );
        }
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
        lane = await SegmentProbe.ReadAsync(probe, lane);
        Refuse(playlist, HlsRules.FaultIn(lane, top.IsMaster) ?? HlsRules.LackIn(lane, promised));
        return lane;
    }
}
