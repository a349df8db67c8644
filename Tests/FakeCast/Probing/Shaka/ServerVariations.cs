using System.IO.Compression;
using static CastAcceptance.Tests.Exchange;

namespace CastAcceptance.Tests;

/// <summary>A change to a sample stream, for the kinds whose names match.</summary>
internal sealed record Variation(string Name, string Kinds, Action<SampleStream> Apply)
{
    /// <summary>Whether a stream still plays with it, so that it can be laid over another variation and not hide that.</summary>
    public bool IsHarmless =>
        Regex.IsMatch(
            Name,
            "^(503 once|30. to a CDN|a relative redirect|gzip|CORS for whoever|signed with|an attachment|plain HTTP)"
        );
}

/// <summary>What real servers do to any stream: failures, headers, redirects and signed URLs.</summary>
internal static class ServerVariations
{
    private const string Cors = "Access-Control-Allow-Origin";
    private const string Any = "file|hls|dash";
    private const string Manifests = "hls|dash";

    public static IEnumerable<Variation> All => [.. Failures, .. Headers, .. Redirects, .. Urls];

    private static IEnumerable<Variation> Failures =>
        [
            .. from status in (int[])[403, 404, 429, 503]
            select Answer($"{status} once", asked => asked.Count == 1 ? Status(status) : null),
            .. from status in (int[])[401, 404, 500] select Answer($"{status} always", _ => Status(status)),
            Answer("502 three times", asked => asked.Count <= 3 ? Status(502) : null, "^(file|hls|dash)-(?!live)"),
            Answer("403 once, with no CORS", asked => asked.Count == 1 ? new(HttpStatusCode.Forbidden) : null),
            Answer("dropped once", asked => asked.Count == 1 ? throw new IOException() : null, Manifests),
            Answer("dropped always", _ => throw new IOException()),
            Answer(
                "cut short once",
                asked => asked.Count == 1 ? asked.With("Content-Length", "900000") : null,
                Manifests
            ),
            Answer("empty", _ => Status(200)),
            Answer("a login page", _ =>
                MediaServer.Answer(null, "<!doctype html><title>Sign in</title>"u8.ToArray(), "*")
            ),
        ];

    private static IEnumerable<Variation> Headers =>
        [
            Answer("no CORS", asked => asked.With(Cors)),
            Answer("two CORS headers", asked => asked.With(Cors, "*", "*")),
            Answer("CORS for whoever asks", asked => asked.With(Cors, asked["Origin"] ?? "*")),
            Answer("no CORS with a range", asked => asked["Range"] is null ? null : asked.With(Cors)),
            .. from origin in (string[])
                ["https://www.gstatic.com", "https://www.gstatic.com/", "https://player.test", "null"]
            select Answer($"CORS for {origin}", asked => asked.With(Cors, origin)),
            .. from type in (string[])
                ["application/octet-stream", "text/plain", "text/html", "image/png", "Video/MP2T; charset=utf-8"]
            select Answer($"served as {type}", asked => asked.With("Content-Type", type)),
            Answer("served with no type", asked => asked.With("Content-Type")),
            Answer("an attachment", asked => asked.With("Content-Disposition", "attachment; filename=film")),
            Answer("only for its own origin", asked => asked.With("Cross-Origin-Resource-Policy", "same-origin")),
            Answer(
                "only for its own origin",
                asked => asked.With("Cross-Origin-Resource-Policy", "same-origin"),
                "file"
            ),
            Answer("refuses any Origin", asked => asked["Origin"] is null ? null : Status(403)),
            Answer("demands an Origin", asked => asked["Origin"] is null ? Status(403) : null),
            Answer("demands a Referer", asked => asked["Referer"] is null ? Status(403) : null),
            Answer("demands the page's Referer", _ => Status(403)),
            Answer("refuses ranges", asked => asked["Range"] is null ? null : Status(416)),
            Answer("gzip", asked => Compressed(asked, "gzip", into => new GZipStream(into, CompressionLevel.Fastest))),
            Answer("brotli", asked =>
                Compressed(asked, "br", into => new BrotliStream(into, CompressionLevel.Fastest))
            ),
            new("Shoutcast", "mp3", stream =>
            {
                stream.Url = stream.Url.Replace("https://media.test", "http://localhost:8000");
                stream.Answer(asked =>
                {
                    asked.Good.Version = new(0, 9);
                    return asked.With("icy-name", "Radio");
                });
            }),
        ];

    private static IEnumerable<Variation> Redirects =>
        [
            .. from status in (int[])[301, 302, 307, 308]
            select Answer($"{status} to a CDN", asked =>
                asked.Host == "cdn.test" ? null : To($"https://cdn.test{asked.Target}", status)
            ),
            Answer("a relative redirect", asked =>
                asked.Target.StartsWith("/moved", StringComparison.Ordinal) ? null : To($"/moved{asked.Target}")
            ),
            Answer("a redirect with no CORS", asked =>
                asked.Host == "cdn.test" ? null : (asked with { Good = To($"//cdn.test{asked.Target}") }).With(Cors)
            ),
            .. from kinds in (string[])["hls-media", "hls-master", "dash"]
            select new Variation("a short link", kinds, stream =>
            {
                stream.Url = stream.Url.Replace("media.test", "short.test");
                stream.Answer(Role.All, asked => asked.Host != "short.test" ? null
                    : asked.File == stream.Top ? To($"https://cdn.test{asked.Target}")
                    : Status(404));
            }),
            Answer("five redirects", asked =>
                asked.Host.Length > 14 ? null : To($"https://x{asked.Host}{asked.Target}")
            ),
            Answer("a loop of redirects", asked => To(asked.Target)),
            Answer("a redirect to plain HTTP", asked =>
                asked.Host == "cdn.test" ? null : To($"http://cdn.test{asked.Target}")
            ),
            Answer("a redirect to a CDN with CORS for the receiver", asked =>
                asked.Host == "cdn.test"
                    ? asked.With(Cors, "https://www.gstatic.com")
                    : To($"https://cdn.test{asked.Target}")
            ),
            Answer("a redirect to a signed URL", asked => asked.Host != "cdn.test"
                    ? To($"https://cdn.test/a b/{asked.File}?t=1%7Ea|%2f")
                : asked.Target.EndsWith("?t=1%7Ea|%2f", StringComparison.Ordinal) ? null
                : Status(403)),
            .. from kinds in (string[])["file", Manifests]
            from scope in (string[])["None; Secure", "Lax"]
            select Answer(
                $"a redirect that sets a cookie with SameSite={scope}",
                asked =>
                    asked["Cookie"] == "pass=1" ? null
                    : asked.Target.StartsWith("/in", StringComparison.Ordinal) ? Status(403)
                    : (asked with { Good = To($"/in{asked.Target}") }).With(
                        "Set-Cookie",
                        $"pass=1; Path=/; SameSite={scope}"
                    ),
                kinds
            ),
        ];

    private static IEnumerable<Variation> Urls =>
        [
            .. from token in (string[])
                ["exp=9999999999%7Eacl=%2F*", "a%2fb%3d", "a|b{c}^[1]", "a+b&c=100%", "%41%C3%A9"]
            from variation in (Variation[])[Signed(token, token), SignedWithin(token)]
            select variation,
            Signed("caf\u00e9 'x'", "caf%C3%A9%20%27x%27"),
            new("signed in its path", "file", stream =>
            {
                stream.Url = stream.Url.Replace("/film/", "/exp=1%7Ea b/x/../");
                stream.Answer(asked =>
                    asked.Target.StartsWith("/exp=1%7Ea%20b/top", StringComparison.Ordinal) ? null : Status(403)
                );
            }),
            new("a fragment", Any, stream => stream.Url += "#t=0"),
            new("plain HTTP", Any, stream => stream.Url = stream.Url.Replace("https:", "http:")),
            .. from prefix in (string[])["https://cdn.test/", "//cdn.test/", "/", "../../../up/", "./a b/caf\u00e9/"]
            select new Variation($"addresses that begin with {prefix}", Manifests, stream =>
                stream.Relink(address => prefix + address)
            ),
        ];

    private static Variation Answer(string name, Func<Exchange, HttpResponseMessage?> answer, string kinds = Any) =>
        new(name, kinds, stream => stream.Answer(answer));

    private static Variation Signed(string written, string sent) => new($"signed with {written}", Any, stream =>
        {
            stream.Url += $"?t={written}";
            stream.Answer(Role.Top, asked =>
                asked.Target.EndsWith($"?t={sent}", StringComparison.Ordinal) ? null : Status(403)
            );
        });

    private static Variation SignedWithin(string token) => new($"addresses signed with {token}", Manifests, stream =>
        {
            stream.Relink(address => $"{address}?t={token}");
            stream.Answer(Role.Segment, asked =>
                asked.Target.EndsWith($"?t={token}", StringComparison.Ordinal) ? null : Status(403)
            );
        });

    private static HttpResponseMessage To(string address, int status = 302)
    {
        var response = Status(status);
        response.Headers.TryAddWithoutValidation("Location", address);
        return response;
    }

    private static HttpResponseMessage? Compressed(Exchange asked, string encoding, Func<Stream, Stream> compress)
    {
        if (asked["Range"] is not null || asked.Good.Content.Headers.ContentEncoding.Count > 0)
            return null;
        using var packed = new MemoryStream();
        using (var into = compress(packed))
            asked.Good.Content.CopyTo(into, null, default);
        asked.Good.Content = new ByteArrayContent(packed.ToArray())
        {
            Headers = { ContentType = asked.Good.Content.Headers.ContentType },
        };
        return asked.With("Content-Encoding", encoding);
    }
}
