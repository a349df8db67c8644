namespace CastAcceptance.FakeCast;

/// <summary>Fewer bytes than were asked for mean that the file has ended. Offsets must not go backwards.</summary>
internal delegate Task<byte[]> ReadBytes(long offset, int count);

/// <summary>What the headers of one file or segment say.</summary>
internal sealed record FileFacts(StreamFormat Format)
{
    /// <summary>In seconds.</summary>
    public double? Duration { get; init; }

    /// <summary>One for each picture or sound track.</summary>
    public IReadOnlyList<Codec> Codecs { get; init; } = [];

    public IReadOnlyList<DrmSystem> Drm { get; init; } = [];

    /// <summary>The rest of a sentence about the file, if it is broken.</summary>
    public string? Damage { get; init; }

    public static ReadBytes Reading(byte[] bytes) =>
        (offset, count) => Task.FromResult(bytes.Skip((int)Math.Min(offset, bytes.Length)).Take(count).ToArray());

    /// <summary>The length is null unless it is known, and all of the file can be read.</summary>
    public static Task<FileFacts> ReadAsync(StreamFormat format, ReadBytes read, long? length) =>
        format switch
        {
            StreamFormat.Mp4 => new Mp4Reader(read, length).ReadAsync(),
            StreamFormat.WebM => new WebMReader(read).ReadAsync(),
            StreamFormat.Transport => TransportReader.ReadAsync(read),
            StreamFormat.Frames => AudioReader.ReadFramesAsync(read, length),
            StreamFormat.Wave => AudioReader.ReadWaveAsync(read, length),
            StreamFormat.Ogg => AudioReader.ReadOggAsync(read),
            StreamFormat.Flac => Task.FromResult(new FileFacts(format) { Codecs = [Codec.Sound(CodecName.Flac)] }),
            _ => Task.FromResult(new FileFacts(format)),
        };
}
