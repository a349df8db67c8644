namespace CastAcceptance.FakeCast;

/// <summary>A piece of an adaptive stream, and what a player needs beside it.</summary>
internal sealed record Segment(Part Media)
{
    public Part? Init { get; init; }

    public Uri? Key { get; init; }

    /// <summary>Set if the whole segment is encrypted with AES-128 under that key.</summary>
    public UInt128? Vector { get; init; }

    /// <summary>Whether only the frames inside it are encrypted under that key.</summary>
    public bool IsSampleEncrypted { get; init; }
}

/// <summary>One run of segments: a picture, a sound, or both together.</summary>
/// <remarks>A player starts at the first. Positions are in seconds.</remarks>
internal sealed record Lane(Segment? First, Func<double, Segment?> At)
{
    public MediaFacts? Timing { get; init; }

    public LiveEdge? Edge { get; init; }

    public IReadOnlyList<Codec> Codecs { get; init; } = [];

    /// <summary>Of the first segment, as is the content type.</summary>
    public StreamFormat Format { get; init; }

    public string? ServedAs { get; init; }
}

/// <summary>One choice that a manifest offers.</summary>
/// <param name="Declared">Its codecs, as far as the manifest names them.</param>
/// <param name="Size">Its picture's size and rate, likewise.</param>
/// <param name="Bandwidth">In bits a second.</param>
/// <param name="Lanes">Each is fetched when first asked for, and may be shared with other variants.</param>
internal sealed record Variant(
    IReadOnlyList<Codec> Declared,
    Codec Size,
    double Bandwidth,
    IReadOnlyList<Lazy<Task<Lane>>> Lanes
)
{
    public Variant With(Variant sound) =>
        this with
        {
            Declared = [.. Declared, .. sound.Declared],
            Lanes = [.. Lanes, .. sound.Lanes],
        };
}
