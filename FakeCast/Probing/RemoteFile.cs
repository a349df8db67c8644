using System.Net;
using System.Text;

namespace CastAcceptance.FakeCast;

/// <summary>
/// A file on a server, read in small pieces. It may be huge or endless, and the server may ignore ranges.
/// </summary>
internal sealed class RemoteFile(Fetcher fetcher, HttpResponseMessage first, Uri url, int errorCode) : IDisposable
{
    private const int MaxTextBytes = 16 << 20;
    private const long MaxBytesRead = 64 << 20;

    /// <summary>A gap that is quicker to read through than to ask for again.</summary>
    private const int ShortGap = 256 << 10;

    private HttpResponseMessage response = first;
    private Stream? body;
    private byte[] window = [];
    private long windowStart;
    private long bytesRead;
    private bool ignoresRanges;

    public Uri Url => url;

    /// <summary>Null if the server does not say, as with an endless stream.</summary>
    public long? Length { get; } = first.Content.Headers.ContentLength;

    public string ServedAs { get; } = first.Content.Headers.ContentType?.MediaType ?? "no content type";

    public bool IsRadio { get; } =
        first.Headers.Any(header => header.Key.StartsWith("icy-", StringComparison.OrdinalIgnoreCase));

    private bool AllowsCors { get; } = fetcher.IsAllowedBy(first);

    private long Position => windowStart + window.Length;

    public void RequireCors(string what, int? code = null)
    {
        if (!AllowsCors)
        {
            throw new UnplayableException(
                url,
                $"has no CORS header that admits the receiver, and a TV needs one for {what}. "
                    + $"Serve it with Access-Control-Allow-Origin: *.",
                code ?? errorCode
            );
        }
    }

    /// <summary>Fewer bytes than asked for mean that the file has ended. Offsets must not go backwards.</summary>
    public async Task<byte[]> ReadAsync(long offset, int count)
    {
        try
        {
            if (offset >= Length)
                return [];
            if (offset - Position > ShortGap && !ignoresRanges)
                await ReopenAsync(offset).ConfigureAwait(false);
            await FillAsync(offset, count).ConfigureAwait(false);
            return window[..Math.Min(count, window.Length)];
        }
        catch (Exception trouble) when (Fetcher.IsNetworkTrouble(trouble))
        {
            throw fetcher.Explain(trouble, url, errorCode);
        }
    }

    public async Task<string> ReadTextAsync()
    {
        var bytes = await ReadAsync(0, MaxTextBytes).ConfigureAwait(false);
        return bytes.Length < MaxTextBytes
            ? Decode(bytes)
            : throw new UnplayableException(
                url,
                $"is over {MaxTextBytes >> 20} MB, which is too long for a manifest.",
                errorCode
            );
    }

    public static string Decode(byte[] bytes)
    {
        using var reader = new StreamReader(
            new MemoryStream(bytes),
            Encoding.UTF8,
            detectEncodingFromByteOrderMarks: true
        );
        return reader.ReadToEnd().TrimStart();
    }

    public void Dispose()
    {
        body?.Dispose();
        response.Dispose();
    }

    private async Task ReopenAsync(long offset)
    {
        var (reopened, _) = await fetcher.GetAsync(url, offset, errorCode).ConfigureAwait(false);
        Dispose();
        ignoresRanges = reopened.StatusCode != HttpStatusCode.PartialContent;
        (response, body, window, windowStart) = (reopened, null, [], ignoresRanges ? 0 : offset);
    }

    private async Task FillAsync(long offset, int count)
    {
        if (ignoresRanges && offset > MaxBytesRead)
            throw new IOException("the server ignores ranges, and the part that is needed lies too far in.");

        body ??= await response.Content.ReadAsStreamAsync(fetcher.Deadline).ConfigureAwait(false);
        using var kept = new MemoryStream();
        kept.Write(window.AsSpan((int)Math.Clamp(offset - windowStart, 0, window.Length)));
        var chunk = new byte[16 << 10];
        for (var at = Position; at < offset + count; )
        {
            var read = await body.ReadAsync(chunk, fetcher.Deadline)
                .AsTask()
                .WaitAsync(fetcher.Deadline)
                .ConfigureAwait(false);
            if (read == 0)
                break;
            if ((bytesRead += read) > MaxBytesRead)
                throw new IOException("too much of it had to be read.");

            kept.Write(chunk.AsSpan((int)Math.Clamp(offset - at, 0, read)..read));
            at += read;
        }

        (window, windowStart) = (kept.ToArray(), offset);
    }
}
