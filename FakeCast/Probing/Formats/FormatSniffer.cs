using System.Text;

namespace CastAcceptance.FakeCast;

/// <summary>Tells a file's format from its first bytes, as a TV does, whatever the server calls it.</summary>
internal static class FormatSniffer
{
    public const int HeadLength = 512;

    private const int TransportPacketLength = 188;
    private const byte TransportSync = 0x47;

    private static readonly (int Offset, string Mark, StreamFormat Format)[] Signatures =
    [
        (4, "ftyp", StreamFormat.Mp4),
        (4, "styp", StreamFormat.Mp4),
        (4, "moov", StreamFormat.Mp4),
        (4, "mdat", StreamFormat.Mp4),
        (4, "free", StreamFormat.Mp4),
        (4, "wide", StreamFormat.Mp4),
        (0, "\u001AE\u00DF\u00A3", StreamFormat.WebM),
        (0, "ID3", StreamFormat.Mp3),
        (8, "WAVE", StreamFormat.Wave),
        (0, "fLaC", StreamFormat.OtherAudio),
        (0, "OggS", StreamFormat.OtherAudio),
        (0, "\u00FF\u00D8\u00FF", StreamFormat.Image),
        (0, "\u0089PNG", StreamFormat.Image),
        (0, "GIF8", StreamFormat.Image),
        (8, "WEBP", StreamFormat.Image),
    ];

    public static StreamFormat Sniff(byte[] head)
    {
        var bytes = Encoding.Latin1.GetString(head);
        var known = Signatures.FirstOrDefault(signature =>
            bytes.Length > signature.Offset
            && bytes.AsSpan(signature.Offset).StartsWith(signature.Mark, StringComparison.Ordinal)
        );
        return known.Format != StreamFormat.Unknown ? known.Format
            : RemoteFile.Decode(head).StartsWith("#EXTM3U", StringComparison.Ordinal) ? StreamFormat.Hls
            : head switch
            {
                [(byte)'B', (byte)'M', _, _, _, _, 0, 0, ..] => StreamFormat.Image,
                [0xFF, >= 0xE0 and not 0xFE, ..] => StreamFormat.Mp3,
                [TransportSync, ..]
                    when head.Length > TransportPacketLength && head[TransportPacketLength] == TransportSync =>
                    StreamFormat.OtherVideo,
                _ => StreamFormat.Unknown,
            };
    }

    public static StreamFormat SniffMarkup(string text) =>
        text.Contains("<MPD", StringComparison.Ordinal) || text.Contains(":MPD", StringComparison.Ordinal)
            ? StreamFormat.Dash
        : text.Contains("<SmoothStreamingMedia", StringComparison.Ordinal) ? StreamFormat.SmoothStreaming
        : text.Contains("<svg", StringComparison.Ordinal) && !text.Contains("<html", StringComparison.OrdinalIgnoreCase)
            ? StreamFormat.Image
        : StreamFormat.Unknown;
}
