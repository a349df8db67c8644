namespace CastAcceptance.FakeCast;

/// <summary>Finds a picture's profile, level and size in its codec's own headers.</summary>
internal static class CodecHeaders
{
    /// <summary>From the record that MP4 and Matroska keep beside a track.</summary>
    public static Codec Configure(Codec codec, ReadOnlyMemory<byte> record)
    {
        var bits = new Bits(record);
        var configured = codec.Name switch
        {
            CodecName.H264 => Graded(codec, bits.Skip(8).Int(8), bits.Skip(8).Int(8)),
            CodecName.Hevc => Graded(codec, bits.Skip(11).Int(5), bits.Skip(80).Int(8)),
            CodecName.Av1 => Graded(codec, bits.Skip(8).Int(3), bits.Int(5)),
            CodecName.Vp9 => Graded(codec, bits.Skip(32).Int(8), bits.Int(8)),
            _ => codec,
        };
        return bits.IsPastEnd ? codec : configured;
    }

    /// <summary>Names the numbers by which a codec's standard gives its profile and level.</summary>
    public static Codec Graded(Codec codec, int profile, int level) =>
        codec with
        {
            Profile = (codec.Name, profile) switch
            {
                (CodecName.H264, 66) => "Baseline",
                (CodecName.H264, 77) or (CodecName.Hevc, 1) or (CodecName.Av1, 0) => "Main",
                (CodecName.H264, 100) or (CodecName.Av1, 1) => "High",
                (CodecName.H264, 110) => "High 10",
                (CodecName.H264, 122) => "High 4:2:2",
                (CodecName.H264, 244) => "High 4:4:4",
                (CodecName.Hevc, 2) => "Main 10",
                (CodecName.Hevc, 4) => "Rext",
                (CodecName.Av1, 2) => "Professional",
                (CodecName.H264 or CodecName.Hevc, 0) => null,
                _ => $"Profile {profile}",
            },
            Level = codec.Name switch
            {
                CodecName.Av1 => level == 31 ? null : 2 + (level >> 2) + ((level & 3) / 10m),
                _ when level is 0 or 255 => null,
                CodecName.Hevc => level / 30m,
                _ => level / 10m,
            },
        };

    public static Codec FromVp9Frame(Codec codec, byte[]? frame)
    {
        var bits = new Bits(frame);
        return bits.Take(2) == 2 ? Graded(codec, bits.Int(1) + (2 * bits.Int(1)), 0) : codec;
    }

    /// <summary>From the sequence parameter set near the start of an H.264 or HEVC stream.</summary>
    public static Codec FromStream(Codec codec, ReadOnlySpan<byte> stream)
    {
        while (stream.IndexOf("\0\0\u0001"u8) is >= 0 and var at && at + 5 < stream.Length)
        {
            stream = stream[(at + 3)..];
            var isH264 = codec.Name == CodecName.H264 && (stream[0] & 0x1F) == 7;
            var isHevc = codec.Name == CodecName.Hevc && stream[0] >> 1 == 33;
            if (!isH264 && !isHevc)
                continue;

            var bits = new Bits(Unescape(stream));
            var read = isH264 ? FromH264(codec, bits.Skip(8)) : FromHevc(codec, bits.Skip(16));
            return bits.IsPastEnd ? codec : read;
        }

        return codec;
    }

    // An encoder puts a 3 after two zeros, so that no start code appears by chance.
    private static byte[] Unescape(ReadOnlySpan<byte> unit)
    {
        var plain = new List<byte>();
        for (var at = 0; at < unit.Length; at++)
        {
            if (at < 2 || unit[(at - 2)..(at + 1)] is not [0, 0, 3])
                plain.Add(unit[at]);
        }

        return [.. plain];
    }

    private static Codec FromH264(Codec codec, Bits bits)
    {
        var (profile, chroma) = (bits.Int(8), 1);
        codec = Graded(codec, profile, bits.Skip(8).Int(8));
        bits.Golomb();
        if (profile is not (66 or 77 or 88))
        {
            chroma = bits.Golomb();
            var hasScalingLists = bits.Skip(chroma == 3 ? 1 : 0).SkipGolombs(2).Skip(1).Flag();
            for (var list = 0; hasScalingLists && list < (chroma == 3 ? 12 : 8); list++)
                SkipScalingList(bits, list < 6 ? 16 : 64);
        }

        var order = bits.SkipGolombs(1).Golomb();
        if (order == 0)
            bits.Golomb();
        else if (order == 1)
            bits.SkipGolombs(bits.Skip(1).SkipGolombs(2).Golomb());
        var (across, down) = (bits.SkipGolombs(1).Skip(1).Golomb() + 1, bits.Golomb() + 1);
        var fields = bits.Flag() ? 1 : 2;
        return Cropped(codec, bits.Skip(fields), across * 16, down * 16 * fields, chroma, fields);
    }

    private static void SkipScalingList(Bits bits, int size)
    {
        if (!bits.Flag())
            return;
        for (int left = size, scale = 8; left > 0 && scale != 0; left--)
        {
            var change = bits.Golomb();
            scale = (scale + (change % 2 == 1 ? (change + 1) / 2 : -change / 2)) & 0xFF;
        }
    }

    private static Codec FromHevc(Codec codec, Bits bits)
    {
        var layers = bits.Skip(4).Int(3);
        codec = Graded(codec, bits.Skip(4).Int(5), bits.Skip(80).Int(8));
        var described = Enumerable.Range(0, layers).Sum(_ => (bits.Flag() ? 88 : 0) + (bits.Flag() ? 8 : 0));
        var chroma = bits.Skip(described + (layers > 0 ? 2 * (8 - layers) : 0)).SkipGolombs(1).Golomb();
        return Cropped(codec, bits, bits.Skip(chroma == 3 ? 1 : 0).Golomb(), bits.Golomb(), chroma, fields: 1);
    }

    private static Codec Cropped(Codec codec, Bits bits, int width, int height, int chroma, int fields)
    {
        if (bits.Flag())
        {
            width -= (bits.Golomb() + bits.Golomb()) * (chroma is 1 or 2 ? 2 : 1);
            height -= (bits.Golomb() + bits.Golomb()) * (chroma == 1 ? 2 : 1) * fields;
        }

        return codec with
        {
            Width = width,
            Height = height,
        };
    }
}
