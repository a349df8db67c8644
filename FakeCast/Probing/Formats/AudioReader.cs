using System.Buffers.Binary;

namespace CastAcceptance.FakeCast;

/// <summary>Finds the length of MP3 and WAV files. Null means that it cannot be told.</summary>
internal static class AudioReader
{
    private static readonly int[] Mpeg1Kilobits = [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 0];
    private static readonly int[] Mpeg2Kilobits = [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160, 0];
    private static readonly int[] Mpeg1SampleRates = [44_100, 48_000, 32_000, 0];

    public static async Task<double?> Mp3DurationAsync(RemoteFile file)
    {
        var head = await file.ReadAsync(0, FormatSniffer.HeadLength).ConfigureAwait(false);
        var tagLength =
            head.Length > 10 && head.AsSpan().StartsWith("ID3"u8)
                ? 10 + head[6..10].Aggregate(0, (sum, part) => (sum << 7) | (part & 0x7F))
                : 0;
        var frame = await file.ReadAsync(tagLength, 64).ConfigureAwait(false);
        return Mp3Duration(frame, file.Length - tagLength);
    }

    public static async Task<double?> WaveDurationAsync(RemoteFile file)
    {
        var head = await file.ReadAsync(0, FormatSniffer.HeadLength).ConfigureAwait(false);
        var format = head.AsSpan().IndexOf("fmt "u8);
        var data = head.AsSpan().IndexOf("data"u8);
        if (format < 0 || data < format + 20 || file.Length is not { } length)
            return null;

        double bytesPerSecond = BinaryPrimitives.ReadUInt32LittleEndian(head.AsSpan(format + 16));
        return bytesPerSecond > 0 ? (length - data - 8) / bytesPerSecond : null;
    }

    private static double? Mp3Duration(ReadOnlySpan<byte> frame, long? audioBytes)
    {
        const int SyncAndLayer3 = 0b1110_0010;
        if (frame.Length < 64 || frame[0] != 0xFF || (frame[1] & 0b1110_0110) != SyncAndLayer3)
            return null;

        var version = (frame[1] >> 3) & 3;
        var isMpeg1 = version == 3;
        double sampleRate =
            Mpeg1SampleRates[(frame[2] >> 2) & 3]
            / (
                isMpeg1 ? 1
                : version == 2 ? 2
                : 4
            );

        // Files of variable rate count their frames in a Xing header. The rest are measured by their size.
        var counted = Math.Max(frame[..48].IndexOf("Xing"u8), frame[..48].IndexOf("Info"u8));
        if (counted > 0 && (frame[counted + 7] & 1) == 1 && sampleRate > 0)
        {
            return BinaryPrimitives.ReadUInt32BigEndian(frame[(counted + 8)..])
                * (isMpeg1 ? 1152.0 : 576.0)
                / sampleRate;
        }

        var kilobits = (isMpeg1 ? Mpeg1Kilobits : Mpeg2Kilobits)[frame[2] >> 4];
        return kilobits > 0 ? audioBytes / (kilobits * 125.0) : null;
    }
}
