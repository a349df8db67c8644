namespace CastAcceptance.FakeCast;

/// <summary>Reads a manifest's list of codecs, such as "avc1.64001f,mp4a.40.2".</summary>
internal static class CodecList
{
    private const int MaxCodecs = 8;
    private static readonly string[] NotMedia = "wvtt stpp ttml vtt c608 c708 id3 emsg jpeg png".Split(' ');

    /// <summary>Pictures get the manifest's size. An unknown codec counts as sound, unless told otherwise.</summary>
    public static IReadOnlyList<Codec> Read(string? list, Codec size, bool isPicture = false) =>
        [
            .. (list ?? "")
                .Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                .Take(MaxCodecs)
                .Select(text => text.Split('.'))
                .Where(parts => !NotMedia.Contains(parts[0], StringComparer.OrdinalIgnoreCase))
                .Select(parts => One(parts, size, isPicture)),
        ];

    private static Codec One(string[] parts, Codec size, bool isPicture)
    {
        string? NameOf(int count) => CodecName.OfTag(string.Join('.', parts.Take(count)));
        var name = NameOf(3) ?? NameOf(2) ?? NameOf(1);
        if (!(name is null ? isPicture : CodecName.IsPicture(name)))
            return Codec.Sound(name ?? CodecName.Unread(parts[0]));

        var codec = size with { Name = name ?? CodecName.Unread(parts[0]) };
        return (name, parts) switch
        {
            // Dolby Vision numbers its profiles and levels in a way of its own.
            (_, [['d' or 'D', ..], ..]) => codec,
            (CodecName.H264, [_, { Length: 6 } hex]) => Graded(codec, hex[..2], hex[4..], NumberStyles.HexNumber),
            (CodecName.Hevc, [_, var profile, _, var level, ..]) => Graded(
                codec,
                profile.TrimStart('A', 'B', 'C'),
                level.TrimStart('L', 'H')
            ),
            (CodecName.H264 or CodecName.Vp9 or CodecName.Av1, [_, var profile, var level, ..]) => Graded(
                codec,
                profile,
                level.TrimEnd('M', 'H')
            ),
            _ => codec,
        };
    }

    private static Codec Graded(Codec codec, string profile, string level, NumberStyles style = NumberStyles.None) =>
        int.TryParse(profile, style, CultureInfo.InvariantCulture, out var profileNumber)
        && int.TryParse(level, style, CultureInfo.InvariantCulture, out var levelNumber)
            ? CodecHeaders.Graded(codec, profileNumber, levelNumber)
            : codec;
}
