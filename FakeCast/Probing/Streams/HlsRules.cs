namespace CastAcceptance.FakeCast;

/// <summary>
/// What Shaka Player refuses in an HLS stream that a page's own player may play. A playlist's lines pass through one of
/// these, and the first fault is kept as the rest of a sentence about the playlist.
/// </summary>
internal sealed partial class HlsRules
{
    private string previous = "";
    private bool hasHeader;
    private bool hasLength;

    /// <summary>What the player expects where it is not told, and cannot look.</summary>
    public static Codec[] Assumed => [Codec.Picture(CodecName.H264), Codec.Sound(CodecName.Aac)];

    public string? Fault { get; private set; }

    /// <summary>The player waits in vain for a track that it expects.</summary>
    public static string? LackIn(Lane lane, Codec[] promised) =>
        lane is { Format: StreamFormat.Transport or StreamFormat.Mp4, Codecs.Count: > 0 }
        && promised.FirstOrDefault(codec => lane.Codecs.All(held => held.IsPicture != codec.IsPicture)) is { } lacking
            ? $"has no {(lacking.IsPicture ? "picture" : "sound")}, and a TV expects both unless it is told otherwise. List it as a variant whose CODECS names just what it has."
            : null;

    /// <summary>Why the player would take a lane's segments for another container than they are, or null.</summary>
    public static string? FaultIn(Lane lane, bool isInMaster)
    {
        if (lane is { Format: StreamFormat.Transport, First.IsSampleEncrypted: true })
            return "has MPEG-TS segments under SAMPLE-AES, which a TV cannot decrypt. Use AES-128, or fMP4 segments.";

        // With no list of variants it falls back on MPEG-TS.
        if (lane.Format != StreamFormat.Mp4 && !(lane.Format == StreamFormat.Transport && isInMaster))
            return null;
        var (name, ending) = lane.Format == StreamFormat.Mp4 ? ("fMP4", ".m4s") : ("MPEG-TS", ".ts");
        var assumed = Path.GetExtension(lane.First!.Media.Url.AbsolutePath) switch
        {
            ".ts" or ".tsa" or ".tsv" => StreamFormat.Transport,
            ".mp4" or ".m4s" or ".cmfv" => StreamFormat.Mp4,
            ".mp4a" or ".mp4v" or ".m4a" or ".m4v" or ".m4i" or ".m4f" or ".cmfa" when isInMaster => StreamFormat.Mp4,
            ".fmp4" when !isInMaster => StreamFormat.Mp4,
            _ => lane.ServedAs?.ToLowerInvariant() switch
            {
                "video/mp2t" => StreamFormat.Transport,
                "video/mp4" or "audio/mp4" or "video/iso.segment" => StreamFormat.Mp4,
                RemoteFile.NoType when isInMaster => StreamFormat.Mp4,
                _ => StreamFormat.Unknown,
            },
        };
        return assumed != lane.Format
            ? $"has {name} segments whose name does not say so. A TV goes by its ending, and if it knows none, by the type ({lane.ServedAs}). End the names in {ending}."
            : null;
    }

    /// <param name="line">As it is written.</param>
    public void Take(string line)
    {
        if (line == "")
            return;
        var (isTag, name) = (line[0] == '#', line.Split(':', 2)[0].TrimEnd());
        var isSegment = !isTag && previous != "#EXT-X-STREAM-INF";
        Fault ??=
            !isTag && line.TrimStart() is "" or ['#', ..]
                ? "has a line that begins with a space, which a TV takes for an address. Remove the spaces."
            : isTag && previous == "#EXT-X-STREAM-INF"
                ? "has a line between EXT-X-STREAM-INF and its address. Put the address right after the tag."
            : name == "#EXT-X-STREAM-INF" && !line.Contains("BANDWIDTH=")
                ? "lists a variant with no BANDWIDTH, which a TV demands."
            : isTag && SpaceAfterAddress().IsMatch(line)
                ? "has a space after a quoted URI, and a TV then loses that URI. Remove the space."
            : name == "#EXT-X-KEY" && ShortVector().IsMatch(line)
                ? "has an IV that is not 32 hexadecimal digits, which a TV demands."
            : isSegment && !hasLength ? "lists a segment with no EXTINF, which a TV demands."
            : isSegment && !hasHeader
                ? "has no EXT-X-TARGETDURATION before its segments, so a TV takes it for a list of variants."
            : null;
        hasHeader |= Header().IsMatch(name);
        hasLength = name == "#EXTINF" || (hasLength && isTag);
        previous = name;
    }

    [GeneratedRegex("""URI="(?>[^"]*)"(?>\s+)$""")]
    private static partial Regex SpaceAfterAddress();

    [GeneratedRegex("[:,]IV=0[xX][0-9a-fA-F]{0,30}(,|$)")]
    private static partial Regex ShortVector();

    [GeneratedRegex(
        "^#EXT-X-(TARGETDURATION|MEDIA-SEQUENCE|DISCONTINUITY-SEQUENCE|PLAYLIST-TYPE|ENDLIST|SERVER-CONTROL|PART-INF|DATERANGE)$"
    )]
    private static partial Regex Header();
}
