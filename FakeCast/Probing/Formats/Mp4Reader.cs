namespace CastAcceptance.FakeCast;

/// <summary>
/// Walks an MP4's boxes in the order of the file, and reads only the start of those that describe its tracks. The
/// <c>moov</c> box can be at either end.
/// </summary>
internal sealed class Mp4Reader(ReadBytes read, long? length)
{
    private const int MaxBoxes = 1000;
    private const int MaxBoxBytes = 4 << 10;
    private const int HeaderLength = 16;
    private static readonly string[] BoxesRead = "mvhd mehd tkhd mdhd hdlr stsd stts trex tfhd trun pssh".Split(' ');

    private readonly List<Track> tracks = [];
    private readonly List<DrmSystem> drm = [];
    private Track? current;
    private long? movieEnd;
    private long tableEnd;
    private (double Scale, long Units) time;
    private long wholeUnits;
    private bool isFragmented;
    private bool isPicture;

    private bool LacksFrameRate =>
        isFragmented && tracks.Exists(track => track.Codec is { IsPicture: true } && track.FrameUnits is null);

    public async Task<FileFacts> ReadAsync()
    {
        long offset = 0;
        for (var boxes = 0; boxes < MaxBoxes; boxes++)
        {
            var bytes = await read(offset, HeaderLength);
            var header = new Bits(bytes);
            var size = header.Take(32);
            var type = Encoding.Latin1.GetString(bytes.AsSpan()[Math.Min(4, bytes.Length)..Math.Min(8, bytes.Length)]);
            var start = offset + (size == 1 ? HeaderLength : 8);
            size = size == 1 ? header.Skip(32).Take(64) : size;
            if (bytes.Length < 8 || size is < 8 or > 1L << 50)
                return Facts(DamageAt(offset));
            if (offset + size > length && !isFragmented)
                return Facts(DamageAt(offset) ?? (type == "mdat" ? "is cut short: it ends inside its media." : null));
            if (offset >= movieEnd && (type == "mdat" || (isFragmented && !LacksFrameRate)))
                break;

            offset = Enter(type, offset + size) ? start : await TakeAsync(type, start, offset + size);
        }

        return Facts(null);
    }

    private string? DamageAt(long offset)
    {
        if (movieEnd is null && !isPicture)
            return "is an MP4 without a moov box: it was cut short, or is one segment of a stream.";
        var isDamaged = offset < movieEnd && !tracks.Exists(track => track.Codec is not null);
        return isDamaged ? "is an MP4 whose moov box is damaged or cut short." : null;
    }

    /// <summary>Returns false unless the box holds others that matter.</summary>
    private bool Enter(string type, long end)
    {
        movieEnd ??= type == "moov" ? end : null;
        tableEnd = type == "stbl" ? end : tableEnd;
        isFragmented |= type == "mvex";
        isPicture |= type == "meta";
        if (type == "trak")
            tracks.Add(current = new());
        return type is "moov" or "trak" or "mdia" or "minf" or "stbl" or "mvex" or "moof" or "traf";
    }

    /// <summary>Returns where to go on.</summary>
    private async Task<long> TakeAsync(string type, long start, long end)
    {
        if (!BoxesRead.Contains(type))
            return Math.Max(start, end);

        var bytes = await read(start, (int)Math.Clamp(end - start, 0, MaxBoxBytes));
        var box = new Bits(bytes);
        var (wide, flags) = (box.Take(8) == 1 ? 64 : 32, box.Int(24));
        switch (type)
        {
            case "mvhd":
                time = (box.Skip(2 * wide).Take(32), box.Take(wide));
                break;
            case "mehd":
                wholeUnits = box.Take(wide);
                break;
            case "pssh" when bytes.Length >= 20:
                drm.Add(DrmSystems.Named($"{new Guid(bytes.AsSpan(4, 16), bigEndian: true)}"));
                break;
            case "trex" or "tfhd":
                var id = box.Take(32);
                current = tracks.Find(track => track.Id == id);
                current?.TakeDefault(box, type == "trex" ? 0b1010 : flags);
                break;
            default:
                current?.Take(type, bytes, box, wide, flags);
                break;
        }

        // The other tables of a long film run to megabytes.
        return Math.Max(start, type == "stts" && current?.Codec is not null ? Math.Max(tableEnd, end) : end);
    }

    private FileFacts Facts(string? damage)
    {
        // In a fragmented file the header covers only the first fragment, if that. All ones mean unknown.
        var units = isFragmented ? wholeUnits : time.Units;
        return new(StreamFormat.Mp4)
        {
            Duration = units is > 0 and not uint.MaxValue && time.Scale > 0 ? units / time.Scale : null,
            Codecs = [.. tracks.Select(track => track.Described).OfType<Codec>()],
            Drm = tracks.Exists(track => track.IsEncrypted) ? [.. drm.DefaultIfEmpty(DrmSystem.Unnamed)] : [],
            Damage = damage,
        };
    }

    private sealed class Track
    {
        private double scale;
        private double? defaultUnits;
        private long? handler;

        public long Id { get; private set; }

        public Codec? Codec { get; private set; }

        public bool IsEncrypted { get; private set; }

        public double? FrameUnits { get; private set; }

        public Codec? Described => Codec is { IsPicture: true } ? Codec with { FrameRate = FrameRate } : Codec;

        private double? FrameRate =>
            scale > 0 && (FrameUnits ?? defaultUnits) is > 0 and var units ? scale / units : null;

        public void TakeDefault(Bits box, int flags)
        {
            if ((flags & 8) != 0)
                defaultUnits = box.Skip(((flags & 1) * 64) + ((flags & 2) * 16)).Take(32);
        }

        public void Take(string type, byte[] bytes, Bits box, int wide, int flags)
        {
            const long Video = 0x76696465;
            const long Sound = 0x736F756E;
            switch (type)
            {
                case "tkhd":
                    Id = box.Skip(2 * wide).Take(32);
                    break;
                case "mdhd":
                    scale = box.Skip(2 * wide).Take(32);
                    break;
                case "hdlr":
                    handler ??= box.Skip(32).Take(32);
                    break;
                case "stsd" when handler is Video or Sound && bytes.Length > 16:
                    (Codec, IsEncrypted) = SampleEntry.Read(bytes.AsMemory(8), handler == Video);
                    break;
                case "stts":
                    FrameUnits = Mean(box, box.Take(32), () => (box.Take(32), box.Take(32)));
                    break;
                case "trun" when (flags & 0x100) == 0:
                    FrameUnits ??= defaultUnits;
                    break;
                case "trun":
                    var count = box.Take(32);
                    box.Skip(32 * int.PopCount(flags & 5));
                    FrameUnits ??= Mean(box, count, () =>
                    {
                        var units = box.Take(32);
                        box.Skip(32 * int.PopCount(flags & 0xE00));
                        return (1, units);
                    });
                    break;
            }
        }

        private static double? Mean(Bits box, long rows, Func<(long Frames, long Units)> next)
        {
            double frames = 0,
                total = 0;
            for (; rows > 0 && next() is var (count, units) && !box.IsPastEnd; rows--)
                (frames, total) = (frames + count, total + ((double)count * units));
            return total > 0 ? total / frames : null;
        }
    }
}
