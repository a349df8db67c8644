namespace CastAcceptance.FakeCast;

/// <summary>
/// A file on a server, or a part of one, read in small pieces. It may be huge or endless, and the server may ignore ranges.
/// </summary>
internal sealed class RemoteFile(Fetcher fetcher, Fetched first, Part part, int errorCode) : IDisposable
{
    /// <summary>The least that is worth a request.</summary>
    public const int Window = 64 << 10;

    public const string NoType = "no content type";

    private const int MaxTextBytes = 16 << 20;
    private const long MaxBytesRead = 64 << 20;

    private HttpResponseMessage response = first.Response;
    private Stream? body;
    private byte[] window = [];
    private long windowStart = StartOf(first.Response, part.Offset);
    private long bytesRead;

    public Uri Url => first.Url;

    /// <summary>Of the whole file. Null if the server does not say, as with an endless stream.</summary>
    public long? Length { get; } =
        IsPartial(first.Response)
            ? first.Response.Content.Headers.ContentRange?.Length
            : first.Response.Content.Headers.ContentLength;

    public string ServedAs { get; } = first.Response.Content.Headers.ContentType?.MediaType ?? NoType;

    /// <summary>The server's time. Null unless CORS lets a script read it.</summary>
    public DateTimeOffset? ServedAt { get; } =
        first.Response.Headers.NonValidated.TryGetValues("Access-Control-Expose-Headers", out var shown)
        && $"{shown}".Split(',').Any(name => name.Trim().ToUpperInvariant() is "DATE" or "*")
            ? first.Response.Headers.Date
            : null;

    public bool IsRadio { get; } =
        first.Response.Headers.Any(header => header.Key.StartsWith("icy-", StringComparison.OrdinalIgnoreCase));

    /// <summary>A server may answer a range that covers the file with the file.</summary>
    public bool HasRanges =>
        IsPartial(first.Response) || (Length <= Window && first.Response.Headers.AcceptRanges.Contains("bytes"));

    private long Position => windowStart + window.Length;

    public static string Decode(byte[] bytes)
    {
        using var reader = new StreamReader(new MemoryStream(bytes), detectEncodingFromByteOrderMarks: true);
        return reader.ReadToEnd().TrimStart();
    }

    /// <inheritdoc cref="ReadBytes"/>
    public async Task<byte[]> ReadAsync(long offset, int count)
    {
        count = (int)Math.Clamp((part.Length ?? long.MaxValue) - offset, 0, count);
        offset += part.Offset;
        if (offset >= Length || count == 0)
            return [];
        try
        {
            // The part that was asked for ends where the server chose, which may be sooner.
            while (NextRange(offset, count) is { } from)
            {
                await FillAsync(offset, (int)(from - offset));
                if (!await ReopenAsync(from, offset + count))
                    break;
            }

            await FillAsync(offset, count);
            return window.Length <= count ? window : window[..count];
        }
        catch (Exception trouble) when (Fetcher.IsNetworkTrouble(trouble))
        {
            throw fetcher.Explain(trouble, Url, errorCode);
        }
    }

    public async Task<string> ReadTextAsync()
    {
        if (!(Length >= MaxTextBytes) && await ReadAsync(0, MaxTextBytes) is { Length: < MaxTextBytes } bytes)
            return Decode(bytes);
        var complaint = $"is over {MaxTextBytes >> 20} MB, which is too long for a manifest.";
        throw new UnplayableException(Url, complaint, errorCode);
    }

    public void Dispose()
    {
        body?.Dispose();
        response.Dispose();
    }

    private static bool IsPartial(HttpResponseMessage response) => response.StatusCode == HttpStatusCode.PartialContent;

    private static long StartOf(HttpResponseMessage response, long asked) =>
        IsPartial(response) ? response.Content.Headers.ContentRange?.From ?? asked : 0;

    /// <summary>Where another request must begin, or null if the open response reaches far enough.</summary>
    private long? NextRange(long offset, int count) =>
        IsPartial(response)
        && response.Content.Headers.ContentRange?.To + 1 is { } end
        && end < Math.Min(offset + count, Length ?? long.MaxValue)
            ? Math.Max(end, offset)
            : null;

    /// <summary>Returns false if the file ends sooner.</summary>
    private async Task<bool> ReopenAsync(long from, long to)
    {
        Fetched next;
        try
        {
            next = await fetcher.GetAsync(Url, new(from, Math.Max(to, from + Window) - 1), errorCode, first.NeedsCors);
        }
        catch (UnplayableException refusal) when (refusal.Status == 416)
        {
            return false;
        }

        Dispose();
        (response, body) = (next.Response, null);
        if (StartOf(response, from) is var start && start != Position)
            (window, windowStart) = ([], start);
        return true;
    }

    private async Task FillAsync(long offset, int count)
    {
        if (count == 0)
            return;
        if (offset < windowStart)
            throw new IOException("the server answered with another range than the one that was asked for.");
        if (offset - Position > MaxBytesRead)
        {
            throw new IOException(
                $"the server ignores ranges, and the part that is needed lies over {MaxBytesRead >> 20} MB in."
            );
        }

        body ??= await response.Content.ReadAsStreamAsync(fetcher.Deadline);
        using var kept = new MemoryStream();
        kept.Write(window.AsSpan((int)Math.Clamp(offset - windowStart, 0, window.Length)));
        var chunk = new byte[16 << 10];
        for (var at = Position; at < offset + count; )
        {
            var read = await body.ReadAsync(chunk, fetcher.Deadline).AsTask().WaitAsync(fetcher.Deadline);
            if (read == 0)
                break;
            if ((bytesRead += read) > MaxBytesRead)
                throw new IOException($"over {MaxBytesRead >> 20} MB of it had to be read.");

            kept.Write(chunk.AsSpan((int)Math.Clamp(offset - at, 0, read)..read));
            at += read;
        }

        (window, windowStart) = (kept.ToArray(), offset);
    }
}
