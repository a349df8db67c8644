namespace CastAcceptance.FakeCast;

/// <summary>Fetches the start of a segment, with its key and its initialisation.</summary>
internal static class SegmentProbe
{
    private const int KeyLength = 16;
    private const int MaxInitBytes = 256 << 10;
    private const int DecryptedBytes = 192 << 10;
    private const int FragmentBytes = 16 << 10;
    private const int HeadBytes = 2 << 10;

    /// <summary>Reads a lane's first segment, for what it really holds.</summary>
    public static async Task<Lane> ReadAsync(Probe probe, Lane lane)
    {
        if (lane.First is not { } segment)
            return lane;
        var (facts, servedAs) = await ReadAsync(probe, segment, parses: true);

        // A key that anyone can fetch needs no licence.
        probe.Found.AddDrm(segment.Key is null ? facts.Drm : []);
        if (lane.Timing?.IsLive != true)
            probe.Found.Lasting.Enqueue(segment.Media.Url);
        return lane with { Codecs = facts.Codecs, Format = facts.Format, ServedAs = servedAs };
    }

    /// <summary>Only makes sure that it is there, and is media.</summary>
    public static Task ReachAsync(Probe probe, Segment segment) => ReadAsync(probe, segment, parses: false);

    /// <summary>An error in a stream's own subtitles stops nothing until they are turned on.</summary>
    public static async Task ReachSubtitlesAsync(Probe probe, Func<Task<Segment?>> find)
    {
        try
        {
            if (await find() is { } segment && !MediaUrl.IsInline(segment.Media.Url.OriginalString))
            {
                await new PlayerRequest(segment.Media, MediaFailure.Text, "subtitles").SendAsync(probe, file =>
                    file.ReadAsync(0, 1)
                );
            }
        }
        catch (UnplayableException unplayable)
        {
            probe.Found.SubtitleProblem = unplayable.Message;
        }
    }

    private static async Task<(FileFacts, string ServedAs)> ReadAsync(Probe probe, Segment segment, bool parses)
    {
        var key = segment.Key is { } address ? await ReadKeyAsync(probe, address, segment.Vector is not null) : null;
        var init = segment.Init is { } part ? await ReadInitAsync(probe, part, parses ? MaxInitBytes : HeadBytes) : [];
        return await FetchAsync(probe, segment.Media, async file =>
            (await ReadAsync(file, segment, key, init, parses), file.ServedAs)
        );
    }

    private static async Task<FileFacts> ReadAsync(
        RemoteFile file,
        Segment segment,
        byte[]? key,
        byte[] init,
        bool parses
    )
    {
        var head = await file.ReadAsync(0, HeadBytes);
        ReadBytes read = file.ReadAsync;
        if (segment.Key is not null && !IsPlain(head))
        {
            if (key is null || segment.Vector is not { } vector)
                return new(StreamFormat.Unknown);
            head = Decrypt(await read(0, parses ? DecryptedBytes : HeadBytes), key, vector);
            (read, init) = (FileFacts.Reading(head), IsPlain(init) ? init : Decrypt(init, key, vector));
            if (head.Length >= FormatSniffer.HeadLength && !IsPlain(head))
            {
                throw new UnplayableException(
                    file.Url,
                    $"does not decrypt to media with the key {MediaUrl.Show(segment.Key)}. Check that the TV is given the right key.",
                    MediaFailure.HlsInvalidSegment
                );
            }
        }

        // A range may hold only an index, or begin anywhere in a container.
        RequireMedia(file, head, isWhole: !segment.Media.IsRange);
        if (!parses)
            return new(StreamFormat.Unknown);
        if (
            FormatSniffer.Sniff(head) == StreamFormat.Mp4
            && head.AsSpan().IndexOf("tfhd\0"u8) is >= 0 and var at
            && (head.ElementAtOrDefault(at + 7) & 1) == 1
        )
        {
            const string offsets =
                "counts its offsets from the start of a file, which a streaming player cannot. Package it with default-base-is-moof.";
            throw new UnplayableException(file.Url, offsets, MediaFailure.HlsInvalidSegment);
        }

        if (FormatSniffer.Sniff(init) is StreamFormat.Mp4 or StreamFormat.WebM or StreamFormat.Transport)
            (read, head) = (FileFacts.Reading([.. init, .. await read(0, FragmentBytes)]), init);
        var facts = await FileFacts.ReadAsync(FormatSniffer.Sniff(head), read, null);
        if (facts is not { Format: StreamFormat.Mp4, Damage: { } damage })
            return facts;
        var complaint = $"{damage} List a whole initialisation segment for it.";
        throw new UnplayableException(segment.Init?.Url ?? file.Url, complaint, MediaFailure.HlsInvalidSegment);
    }

    // Random bytes look like a sound frame too often for that to count.
    private static bool IsPlain(byte[] head) =>
        FormatSniffer.Sniff(head) is StreamFormat.Mp4 or StreamFormat.Document or StreamFormat.WebM
        || head.AsSpan().StartsWith("ID3"u8)
        || head is [0xFF, 0xF1 or 0xF9 or 0xFB, ..] or []
        || (head.Length > 376 && head[188] == 0x47 && head[376] == 0x47);

    private static byte[] Decrypt(byte[] bytes, byte[] key, UInt128 vector)
    {
        var start = new byte[KeyLength];
        BinaryPrimitives.WriteUInt128BigEndian(start, vector);
        using var aes = Aes.Create();
        aes.Key = key;
        return aes.DecryptCbc(bytes.AsSpan(0, bytes.Length / KeyLength * KeyLength), start, PaddingMode.None);
    }

    private static void RequireMedia(RemoteFile file, byte[] head, bool isWhole)
    {
        var what =
            head.Length == 0 ? "is empty"
            : FormatSniffer.IsText(head) ? $"is text, served as {file.ServedAs}"
            : isWhole && !FormatSniffer.MayBeSegment(head)
                ? "is in no container that a TV opens, or is encrypted with a key that the manifest does not name"
            : null;
        if (what is not null)
        {
            var complaint = $"is listed as a segment, but {what}. Have the server send the media itself.";
            throw new UnplayableException(file.Url, complaint, MediaFailure.SegmentNetwork);
        }
    }

    private static Task<T> FetchAsync<T>(Probe probe, Part part, Func<RemoteFile, Task<T>> read) =>
        new PlayerRequest(part, MediaFailure.SegmentNetwork, "the segments of a stream").SendAsync(probe, file =>
        {
            if (part.IsRange && !file.HasRanges)
            {
                probe.Found.Warn(
                    MediaRisk.NoRanges,
                    part.Url,
                    "is listed by byte ranges, and its server ignores Range. A TV gets the whole file for each segment. Have the server answer 206."
                );
            }

            return read(file);
        });

    private static async Task<byte[]> ReadInitAsync(Probe probe, Part part, int count) =>
        MediaUrl.InlineBytes(part.Url) ?? await FetchAsync(probe, part, async file =>
        {
            var bytes = await file.ReadAsync(0, count);
            RequireMedia(file, bytes, isWhole: false);
            return bytes;
        });

    /// <summary>Null if it cannot be had here, though the real receiver may get it.</summary>
    private static async Task<byte[]?> ReadKeyAsync(Probe probe, Uri url, bool isAes128)
    {
        try
        {
            var request = new PlayerRequest(new(url), MediaFailure.HlsKeyLoad, "a key");
            var key = MediaUrl.InlineBytes(url)
                ?? await request.SendAsync(probe, file => file.ReadAsync(0, FormatSniffer.HeadLength));
            if (key.Length == KeyLength || !isAes128)
                return key;
            var count = key.Length < FormatSniffer.HeadLength ? $"{key.Length}" : "too many";
            var complaint = $"gave {count} bytes. Serve the key's own 16, and not a text.";
            throw new UnplayableException(url, complaint, MediaFailure.HlsKeyLoad);
        }
        catch (UnplayableException refusal) when (!probe.Tv.IsDefaultReceiver && refusal.Status is 400 or 401 or 403)
        {
            probe.Found.Warn(
                MediaRisk.NotChecked,
                url,
                $"is the stream's key, and answered {refusal.Status}. Whether your own receiver adds what it demands was not checked."
            );
            return null;
        }
        catch (UnplayableException refusal)
        {
            throw refusal.As("the stream's key");
        }
    }
}
