namespace CastAcceptance.FakeCast;

/// <summary>Reads bare sound frames, WAV and Ogg.</summary>
internal static class AudioReader
{
    private static readonly int[] Mpeg1Kilobits = [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 0];
    private static readonly int[] Mpeg2Kilobits = [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160, 0];
    private static readonly int[] Mpeg1SampleRates = [44_100, 48_000, 32_000, 0];
    private static readonly int[] RateDivisors = [4, 4, 2, 1];

    private static readonly (string Mark, Codec Codec)[] OggStreams =
    [
        ("\u0080theora", Codec.Picture(CodecName.Theora)),
        ("\u0001vorbis", Codec.Sound(CodecName.Vorbis)),
        ("OpusHead", Codec.Sound(CodecName.Opus)),
        ("\u007FFLAC", Codec.Sound(CodecName.Flac)),
    ];

    public static async Task<FileFacts> ReadFramesAsync(ReadBytes read, long? length)
    {
        var head = await read(0, 10);
        var tagLength =
            head.Length == 10 && head.AsSpan().StartsWith("ID3"u8)
                ? 10 + head[6..].Aggregate(0, (sum, part) => (sum << 7) | (part & 0x7F))
                : 0;
        var frame = await read(tagLength, 64);
        return new(StreamFormat.Frames)
        {
            Duration = Mp3Duration(frame, length - tagLength),
            Codecs = CodecOfFrame(frame) is { } name ? [Codec.Sound(name)] : [],
        };
    }

    public static string? CodecOfFrame(ReadOnlySpan<byte> frame) =>
        frame switch
        {
            [0xFF, >= 0xE0 and var second, ..] => (second & 0b110) switch
            {
                0 => CodecName.Aac,
                0b010 => CodecName.Mp3,
                _ => CodecName.Mp2,
            },
            [0x0B, 0x77, _, _, _, var version, ..] => version >> 3 > 10 ? CodecName.Eac3 : CodecName.Ac3,
            _ => null,
        };

    public static async Task<FileFacts> ReadWaveAsync(ReadBytes read, long? length)
    {
        var head = await read(0, FormatSniffer.HeadLength);
        var (format, data) = (head.AsSpan().IndexOf("fmt "u8), head.AsSpan().IndexOf("data"u8));
        if (format < 0 || head.Length < format + 20)
            return new(StreamFormat.Wave);

        double bytesPerSecond = BinaryPrimitives.ReadUInt32LittleEndian(head.AsSpan(format + 16));
        var isPlain = BinaryPrimitives.ReadUInt16LittleEndian(head.AsSpan(format + 8)) is 1 or 3 or 0xFFFE;
        return new(StreamFormat.Wave)
        {
            Duration = bytesPerSecond > 0 && data > format ? (length - data - 8) / bytesPerSecond : null,
            Codecs = isPlain ? [Codec.Sound(CodecName.Pcm)] : [],
        };
    }

    /// <summary>Each stream in an Ogg file names itself on a first page of its own.</summary>
    public static async Task<FileFacts> ReadOggAsync(ReadBytes read)
    {
        var head = Encoding.Latin1.GetString(await read(0, FormatSniffer.HeadLength));
        var streams = OggStreams.Where(each => head.Contains(each.Mark));
        return new(StreamFormat.Ogg) { Codecs = [.. streams.Select(each => each.Codec)] };
    }

    private static double? Mp3Duration(ReadOnlySpan<byte> frame, long? audioBytes)
    {
        if (frame.Length < 64 || CodecOfFrame(frame) != CodecName.Mp3)
            return null;

        var version = (frame[1] >> 3) & 3;
        var isMpeg1 = version == 3;
        double sampleRate = Mpeg1SampleRates[(frame[2] >> 2) & 3] / RateDivisors[version];

        // Files of variable rate count their frames in a Xing header. The rest are measured by their size.
        var counted = Math.Max(frame[..48].IndexOf("Xing"u8), frame[..48].IndexOf("Info"u8));
        var samplesInFrame = isMpeg1 ? 1152.0 : 576.0;
        if (counted > 0 && (frame[counted + 7] & 1) == 1 && sampleRate > 0)
            return BinaryPrimitives.ReadUInt32BigEndian(frame[(counted + 8)..]) * samplesInFrame / sampleRate;

        var kilobits = (isMpeg1 ? Mpeg1Kilobits : Mpeg2Kilobits)[frame[2] >> 4];
        return kilobits > 0 ? audioBytes / (kilobits * 125.0) : null;
    }
}
