using System.Net;

namespace CastAcceptance.Support;

/// <summary>
/// The media that a phone casts, at an address that exists only inside a scenario's browser. So it reaches a receiver on
/// HTTPS or on a Grid.
/// </summary>
internal sealed class PhoneClips
{
    public const string Host = "phone.test";

    private int requests;

    public bool WereFetched => requests > 0;

    public static string UrlOf(string name) => $"https://{Host}/{Uri.EscapeDataString(name)}";

    /// <summary>Any other MP4 is the ten-minute film, unless its name begins with "missing". Null for another host.</summary>
    public HttpResponseMessage? Answer(HttpRequestMessage request)
    {
        if (request.RequestUri!.Host != Host)
            return null;
        Interlocked.Increment(ref requests);
        var name = request.RequestUri.Segments[^1];
        var isFilm =
            name.EndsWith(".mp4", StringComparison.Ordinal) && !name.StartsWith("missing", StringComparison.Ordinal);
        var response =
            request.Method == HttpMethod.Options ? new(HttpStatusCode.NoContent)
            : (Read(name) ?? (isFilm ? Read("film.mp4") : null)) is { } bytes ? Serve(request, bytes, name)
            : new HttpResponseMessage(HttpStatusCode.NotFound);
        return LocalAnswer.Admit(request, response);
    }

    private static byte[]? Read(string name)
    {
        using var stream = typeof(PhoneClips).Assembly.GetManifestResourceStream($"clips/{name}");
        return stream is null ? null : new BinaryReader(stream).ReadBytes((int)stream.Length);
    }

    private static HttpResponseMessage Serve(HttpRequestMessage request, byte[] bytes, string name)
    {
        var range = request.Headers.Range?.Ranges.FirstOrDefault(each => each.From < bytes.Length);
        var (from, end) = ((int)(range?.From ?? 0), (int)Math.Min(range?.To + 1 ?? bytes.Length, bytes.Length));
        var type = Path.GetExtension(name) switch
        {
            ".m3u8" => "application/x-mpegURL",
            ".mpd" => "application/dash+xml",
            ".m2t" => "video/mp2t",
            ".vtt" => "text/vtt",
            _ => "video/mp4",
        };
        return new(range is null ? HttpStatusCode.OK : HttpStatusCode.PartialContent)
        {
            Headers = { AcceptRanges = { "bytes" } },
            Content = new ByteArrayContent(bytes[from..end])
            {
                Headers =
                {
                    ContentType = new(type),
                    ContentRange = range is null ? null : new(from, end - 1, bytes.Length),
                },
            },
        };
    }
}
