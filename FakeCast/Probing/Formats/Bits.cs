namespace CastAcceptance.FakeCast;

/// <summary>Reads big-endian fields of any width. Past the end it gives zeros, so that no damaged file can throw.</summary>
internal sealed class Bits(ReadOnlyMemory<byte> bytes)
{
    private long position;

    public bool IsPastEnd => position > bytes.Length * 8L;

    public long Take(int count)
    {
        long value = 0;
        for (var end = position + count; position < end; position++)
        {
            long current = position >> 3 < bytes.Length ? bytes.Span[(int)(position >> 3)] : 0;
            value = (value << 1) | ((current >> (7 - (int)(position & 7))) & 1);
        }

        return value;
    }

    public int Int(int count) => (int)Take(count);

    public bool Flag() => Take(1) == 1;

    public Bits Skip(long count)
    {
        position += count;
        return this;
    }

    /// <summary>An Exp-Golomb number, as H.264 and HEVC write them.</summary>
    public int Golomb()
    {
        var zeros = 0;
        while (zeros < 30 && !Flag())
            zeros++;
        return (1 << zeros) - 1 + Int(zeros);
    }

    /// <summary>Passes over some Exp-Golomb numbers.</summary>
    public Bits SkipGolombs(int count)
    {
        for (; count > 0 && !IsPastEnd; count--)
            Golomb();
        return this;
    }
}
