using CastAcceptance.FakeCast;

namespace CastAcceptance.Tests;

internal enum Role
{
    All,
    Top,
    Playlist,
    Init,
    Segment,
    Key,
}

/// <summary>One request to a sample, and the answer that a good server would give.</summary>
/// <param name="Count">Of the requests for this file, from 1.</param>
internal sealed record Exchange(HttpRequestMessage Request, string File, int Count, HttpResponseMessage Good)
{
    public string Host => Request.RequestUri!.Host;

    public string Target => Request.RequestUri!.PathAndQuery;

    public string? this[string header] =>
        Request.Headers.NonValidated.TryGetValues(header, out var values) ? $"{values}" : null;

    public static HttpResponseMessage Status(int status) => MediaServer.Allowing("*", new((HttpStatusCode)status));

    /// <summary>The good answer, with these values in place of a header's own.</summary>
    public HttpResponseMessage With(string header, params string[] values)
    {
        System.Net.Http.Headers.HttpHeaders headers = header.StartsWith("Content-", StringComparison.Ordinal)
            ? Good.Content.Headers
            : Good.Headers;
        headers.Remove(header);
        if (values.Length > 0)
            headers.TryAddWithoutValidation(header, values);
        return Good;
    }
}

/// <summary>A stream that plays until a variation changes it. Its files are found by name, on any host and in any folder.</summary>
internal sealed class SampleStream(string folder) : HttpMessageHandler
{
    private const int SegmentSeconds = 2;
    private const int Window = 30;

    private readonly Stopwatch running = Stopwatch.StartNew();
    private readonly ConcurrentDictionary<string, int> counts = [];
    private readonly List<Func<string, byte[], byte[]>> edits = [];
    private readonly List<Func<Exchange, HttpResponseMessage?>> answers = [];
    private readonly DateTimeOffset made = DateTimeOffset.UtcNow;

    public string Kind { get; } = Path.GetFileName(folder);

    public string Top { get; } = Path.GetFileName(Directory.GetFiles(folder, "top.*").Single());

    public string Url
    {
        get => field ?? $"{MediaServer.Host}/film/{Top}";
        set;
    }

    public string ContentType => ContentTypes.Guess(Top);

    public bool IsLive => Kind.Contains("live");

    public IEnumerable<Role> Roles =>
        Directory.GetFiles(folder).Select(file => RoleOf(Path.GetFileName(file))).Append(Role.All).Distinct().Order();

    /// <summary>The files that <see cref="Answer(Func{Exchange, HttpResponseMessage?})"/> applies to.</summary>
    public Role Chosen { get; set; }

    /// <summary>How many seconds the server's clock is ahead.</summary>
    public int Skew { get; set; }

    /// <summary>How many seconds after its end a live segment is published.</summary>
    public int Lateness { get; set; }

    /// <summary>The live manifest's age in seconds.</summary>
    public int Staleness { get; set; }

    /// <summary>From a name in a request to the file's own.</summary>
    public Func<string, string> Rename { get; set; } = name => name;

    public DateTimeOffset ServerTime => made + running.Elapsed + TimeSpan.FromSeconds(Skew);

    private double Age => 100 + running.Elapsed.TotalSeconds;

    public static Role RoleOf(string file) =>
        file switch
        {
            ['t', 'o', 'p', ..] => Role.Top,
            ['i', 'n', 'i', 't', ..] => Role.Init,
            "key" => Role.Key,
            [.., 'm', '3', 'u', '8'] => Role.Playlist,
            _ => Role.Segment,
        };

    /// <param name="answer">Null leaves the answer as it is.</param>
    public void Answer(Func<Exchange, HttpResponseMessage?> answer) => Answer(Chosen, answer);

    public void Answer(Role role, Func<Exchange, HttpResponseMessage?> answer) =>
        answers.Add(asked => role == Role.All || role == RoleOf(asked.File) ? answer(asked) : null);

    public void EditBytes(Func<string, byte[], byte[]> edit) => edits.Add(edit);

    /// <summary>Replaces a pattern in every manifest. ^ and $ stand for the ends of a line.</summary>
    public void Edit(string pattern, string replacement) => Edit(pattern, found => found.Result(replacement));

    public void Edit(string pattern, MatchEvaluator replace) =>
        EditBytes(
            (file, bytes) =>
                Path.GetExtension(file) is ".m3u8" or ".mpd"
                    ? Encoding.UTF8.GetBytes(
                        Regex.Replace(Encoding.UTF8.GetString(bytes), pattern, replace, RegexOptions.Multiline)
                    )
                    : bytes
        );

    /// <summary>Changes every address that a manifest has.</summary>
    public void Relink(Func<string, string> change)
    {
        if (Kind.StartsWith("hls", StringComparison.Ordinal))
        {
            Edit("^[^#\\s].*|(?<=URI=\")[^\"]+", found => change(found.Value));
        }
        else
        {
            Edit("(?<=(media|initialization|sourceURL)=\")[^\"]+|(?<=<BaseURL>)s[^<]+", found =>
                change(found.Value).Replace("&", "&amp;")
            );
        }
    }

    protected override Task<HttpResponseMessage> SendAsync(
        HttpRequestMessage request,
        CancellationToken cancellationToken
    )
    {
        var file = Rename(request.RequestUri!.AbsolutePath.Split('/')[^1]);
        var bytes = edits.Aggregate(Read(file), (before, edit) => before is null ? null : edit(file, before));
        var response = bytes is null ? Exchange.Status(404) : MediaServer.Answer(request, bytes, "*");
        response.Content.Headers.ContentType = new(MediaTypes.Of(file));
        var count = counts.AddOrUpdate(file, 1, (_, before) => before + 1);
        return Task.FromResult(
            answers.Aggregate(response, (good, answer) => answer(new(request, file, count, good)) ?? good)
        );
    }

    private byte[]? Read(string file)
    {
        if (IsLive && file == Top)
        {
            return Encoding.UTF8.GetBytes(
                LiveManifest((int)(Age - Staleness - (Kind == "dash-live-numbers" ? 0 : Lateness)) / SegmentSeconds)
            );
        }
        var end =
            IsLive && Regex.Match(file, @"-(\d+)\.") is { Success: true } number
                ? int.Parse(number.Groups[1].Value, CultureInfo.InvariantCulture) * SegmentSeconds
                : (int?)null;
        var path = Path.Combine(folder, file);
        return !File.Exists(path) || end + Lateness > Age || end < Age - 80 ? null : File.ReadAllBytes(path);
    }

    private string LiveManifest(int last)
    {
        var first = last - (Window / SegmentSeconds) + 1;
        if (Kind == "hls-live")
        {
            return $"#EXTM3U\n#EXT-X-TARGETDURATION:2\n#EXT-X-MEDIA-SEQUENCE:{first}\n"
                + string.Concat(
                    Enumerable.Range(first, last - first + 1).Select(number => $"#EXTINF:2.000000,\ns0-{number}.ts\n")
                );
        }

        var times =
            Kind == "dash-live-numbers"
                ? "duration=\"2\" startNumber=\"1\">"
                : $"""startNumber="{first}"><SegmentTimeline><S t="{(first - 1) * 2}" d="2" r="{last - first}"/></SegmentTimeline>""";
        return $"""
            <?xml version="1.0" encoding="utf-8"?>
            <MPD xmlns="urn:mpeg:dash:schema:mpd:2011" type="dynamic" availabilityStartTime="{made.AddSeconds(
                Skew - 100
            ):O}"
              minimumUpdatePeriod="PT2S" timeShiftBufferDepth="PT{Window}S" suggestedPresentationDelay="PT8S" minBufferTime="PT2S">
            <Period id="0" start="PT0S"><AdaptationSet id="0" contentType="video">
            <Representation id="0" mimeType="video/mp4" codecs="avc1.42c00a" bandwidth="60000" width="160" height="90">
            <SegmentTemplate initialization="init0.mp4" media="s0-$Number$.m4s" {times}</SegmentTemplate>
            </Representation></AdaptationSet></Period>
            </MPD>
            """;
    }
}
