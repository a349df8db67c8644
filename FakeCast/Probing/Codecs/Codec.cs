namespace CastAcceptance.FakeCast;

/// <summary>One picture or sound track. What is not known is null.</summary>
/// <remarks>Its name is one of <see cref="CodecName"/>, or a tag that we do not know.</remarks>
internal sealed record Codec(string Name, bool IsPicture)
{
    public string? Profile { get; init; }

    public decimal? Level { get; init; }

    public int? Width { get; init; }

    public int? Height { get; init; }

    public double? FrameRate { get; init; }

    public bool IsKnown => CodecName.IsKnown(Name);

    public static Codec Picture(string name) => new(name, IsPicture: true);

    public static Codec Sound(string name) => new(name, IsPicture: false);

    /// <summary>What a manifest says of a picture, apart from its codec.</summary>
    public static Codec Size(string? width, string? height, double? rate) =>
        Picture("") with
        {
            Width = (int?)Invariant.Number(width),
            Height = (int?)Invariant.Number(height),
            FrameRate = rate,
        };

    public override string ToString() =>
        string.Create(
            CultureInfo.InvariantCulture,
            $"{Name}{Profile?.Insert(0, " ")}{Level:' level '0.0}{(Width > 0 ? $", {Width}×{Height}" : "")}{FrameRate:' at '0.##' fps'}"
        );
}
