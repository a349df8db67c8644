using System.Numerics;

namespace CastAcceptance.FakeCast;

/// <summary>Walks the elements of a WebM or Matroska file up to its first frame. They may be cut short, or endless.</summary>
internal sealed class WebMReader(ReadBytes read)
{
    private const int MaxElements = 2000;
    private const int MaxValueBytes = 64;

    private readonly Dictionary<Element, byte[]> general = [];
    private readonly List<Dictionary<Element, byte[]>> tracks = [];
    private bool isEncrypted;

    private enum Element : long
    {
        Header = 0x1A45DFA3,
        DocType = 0x4282,
        Segment = 0x18538067,
        Info = 0x1549A966,
        TimestampScale = 0x2AD7B1,
        Duration = 0x4489,
        Tracks = 0x1654AE6B,
        Track = 0xAE,
        TrackNumber = 0xD7,
        CodecId = 0x86,
        CodecPrivate = 0x63A2,
        DefaultDuration = 0x23E383,
        Video = 0xE0,
        Width = 0xB0,
        Height = 0xBA,
        Encodings = 0x6D80,
        Encoding = 0x6240,
        Encryption = 0x5035,
        Cluster = 0x1F43B675,
        BlockGroup = 0xA0,
        Block = 0xA1,
        SimpleBlock = 0xA3,
    }

    // Only a frame tells the profile of VP9.
    private Dictionary<Element, byte[]>? AwaitingFrame =>
        isEncrypted
            ? null
            : tracks.Find(track => Text(track, Element.CodecId) == "V_VP9" && !track.ContainsKey(Element.Block));

    public async Task<FileFacts> ReadAsync()
    {
        long offset = 0;
        var hasEnded = false;
        for (var elements = 0; elements < MaxElements; elements++)
        {
            var header = await read(offset, 12);
            hasEnded = header.Length < 2;
            if (Number(header, keepMarker: true) is not var (id, idLength))
                break;
            if (Number(header[idLength..], keepMarker: false) is not var (size, sizeLength))
                break;

            var element = (Element)id;
            if (element == Element.Cluster && AwaitingFrame is null)
                break;

            offset += idLength + sizeLength;
            if (Enter(element))
                continue;
            if (Enum.IsDefined(element))
                Take(element, await read(offset, (int)Math.Min(size, MaxValueBytes)));
            if (element is Element.Block or Element.SimpleBlock && AwaitingFrame is null)
                break;
            offset += size;
        }

        var scale = Whole(general, Element.TimestampScale) ?? 1_000_000;
        var seconds = Real(general.GetValueOrDefault(Element.Duration)) * scale / 1e9;
        return new(Text(general, Element.DocType) == "matroska" ? StreamFormat.Matroska : StreamFormat.WebM)
        {
            Duration = seconds > 0 && double.IsFinite(seconds) ? seconds : null,
            Codecs = [.. tracks.Select(Describe).OfType<Codec>()],
            Drm = isEncrypted ? [DrmSystem.Unnamed] : [],
            Damage = hasEnded && tracks.Count == 0 ? "is cut short: it ends before its list of tracks." : null,
        };
    }

    private static Codec? Describe(Dictionary<Element, byte[]> track)
    {
        if (Text(track, Element.CodecId) is not ['V' or 'A', '_', ..] id)
            return null;
        var name = CodecName.OfTag(id) ?? CodecName.OfTag(id.Split('/')[0]) ?? CodecName.Unread(id);
        var codec = new Codec(name, id[0] == 'V');
        if (!codec.IsPicture)
            return codec;
        codec = codec with
        {
            Width = (int?)Whole(track, Element.Width),
            Height = (int?)Whole(track, Element.Height),
            FrameRate = Whole(track, Element.DefaultDuration) is > 0 and var nanoseconds ? 1e9 / nanoseconds : null,
        };
        return codec.Name == CodecName.Vp9
            ? CodecHeaders.FromVp9Frame(codec, track.GetValueOrDefault(Element.Block))
            : CodecHeaders.Configure(codec, track.GetValueOrDefault(Element.CodecPrivate));
    }

    /// <summary>Reads an EBML number, whose leading zeros give its length.</summary>
    private static (long Value, int Length)? Number(byte[] bytes, bool keepMarker)
    {
        var length = bytes is [] or [0, ..] ? int.MaxValue : 8 - BitOperations.Log2(bytes[0]);
        return length > bytes.Length
            ? null
            : (new Bits(bytes).Skip(keepMarker ? 0 : length).Take((keepMarker ? 8 : 7) * length), length);
    }

    private static string? Text(Dictionary<Element, byte[]> values, Element element) =>
        values.TryGetValue(element, out var bytes) ? Encoding.Latin1.GetString(bytes).TrimEnd('\0') : null;

    private static long? Whole(Dictionary<Element, byte[]> values, Element element) =>
        values.GetValueOrDefault(element) is { Length: > 0 and <= 8 } bytes
            ? new Bits(bytes).Take(8 * bytes.Length)
            : null;

    private static double Real(byte[]? bytes) =>
        bytes?.Length switch
        {
            4 => BinaryPrimitives.ReadSingleBigEndian(bytes),
            8 => BinaryPrimitives.ReadDoubleBigEndian(bytes),
            _ => 0,
        };

    /// <summary>Returns false unless the element holds others that matter.</summary>
    private bool Enter(Element element)
    {
        isEncrypted |= element == Element.Encryption;
        if (element == Element.Track)
            tracks.Add([]);
        return element
            is Element.Header
                or Element.Segment
                or Element.Info
                or Element.Tracks
                or Element.Track
                or Element.Video
                or Element.Encodings
                or Element.Encoding
                or Element.Cluster
                or Element.BlockGroup;
    }

    private void Take(Element element, byte[] value)
    {
        if (element is Element.DocType or Element.TimestampScale or Element.Duration)
            general[element] = value;
        else if (element is not (Element.Block or Element.SimpleBlock))
            tracks.LastOrDefault()?[element] = value;
        else if (value.Length > 4 && (value[0] & 0x7F) == Whole(AwaitingFrame ?? [], Element.TrackNumber))
            AwaitingFrame![Element.Block] = value[4..];
    }
}
