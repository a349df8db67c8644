using CastAcceptance.FakeCast;
using static CastAcceptance.Tests.Exchange;

namespace CastAcceptance.Tests;

/// <summary>What passes over a real socket, and what a TV plays in spite of its server.</summary>
public sealed class LooseServerTests
{
    private const string Playlist = "#EXTM3U\n#EXT-X-TARGETDURATION:4\n#EXTINF:4,\n../a.ts?s=%7e|\n#EXT-X-ENDLIST";

    [TestCase("/a%7Eb/x/../c d.mp4?t=1%7Ea=%2f*|{x}&p=100%#t=1", "/a%7Eb/c%20d.mp4?t=1%7Ea=%2f*|{x}&p=100%")]
    [TestCase("/caf\u00e9.mp4?q='\u00e9 %41'", "/caf%C3%A9.mp4?q=%27%C3%A9%20%41%27")]
    public async Task A_url_is_sent_as_a_browser_sends_it_and_a_plain_file_has_no_origin(string written, string sent)
    {
        var found = await InspectAsync(written, request =>
            request.RequestUri!.PathAndQuery == sent && !request.Headers.Contains("Origin")
                ? Clip(request, "moov-first.mp4")
                : Status(403)
        );

        found.Failure.Should().BeNull();
    }

    [TestCase(503, 3, "*a.ts answered 503*A later try worked*")]
    [TestCase(503, 4, "FAILED*a.ts answered 503*")]
    [TestCase(403, 1, "FAILED*a.ts answered 403*")]
    public async Task A_segment_is_tried_four_times_unless_it_is_forbidden(int status, int times, string said)
    {
        var found = await InspectAsync("/hls/film.m3u8", request => request.RequestUri!.PathAndQuery != "/a.ts?s=%7e|"
                ? MediaServer.Answer(request, Encoding.UTF8.GetBytes(Playlist), "*")
            : times-- > 0 ? Status(status)
            : Clip(request, "clip.m2t"));

        (found.Failure is { } failure ? $"FAILED {failure.Why}" : found.Warnings.Single().Text).Should().Match(said);
    }

    [Test]
    public async Task A_shoutcast_server_is_understood()
    {
        var found = await InspectAsync("/radio", _ => new()
            {
                Version = new(0, 9),
                Headers = { { "icy-name", "Radio" } },
                Content = new ByteArrayContent(MediaServer.Clip("plain.mp3")),
            });

        (found.Failure, found.Facts.IsLive).Should().Be((null, true));
    }

    [TestCase("m3u8", "#EXTM3U\n", "a", 12 << 20, "has a line of over 256 KB")]
    [TestCase("m3u8", "#EXTM3U\n", "a\n", 7 << 20, "has over 400,000 lines")]
    [TestCase(
        "m3u8",
        "#EXTM3U\n#EXT-X-PLAYLIST-TYPE:VOD\n",
        "#EXT-X-KEY:METHOD=A,URI=k,IV=1,NAME=n,TYPE=t,VALUE=v\n#EXTINF:1,\ngone\n",
        133_000,
        "gone answered 404"
    )]
    [TestCase("m3u8", "#EXTM3U\n", "#EXTINF:1,\n", 2 << 20, "is over 16 MB")]
    [TestCase("mpd", "<MPD a='", "a", 12 << 20, "has a tag or a text of over 256 KB")]
    [TestCase("mpd", "<MPD>", "<a/>", 3 << 20, "has over 1,000,000 elements")]
    [TestCase(
        "mpd",
        "<MPD mediaPresentationDuration='PT9S'><Period><AdaptationSet mimeType='video/mp4' codecs='avc1.64000a'><Representation/><SegmentTemplate media='gone'><SegmentTimeline>",
        "<S d='1'/>",
        499_000,
        "gone answered 404"
    )]
    public async Task A_huge_manifest_gets_its_answer_in_a_small_heap(
        string ending,
        string start,
        string piece,
        int count,
        string said
    )
    {
        var bytes = Encoding.UTF8.GetBytes(new StringBuilder().Insert(0, piece, count).Insert(0, start).ToString());
        using var wire = new WireServer
        {
            Answer = request =>
                Task.FromResult(
                    request.RequestUri!.AbsolutePath == "/gone" ? Status(404) : MediaServer.Answer(null, bytes, "*")
                ),
        };
        var check = Command.FakeCast("check", $"http://127.0.0.1:{wire.Port}/film.{ending}");
        check.Environment["DOTNET_GCHeapHardLimit"] = $"{512 << 20:X}";

        var (exitCode, output) = await check.RunAsync();

        output.Should().Contain(said);
        exitCode.Should().Be(1);
    }

    private static HttpResponseMessage Clip(HttpRequestMessage request, string name) =>
        MediaServer.Answer(request, MediaServer.Clip(name), "*");

    private static async Task<Inspection> InspectAsync(
        string path,
        Func<HttpRequestMessage, HttpResponseMessage> answer
    )
    {
        using var wire = new WireServer { Answer = request => Task.FromResult(answer(request)) };
        return await wire.InspectAsync(
            new() { ["contentId"] = MediaServer.Host + path },
            TimeSpan.Zero,
            Task.FromResult
        );
    }
}
