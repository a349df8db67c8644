using System.Buffers.Binary;

namespace CastAcceptance.FakeCast;

/// <summary>Finds an MP4's length in its <c>moov</c> box, which can be at either end of the file.</summary>
internal static class Mp4Reader
{
    private const int MaxBoxes = 64;
    private const int MaxMovieBytes = 1 << 20;
    private const int HeaderLength = 16;

    public static async Task<MediaFacts> ReadAsync(RemoteFile file)
    {
        try
        {
            if (await FindAsync(file).ConfigureAwait(false) is { } facts)
                return facts;
        }
        catch (UnplayableException)
        {
            // It began as an MP4, and a TV is more patient than a probe.
            return new();
        }

        throw new UnplayableException(
            file.Url,
            "is an MP4 without a moov box: it was cut short, or is one segment of a stream.",
            MediaFailure.SourceNotSupported
        );
    }

    /// <summary>Null if the file ends without a <c>moov</c> box.</summary>
    private static async Task<MediaFacts?> FindAsync(RemoteFile file)
    {
        long offset = 0;
        for (var boxes = 0; boxes < MaxBoxes; boxes++)
        {
            var header = await file.ReadAsync(offset, HeaderLength).ConfigureAwait(false);
            if (header.Length < HeaderLength)
                return null;

            long size = BinaryPrimitives.ReadUInt32BigEndian(header);
            size = size == 1 ? BinaryPrimitives.ReadInt64BigEndian(header.AsSpan(8)) : size;
            if (header.AsSpan(4).StartsWith("moov"u8))
            {
                return Movie(
                    await file.ReadAsync(offset, size is > 0 and < MaxMovieBytes ? (int)size : MaxMovieBytes)
                        .ConfigureAwait(false),
                    size
                );
            }

            if (header.AsSpan(4).StartsWith("meta"u8))
                return new();
            if (size is < 8 or > 1L << 50)
                return null;

            offset += size;
        }

        return new();
    }

    private static MediaFacts Movie(ReadOnlySpan<byte> movie, long size)
    {
        var category =
            movie.IndexOf("vmhd"u8) >= 0 ? "VIDEO"
            : movie.Length == size && movie.IndexOf("smhd"u8) >= 0 ? "AUDIO"
            : null;
        var header = Content(movie, "mvhd"u8);
        if (header.Length < 32)
            return new(Category: category);

        var wide = header[0] == 1;
        double timescale = BinaryPrimitives.ReadUInt32BigEndian(header[(wide ? 20 : 12)..]);
        var units = Units(header[(wide ? 24 : 16)..], wide);

        // In a fragmented file the header covers only the first fragment, if that.
        if (movie.IndexOf("mvex"u8) >= 0)
            units = Content(movie, "mehd"u8) is { Length: >= 12 } whole ? Units(whole[4..], whole[0] == 1) : 0;
        return new(units > 0 && timescale > 0 ? units / timescale : null, category);
    }

    /// <summary>All ones mean unknown.</summary>
    private static long Units(ReadOnlySpan<byte> field, bool wide) =>
        wide ? BinaryPrimitives.ReadInt64BigEndian(field)
        : BinaryPrimitives.ReadUInt32BigEndian(field) is var units and not uint.MaxValue ? units
        : 0;

    private static ReadOnlySpan<byte> Content(ReadOnlySpan<byte> movie, ReadOnlySpan<byte> box) =>
        movie.IndexOf(box) is >= 0 and var at ? movie[(at + box.Length)..] : [];
}
