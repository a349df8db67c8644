using CastAcceptance.FakeCast;
using CsCheck;

namespace CastAcceptance.Tests;

/// <summary>Whatever a server sends, a probe ends with a verdict.</summary>
public sealed class ParserFuzzTests(bool asksShaka) : ProbeFixture(asksShaka)
{
    private const string Hls = """
        #EXTM3U
        #EXT-X-TARGETDURATION:4
        #EXT-X-MEDIA-SEQUENCE:5
        #EXT-X-DEFINE:NAME="n",VALUE="a"
        #EXT-X-MAP:URI="{$n}",BYTERANGE="900@0"
        #EXT-X-KEY:METHOD=AES-128,URI="data:;base64,MDEyMzQ1Njc4OWFiY2RlZg==",IV=0x07
        #EXT-X-BYTERANGE:300@10
        #EXTINF:4,
        a
        #EXT-X-BYTERANGE:300
        #EXTINF:4,
        a
        #EXT-X-ENDLIST
        """;

    private const string Master = """
        #EXTM3U
        #EXT-X-MEDIA:TYPE=AUDIO,GROUP-ID="a",URI="inner.m3u8"
        #EXT-X-STREAM-INF:BANDWIDTH=5,RESOLUTION=64x36,FRAME-RATE=30,AUDIO="a",CODECS="hvc1.1.6.L93.B0,av01.0.08M.10,avc1.64001f"
        inner.m3u8
        """;

    private const string Timeline = """
        <SegmentTemplate timescale='10' startNumber='1' presentationTimeOffset='0' initialization='a' media='a?$Time$-$Number%03d$'>
        <SegmentTimeline><S t='0' d='40' r='3'/><S d='20' r='-1'/></SegmentTimeline></SegmentTemplate>
        """;

    private static readonly string[] Manifests =
    [
        Hls,
        Master,
        DashFollowingTests.Manifest("mediaPresentationDuration='PT60S'", Timeline),
        DashFollowingTests.Manifest("type='dynamic' timeShiftBufferDepth='PT9S' minimumUpdatePeriod='PT99S'", Timeline),
        DashFollowingTests.Manifest(
            "type='dynamic'",
            "<SegmentTemplate timescale='10' duration='40' endNumber='9' startNumber='1' media='a?$Number$'/>"
        ),
        DashFollowingTests.Manifest(
            "",
            "<SegmentList duration='4'><Initialization sourceURL='a' range='0-9'/><SegmentURL media='a' mediaRange='10-19'/></SegmentList>"
        ),
    ];

    [Test]
    public Task Damaged_containers() =>
        SeededSamples.CheckAsync(
            Gen.Select(Gen.Int[4, 1700], SeededSamples.AnyOf<byte>(0, 1, 0x7F, 0x80, 0xFF, 0x47, 9, 200))
                .Array[1, 30]
                .Array[10],
            async rounds =>
            {
                foreach (
                    var name in "moov-first.mp4 moov-last.mp4 fragmented.mp4 sound.m4a clip.webm clip.mkv clip.m2t hevc.m2t counted.mp3 sound.wav".Split(
                        ' '
                    )
                )
                {
                    var clip = MediaServer.Clip(name);
                    foreach (var damage in rounds)
                    {
                        byte[] bytes = [.. clip];
                        foreach (var (place, value) in damage)
                            bytes[place % bytes.Length] = value;
                        bytes = damage.Length % 3 == 0 ? bytes[..(damage[0].Item1 % bytes.Length)] : bytes;

                        var facts = await FileFacts.ReadAsync(
                            FormatSniffer.Sniff(clip),
                            FileFacts.Reading(bytes),
                            bytes.Length
                        );

                        DeviceModel.All[0].Judge([.. Mix.Of(facts.Codecs)]).Summary.Should().NotContainAny("\0", "\n");
                    }
                }
            }
        );

    [Test]
    [Description("Unlike Shaka: only the end of the probe is tested, whatever its verdict.")]
    public Task Damaged_manifests() =>
        SeededSamples.CheckAsync(
            Gen.Select(
                    Gen.Int[1, 60],
                    SeededSamples.AnyOf(
                        "",
                        "0",
                        "-1",
                        "0.001",
                        "1e400",
                        "NaN",
                        "4294967295",
                        "18446744073709551615",
                        "999999999999999999",
                        "//[",
                        "$",
                        "\n"
                    )
                )
                .Array[1, 4]
                .Array[5],
            async rounds =>
            {
                Server.Serve("/a", MediaServer.Clip("fragmented.mp4"));
                Server.Serve("/inner.m3u8", Hls);
                foreach (var (text, damage) in Manifests.SelectMany(_ => rounds, (text, damage) => (text, damage)))
                {
                    var (path, count) = (text[0] == '#' ? "/film.m3u8" : "/film.mpd", 0);
                    var values = new Regex(@"(?<=['""=:@.,])-?\d+|(?<=['""\n])a\b");
                    var changes = damage.ToLookup(each => each.Item1 % values.Count(text), each => each.Item2);
                    Server.Serve(path, values.Replace(text, found => changes[count++].FirstOrDefault() ?? found.Value));

                    var found = await InspectAsync(path);
                    var failure = found.Failure
                        ?? await (found.Seeking!(7)?.Invoke(default) ?? Task.FromResult<MediaFailure?>(null));

                    (failure?.Why ?? $"{found.Url}").Should().NotBeNullOrWhiteSpace();
                }
            }
        );

    [Test]
    public async Task A_server_that_never_finishes_is_named_when_time_runs_out()
    {
        var endless = new System.IO.Pipelines.Pipe();
        await endless.Writer.WriteAsync("#EXTM3U\n"u8.ToArray());
        Server.Route("/slow.m3u8", _ =>
            MediaServer.Allowing("*", new() { Content = new StreamContent(endless.Reader.AsStream()) })
        );
        using var network = new CastNetwork(Options);
        var probe = new StreamProbe(new($"{MediaServer.Host}/slow.m3u8"), null, false);

        var found = await network.Media.Probes.RunAsync(
            probe,
            new("", null, default),
            probe.ReadAsync,
            default,
            TimeSpan.FromSeconds(1)
        );

        found.Failure!.Why.Should().Match("*slow.m3u8 did not answer in full within 1 s*");
    }
}
