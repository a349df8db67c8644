using System.Buffers.Binary;
using System.Numerics;

namespace CastAcceptance.FakeCast;

/// <summary>Finds a WebM or Matroska file's length in its Info element.</summary>
internal static class WebMReader
{
    private const int HeadLength = 8 << 10;
    private const long Segment = 0x18538067;
    private const long Info = 0x1549A966;
    private const long Cluster = 0x1F43B675;
    private const long TimestampScale = 0x2AD7B1;
    private const long Duration = 0x4489;

    public static async Task<MediaFacts> ReadAsync(RemoteFile file)
    {
        // An endless stream has no length to find, and might be slow to send any more.
        var length = file.Length is null ? FormatSniffer.HeadLength : HeadLength;
        return Read(await file.ReadAsync(0, length).ConfigureAwait(false));
    }

    private static MediaFacts Read(ReadOnlySpan<byte> head)
    {
        var category =
            head.IndexOf("V_"u8) >= 0 ? "VIDEO"
            : head.IndexOf("A_"u8) >= 0 ? "AUDIO"
            : null;
        double nanosecondsPerUnit = 1_000_000;
        double units = 0;
        while (
            TakeNumber(ref head, keepMarker: true) is { } id and not Cluster
            && TakeNumber(ref head, keepMarker: false) is { } size
        )
        {
            if (id is Segment or Info)
                continue;
            if (size > head.Length)
                break;

            var value = head[..(int)size];
            head = head[(int)size..];
            if (id == TimestampScale && size <= 7)
            {
                nanosecondsPerUnit = Unsigned(value);
            }
            else if (id == Duration && size is 4 or 8)
            {
                units =
                    size == 4
                        ? BinaryPrimitives.ReadSingleBigEndian(value)
                        : BinaryPrimitives.ReadDoubleBigEndian(value);
            }
        }

        var seconds = units * nanosecondsPerUnit / 1e9;
        return new(seconds > 0 && double.IsFinite(seconds) ? seconds : null, category);
    }

    /// <summary>Reads an EBML number, whose leading zeros give its length.</summary>
    private static long? TakeNumber(ref ReadOnlySpan<byte> bytes, bool keepMarker)
    {
        var length = bytes.IsEmpty || bytes[0] == 0 ? int.MaxValue : 8 - BitOperations.Log2(bytes[0]);
        if (length > bytes.Length)
            return null;

        var number = Unsigned(bytes[..length]);
        bytes = bytes[length..];
        return keepMarker ? number : number & ~(1L << (7 * length));
    }

    private static long Unsigned(ReadOnlySpan<byte> bytes) =>
        (long)new BigInteger(bytes, isUnsigned: true, isBigEndian: true);
}
