using System.Text.Json.Nodes;

namespace CastAcceptance.FakeCast;

/// <summary>Follows an HLS stream from its playlist down to one segment.</summary>
internal static class HlsProbe
{
    /// <summary>A player moves on to another variant when one fails.</summary>
    private const int VariantsTried = 3;

    public static async Task<MediaFacts> ReadAsync(Fetcher fetcher, RemoteFile file, JsonObject media)
    {
        var top = new HlsPlaylist(await file.ReadTextAsync().ConfigureAwait(false), file.Url);
        var playlist = top.IsMaster ? await FirstVariantAsync(fetcher, top).ConfigureAwait(false) : top;
        if (playlist.HasMp4Segments && !DeclaresMp4(media))
        {
            const string Complaint =
                "has fMP4 segments, and the TV expects MPEG-TS unless it is told otherwise. "
                + "Set hlsSegmentFormat and hlsVideoSegmentFormat to \"fmp4\" in the media information.";
            throw new UnplayableException(playlist.Url, Complaint, MediaFailure.HlsInvalidSegment);
        }

        // The oldest segments of a live stream can go at any moment.
        if ((playlist.IsLive ? playlist.Entries.LastOrDefault() : playlist.Entries.FirstOrDefault()) is { } segmentUrl)
        {
            using var segment = await fetcher.OpenAsync(segmentUrl, MediaFailure.SegmentNetwork).ConfigureAwait(false);
            segment.RequireCors("the segments of a stream");
        }
        else if (!playlist.IsLive)
        {
            throw new UnplayableException(playlist.Url, "lists no segments.", MediaFailure.HlsManifest);
        }

        return new(playlist.Duration)
        {
            IsLive = playlist.IsLive,
            IsGrowing = playlist.KeepsItsBeginning,
            Tracks = [.. top.Tracks.Take(StreamTrack.MaxInStream)],
        };
    }

    private static bool DeclaresMp4(JsonObject media) =>
        new[] { media.Text("hlsSegmentFormat"), media.Text("hlsVideoSegmentFormat") }.Contains(
            "fmp4",
            StringComparer.OrdinalIgnoreCase
        );

    private static async Task<HlsPlaylist> FirstVariantAsync(Fetcher fetcher, HlsPlaylist master)
    {
        UnplayableException? firstFailure = null;
        foreach (var url in master.Entries.Take(VariantsTried))
        {
            try
            {
                using var file = await fetcher.OpenAsync(url, MediaFailure.HlsPlaylistNetwork).ConfigureAwait(false);
                file.RequireCors("every playlist of a stream");
                var text = await file.ReadTextAsync().ConfigureAwait(false);
                if (text.StartsWith("#EXTM3U", StringComparison.Ordinal))
                    return new(text, file.Url);

                firstFailure ??= new(
                    url,
                    "is listed as a variant, but is not an HLS playlist.",
                    MediaFailure.HlsManifest
                );
            }
            catch (UnplayableException failure)
            {
                firstFailure ??= failure;
            }
        }

        throw firstFailure ?? new(master.Url, "lists no variants.", MediaFailure.HlsManifest);
    }
}
