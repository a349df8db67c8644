namespace CastAcceptance.FakeCast;

/// <summary>Reads the start of an MPEG-TS: its table of streams, and the first packets of each.</summary>
internal sealed class TransportReader
{
    private const int PacketLength = 188;
    private const byte Sync = 0x47;
    private const int Step = RemoteFile.Window / PacketLength * PacketLength;
    private const int MaxSteps = 6;
    private const int MaxLead = 1000;
    private const double TicksPerSecond = 90_000;

    private readonly Dictionary<int, Track> tracks = [];

    // A file that was cut from a broadcast has packets before the table that says what they are.
    private readonly List<byte[]> early = [];
    private int? tableId;

    private bool IsComplete => tracks.Count > 0 && tracks.Values.All(track => track.IsComplete);

    public static bool Begins(byte[] head) =>
        head.Length > PacketLength && head[0] == Sync && head[PacketLength] == Sync;

    public static bool LiesWithin(byte[] head) =>
        Enumerable
            .Range(0, Math.Clamp(head.Length - (2 * PacketLength), 0, MaxLead))
            .Any(at => head[at] == Sync && head[at + PacketLength] == Sync && head[at + (2 * PacketLength)] == Sync);

    public static async Task<FileFacts> ReadAsync(ReadBytes read)
    {
        var reader = new TransportReader();
        for (var step = 0; step < MaxSteps && !reader.IsComplete; step++)
        {
            var bytes = await read(step * Step, Step);
            var packets = bytes.Chunk(PacketLength).Where(each => each.Length == PacketLength && each[0] == Sync);
            foreach (var packet in packets)
                reader.Take(packet);
            if (bytes.Length < Step)
                break;
        }

        return new(StreamFormat.Transport) { Codecs = [.. reader.tracks.Values.Select(track => track.Describe())] };
    }

    private static Codec? CodecOf(int type, ReadOnlySpan<byte> descriptors) =>
        type switch
        {
            0x01 or 0x02 => Codec.Picture(CodecName.Mpeg2),
            0x10 => Codec.Picture(CodecName.Mpeg4),
            0x1B or 0xDB => Codec.Picture(CodecName.H264),
            0x24 => Codec.Picture(CodecName.Hevc),
            0xEA => Codec.Picture(CodecName.Vc1),
            0x03 or 0x04 => Codec.Sound(CodecName.Mp3),
            0x0F or 0x11 or 0xCF => Codec.Sound(CodecName.Aac),
            0x81 or 0xC1 => Codec.Sound(CodecName.Ac3),
            0x87 or 0xC2 => Codec.Sound(CodecName.Eac3),
            0x06 when Described(descriptors) is { } name => Codec.Sound(name),
            _ => null,
        };

    // European broadcasts name their sound in a descriptor.
    private static string? Described(ReadOnlySpan<byte> descriptors)
    {
        for (; descriptors.Length >= 2; descriptors = descriptors[Math.Min(descriptors.Length, 2 + descriptors[1])..])
        {
            var name = descriptors[0] switch
            {
                0x6A => CodecName.Ac3,
                0x7A => CodecName.Eac3,
                0x7B => CodecName.Dts,
                0x05 when descriptors.Length >= 6 => CodecName.OfTag(Encoding.Latin1.GetString(descriptors[2..6])),
                _ => null,
            };
            if (name is not null)
                return name;
        }

        return null;
    }

    private void Take(byte[] packet)
    {
        var (begins, id) = ((packet[1] & 0x40) != 0, ((packet[1] & 0x1F) << 8) | packet[2]);
        var payload = packet[Math.Min(PacketLength, (packet[3] & 0x20) == 0 ? 4 : 5 + packet[4])..];
        if (tracks.Count > 0)
        {
            tracks.GetValueOrDefault(id)?.Take(payload, begins);
            return;
        }

        early.Add(packet);
        if (begins && payload.Length > 1 && payload[0] < payload.Length)
            TakeTable(id, payload[(1 + payload[0])..]);
        if (tracks.Count > 0)
            early.ForEach(Take);
    }

    private void TakeTable(int id, byte[] section)
    {
        int Field(int at, int width) => new Bits(section).Skip((at * 8) + 16 - width).Int(width);

        // A checksum ends each table.
        var end = Math.Min(section.Length, 3 + Field(1, 12) - 4);
        for (var at = 8; id == 0 && at + 4 <= end; at += 4)
            tableId ??= Field(at, 16) == 0 ? null : Field(at + 2, 13);
        for (var at = 12 + Field(10, 12); id == tableId && at + 5 <= end; at += 5 + Field(at + 3, 12))
        {
            if (CodecOf(section[at], section.AsSpan((at + 5)..Math.Min(end, at + 5 + Field(at + 3, 12)))) is { } codec)
                tracks[Field(at + 1, 13)] = new(codec);
        }
    }

    private sealed class Track(Codec codec)
    {
        private const int FramesTimed = 4;
        private const int MaxKept = 4 << 10;

        private readonly List<byte> start = [];
        private readonly List<long> times = [];

        public bool IsComplete =>
            codec.IsPicture ? times.Count >= FramesTimed && HasHeader : codec.Name != CodecName.Mp3 || start.Count > 0;

        private bool HasHeader => CodecHeaders.FromStream(codec, [.. start]).Profile is not null;

        public void Take(byte[] payload, bool begins)
        {
            if (begins && payload is [0, 0, 1, _, _, _, _, var flags, var headerLength, ..])
            {
                // Only a key frame has the header.
                if (codec.IsPicture && !HasHeader)
                    start.Clear();

                // Frames are in the order of their decoding times, which come second where they differ.
                var stamp = new Bits(payload).Skip((flags >= 0xC0 ? 14 : 9) * 8);
                if (flags >= 0x80)
                    times.Add((stamp.Skip(4).Take(3) << 30) | (stamp.Skip(1).Take(15) << 15) | stamp.Skip(1).Take(15));
                payload = payload[Math.Min(payload.Length, 9 + headerLength)..];
            }

            if (times.Count > 0 && start.Count < MaxKept)
                start.AddRange(payload);
        }

        public Codec Describe()
        {
            if (codec.Name == CodecName.Mp3 && AudioReader.CodecOfFrame([.. start]) is { } name)
                return Codec.Sound(name);
            if (!codec.IsPicture)
                return codec;

            var gaps = times.Zip(times.Skip(1), (earlier, later) => later - earlier);
            var steps = gaps.Where(ticks => ticks > 0).Order().ToList();
            double? rate = steps.Count == 0 ? null : TicksPerSecond / steps[steps.Count / 2];
            return CodecHeaders.FromStream(codec, [.. start]) with { FrameRate = rate };
        }
    }
}
