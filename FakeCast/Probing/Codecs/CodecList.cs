namespace CastAcceptance.FakeCast;

/// <summary>Reads a manifest's list of codecs, such as "avc1.64001f,mp4a.40.2".</summary>
internal static class CodecList
{
    private const int MaxCodecs = 8;
    private static readonly string[] NotMedia =
    [
        "wvtt",
        "stpp",
        "ttml",
        "vtt",
        "c608",
        "c708",
        "id3",
        "emsg",
        "jpeg",
        "png",
    ];

    /// <param name="list">The codecs, if the manifest names them.</param>
    /// <param name="size">The picture's size and rate, as far as the manifest gives them.</param>
    /// <param name="isPicture">What a codec that we do not know is. Null if the manifest does not say.</param>
    public static IReadOnlyList<Codec> Read(string? list, Codec size, bool? isPicture = null) =>
        [
            .. (list ?? "")
                .Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                .Take(MaxCodecs)
                .Select(text => text.Split('.'))
                .Where(parts => !NotMedia.Contains(parts[0], StringComparer.OrdinalIgnoreCase))
                .Select(parts => One(parts, size, isPicture ?? false)),
        ];

    private static Codec One(string[] parts, Codec size, bool isPicture)
    {
        var name = Enumerable
            .Range(1, 3)
            .Reverse()
            .Select(count => CodecName.OfTag(string.Join('.', parts.Take(count))))
            .FirstOrDefault(each => each is not null);
        if (!(name is null ? isPicture : CodecName.IsPicture(name)))
            return Codec.Sound(name ?? CodecName.Unread(parts[0]));

        var codec = size with { Name = name ?? CodecName.Unread(parts[0]) };
        var (profile, level) = (name, parts) switch
        {
            // Dolby Vision numbers its profiles and levels in a way of its own.
            (_, [['d' or 'D', ..], ..]) => (null, null),
            (CodecName.H264, [_, { Length: 6 } hex]) => (
                Number(hex[..2], NumberStyles.HexNumber),
                Number(hex[4..], NumberStyles.HexNumber)
            ),
            (CodecName.Hevc, [_, var first, _, var second, ..]) => (
                Number(first.TrimStart('A', 'B', 'C')),
                Number(second.TrimStart('L', 'H'))
            ),
            (CodecName.H264 or CodecName.Vp9 or CodecName.Av1, [_, var first, var second, ..]) => (
                Number(first),
                Number(second.TrimEnd('M', 'H'))
            ),
            _ => ((int?)null, (int?)null),
        };
        return profile is null || level is null ? codec : CodecHeaders.Graded(codec, profile.Value, level.Value);
    }

    private static int? Number(string text, NumberStyles style = NumberStyles.None) =>
        int.TryParse(text, style, CultureInfo.InvariantCulture, out var number) ? number : null;
}
