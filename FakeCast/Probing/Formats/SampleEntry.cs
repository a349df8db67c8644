namespace CastAcceptance.FakeCast;

/// <summary>Reads the part of an MP4 that names a track's codec.</summary>
internal static class SampleEntry
{
    private static readonly string[] Configurations = ["avcC", "hvcC", "av1C", "vpcC"];

    public static (Codec Codec, bool IsEncrypted) Read(ReadOnlyMemory<byte> entry, bool isPicture)
    {
        var text = Encoding.Latin1.GetString(entry.Span);
        ReadOnlyMemory<byte> Box(string type) =>
            text.IndexOf(type, 8, StringComparison.Ordinal) is >= 0 and var at ? entry[(at + 4)..] : default;

        var isEncrypted = text[4..8] is "encv" or "enca";
        var tag =
            isEncrypted && Box("frma") is { Length: >= 4 } original
                ? Encoding.Latin1.GetString(original.Span[..4])
                : text[4..8];
        if (tag is "mp4a" or "mp4v" && Box("esds") is { IsEmpty: false } descriptors)
            tag += $".{ObjectType(new Bits(descriptors).Skip(32)):x2}";
        var codec = new Codec(CodecName.OfTag(tag) ?? CodecName.Unread(tag), isPicture);
        if (!isPicture)
            return (codec, isEncrypted);

        var size = new Bits(entry).Skip(32 * 8);
        codec = codec with { Width = size.Int(16), Height = size.Int(16) };
        var configuration = Configurations.Select(Box).FirstOrDefault(box => !box.IsEmpty);
        return (CodecHeaders.Configure(codec, configuration), isEncrypted);
    }

    private static int ObjectType(Bits descriptors)
    {
        Open(descriptors).Skip(16);
        var (depends, hasUrl, hasClock) = (descriptors.Flag(), descriptors.Flag(), descriptors.Flag());
        descriptors.Skip(5 + (depends ? 16 : 0));
        descriptors.Skip((hasUrl ? descriptors.Take(8) * 8 : 0) + (hasClock ? 16 : 0));
        return Open(descriptors).Int(8);
    }

    /// <summary>Passes over a descriptor's tag and length.</summary>
    private static Bits Open(Bits descriptors)
    {
        descriptors.Skip(8);
        while (descriptors.Flag())
            descriptors.Skip(7);
        return descriptors.Skip(7);
    }
}
