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
        var text = RemoteFile.Decode(head);
        return known.Format != StreamFormat.Unknown ? known.Format
            : text.StartsWith("#EXTM3U", StringComparison.Ordinal) ? StreamFormat.Hls
            : text is ['<' or '{' or '[', ..] && IsText(head) ? StreamFormat.Document
            : TransportReader.Begins(head) ? StreamFormat.Transport
            : head switch
            {
                [(byte)'B', (byte)'M', _, _, _, _, 0, 0, ..] => StreamFormat.Image,
                [0xFF, >= 0xE0 and not 0xFE, ..] => StreamFormat.Frames,
                _ => StreamFormat.Unknown,
            };
    }

    public static bool IsText(byte[] head) =>
        RemoteFile.Decode(head).All(letter => letter is >= ' ' or '\t' or '\r' or '\n');

    public static StreamFormat SniffMarkup(string text) =>
        text.Contains("<MPD", StringComparison.Ordinal) || text.Contains(":MPD", StringComparison.Ordinal)
            ? StreamFormat.Dash
        : text.Contains("<SmoothStreamingMedia", StringComparison.Ordinal) ? StreamFormat.SmoothStreaming
        : text.Contains("<svg", StringComparison.Ordinal) && !text.Contains("<html", StringComparison.OrdinalIgnoreCase)
            ? StreamFormat.Image
        : StreamFormat.Document;
}
