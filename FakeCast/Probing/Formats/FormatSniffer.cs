namespace CastAcceptance.FakeCast;

/// <summary>Tells a file's format from its first bytes, as a TV does, whatever the server calls it.</summary>
internal static class FormatSniffer
{
    public const int HeadLength = 512;

    private static readonly (int Offset, string Mark, StreamFormat Format)[] Signatures =
    [
        .. "ftyp styp moov moof mdat sidx emsg prft free wide".Split(' ').Select(box => (4, box, StreamFormat.Mp4)),
        (0, "\u001AE\u00DF\u00A3", StreamFormat.WebM),
        (0, "ID3", StreamFormat.Frames),
        (0, "\u000Bw", StreamFormat.Frames),
        (8, "WAVE", StreamFormat.Wave),
        (0, "fLaC", StreamFormat.Flac),
        (0, "OggS", StreamFormat.Ogg),
        (0, "\u00FF\u00D8\u00FF", StreamFormat.Image),
        (0, "\u0089PNG", StreamFormat.Image),
        (0, "GIF8", StreamFormat.Image),
        (8, "WEBP", StreamFormat.Image),
        (8, "AVI ", StreamFormat.Unlisted),
        (0, "FLV\u0001", StreamFormat.Unlisted),
        (0, "0&\u00B2u", StreamFormat.Unlisted),
        (0, ".RMF", StreamFormat.Unlisted),
        (0, "\0\0\u0001\u00BA", StreamFormat.Unlisted),
    ];

    public static StreamFormat Sniff(byte[] head)
    {
        head = head[..Math.Min(head.Length, HeadLength)];
        var bytes = Encoding.Latin1.GetString(head);
        var known = Signatures.FirstOrDefault(signature =>
            bytes.Length > signature.Offset
            && bytes.AsSpan(signature.Offset).StartsWith(signature.Mark, StringComparison.Ordinal)
        );
        if (known.Format != StreamFormat.Unknown)
            return known.Format;
        var text = RemoteFile.Decode(head);
        if (text.StartsWith("#EXTM3U", StringComparison.Ordinal))
            return StreamFormat.Hls;
        if (text is ['<' or '{' or '[', ..] && IsText(head))
            return StreamFormat.Document;
        if (TransportReader.Begins(head))
            return StreamFormat.Transport;
        if (head is [(byte)'B', (byte)'M', _, _, _, _, 0, 0, ..])
            return StreamFormat.Image;
        return head is [0xFF, >= 0xE0 and not 0xFE, ..] ? StreamFormat.Frames : StreamFormat.Unknown;
    }

    /// <summary>Whether a streaming player could find media in it. It looks for MPEG-TS behind other bytes too.</summary>
    public static bool MayBeSegment(byte[] head) =>
        Sniff(head) is StreamFormat.Mp4 or StreamFormat.WebM or StreamFormat.Transport or StreamFormat.Frames
        || head is [0x1F, 0x43, 0xB6, 0x75, ..]
        || (head is [0, _, _, _, _, _, _, _, ..] && head[4..8].All(letter => char.IsAsciiLetter((char)letter)))
        || TransportReader.LiesWithin(head);

    public static bool IsText(byte[] head) =>
        RemoteFile.Decode(head).All(letter => letter is >= ' ' or '\t' or '\r' or '\n');

    public static StreamFormat SniffMarkup(string text)
    {
        if (text.Contains("<MPD") || text.Contains(":MPD"))
            return StreamFormat.Dash;
        if (text.Contains("<SmoothStreamingMedia"))
            return StreamFormat.SmoothStreaming;
        var isSvg = text.Contains("<svg") && !text.Contains("<html", StringComparison.OrdinalIgnoreCase);
        return isSvg ? StreamFormat.Image : StreamFormat.Document;
    }
}
