using CastAcceptance.FakeCast;

namespace CastAcceptance.Tests;

public sealed class ManifestProbeTests(bool asksShaka) : ProbeFixture(asksShaka)
{
    private const string Segments = "#EXT-X-TARGETDURATION:3\r\n#EXTINF:3.1,\r\na.ts\r\n#EXTINF:2.9,title\r\nb.ts\r\n";
    private const string Vod = $"#EXTM3U\r\n{Segments}#EXT-X-ENDLIST\r\n";
    private const string Picture =
        "<AdaptationSet mimeType='video/mp4' codecs='avc1.64000a'><Representation id='v' bandwidth='9'><SegmentTemplate media='1.m4s' duration='100'/></Representation></AdaptationSet>";
    private const string Master = """
        #EXTM3U
        #EXT-X-MEDIA:TYPE=AUDIO,GROUP-ID="a",NAME="Deutsch, Stereo",LANGUAGE="de",URI="de.m3u8"
        #EXT-X-MEDIA:TYPE=AUDIO,GROUP-ID="a",NAME="English",LANGUAGE="en",DEFAULT=YES,URI="en.m3u8"
        #EXT-X-MEDIA:TYPE=SUBTITLES,GROUP-ID="s",NAME="French",LANGUAGE="fr",URI="fr.m3u8"
        #EXT-X-STREAM-INF:BANDWIDTH=1
        low/index.m3u8
        """;

    [SetUp]
    public void ServeAStream()
    {
        Server.Serve("/master.m3u8", Master);
        Server.Serve("/low/index.m3u8", Vod);
        Server.Serve("/low/a.ts", MediaServer.Clip("clip.m2t"));
        Server.Serve("/low/b.ts", MediaServer.Clip("later.m2t"));
        Server.Serve("/1.m4s", MediaServer.Clip("fragmented.mp4"));
    }

    [TestCase(null)]
    [TestCase("application/vnd.apple.mpegurl")]
    [TestCase("video/mp4")]
    public async Task Hls_plays_for_the_length_of_its_segments_whatever_its_content_type_if_the_url_tells(
        string? contentType
    ) => ShouldPlay(await LoadAsync("/master.m3u8?token=1", contentType), 6);

    [Test]
    [Description("Unlike Shaka: a desktop browser's video element plays HLS, and a TV's does not.")]
    public async Task A_manifest_with_no_telling_url_needs_its_content_type()
    {
        Server.Redirect("/play", "/master.m3u8");

        ShouldPlay(await LoadAsync("/play", "application/x-mpegURL"), 6);
        ShouldFail(await LoadAsync("/play", "video/mp4"), "*is an HLS playlist*wrong player*application/x-mpegurl*");
    }

    [Test]
    public async Task Renditions_become_tracks_and_the_default_audio_is_on() =>
        (await LoadAsync("/master.m3u8"))
            .Tracks.Select(track => (track.Type, track.Name, track.IsActive))
            .Should()
            .Equal(("AUDIO", "English", true), ("AUDIO", "Deutsch, Stereo", false), ("TEXT", "French", false));

    [Test]
    public async Task A_byte_order_mark_does_not_hide_a_playlist()
    {
        Server.Serve("/low/index.m3u8", [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(Vod)]);

        ShouldPlay(await LoadAsync("/low/index.m3u8"), 6);
    }

    [TestCase("", true)]
    [TestCase("#EXT-X-PLAYLIST-TYPE:EVENT\n", false)]
    [Description("Unlike Shaka: it stalls on a live playlist that stands still, which we find later.")]
    public async Task A_playlist_with_no_end_is_live(string type, bool moves)
    {
        Server.Serve("/low/index.m3u8", $"#EXTM3U\n{type}{Segments}");

        (await LoadAsync("/master.m3u8"))
            .LiveRange.Should()
            .Be(new LiveRange(TimeSpan.Zero, TimeSpan.FromSeconds(6), moves));
    }

    [TestCase("/master.m3u8", Master)]
    [TestCase("/low/index.m3u8", Vod)]
    [TestCase("/low/a.ts", "segment")]
    public async Task Every_part_of_a_stream_needs_cors(string path, string content)
    {
        Server.Serve(path, content, cors: null);

        ShouldFail(await LoadAsync("/master.m3u8"), $"*{path} has no CORS header*Access-Control-Allow-Origin*");
    }

    [Test]
    public async Task Only_the_older_player_demands_that_fmp4_segments_are_declared()
    {
        Server.Serve("/master.m3u8", "#EXTM3U\n#EXT-X-STREAM-INF:BANDWIDTH=1,CODECS=\"avc1.64000a\"\nlow/index.m3u8");
        Server.Serve("/low/init.mp4", MediaServer.Clip("fragmented.mp4"));
        Server.Serve(
            "/low/index.m3u8",
            "#EXTM3U\n#EXT-X-TARGETDURATION:4\n#EXT-X-MAP:URI=\"init.mp4\"\n#EXTINF:4,\na.m4s\n#EXT-X-ENDLIST"
        );
        Server.Serve("/low/a.m4s", MediaServer.Clip("fragmented.mp4"));

        (await LoadAsync("/master.m3u8"))
            .MediaWarnings.Should()
            .ContainSingle()
            .Which.Should()
            .Contain("hlsSegmentFormat");
        Options = Options with { HlsPlayer = HlsPlayer.Mpl };
        ShouldFail(await LoadAsync("/master.m3u8"), "*fMP4 segments*hlsSegmentFormat*");
        ShouldPlay(await LoadAsync("/master.m3u8", extra: """{"hlsSegmentFormat":"FMP4"}"""), 4);
    }

    [TestCase($"""mediaPresentationDuration="PT1M30.5S"><Period>{Picture}</Period>""", 90.5)]
    [TestCase($"""><Period duration="PT10S">{Picture}</Period><Period duration="PT5S">{Picture}</Period>""", 15)]
    public async Task Dash_plays_for_its_stated_length(string rest, double seconds)
    {
        Server.Serve("/film.mpd", $"""<?xml version="1.0"?><MPD xmlns="urn:mpeg:dash:schema:mpd:2011" {rest}</MPD>""");

        ShouldPlay(await LoadAsync("/film.mpd"), seconds);
    }

    [Test]
    [Description("Unlike Shaka: it has no segments, and we warn that its media was not checked.")]
    public async Task Dynamic_dash_is_live_and_its_languages_become_tracks()
    {
        Server.Serve(
            "/live.mpd",
            """
            <MPD type="dynamic" timeShiftBufferDepth="PT2M"><Period>
              <AdaptationSet mimeType="video/mp4" codecs="avc1.64000a"><Representation/></AdaptationSet>
              <AdaptationSet lang="en" codecs="mp4a.40.2"><Representation mimeType="audio/mp4"/><Representation mimeType="audio/mp4"/></AdaptationSet>
            </Period></MPD>
            """
        );

        var state = await LoadAsync("/live.mpd", "application/dash+xml");

        state.LiveRange.Should().Be(new LiveRange(TimeSpan.Zero, TimeSpan.FromMinutes(2), true));
        state.Tracks.Should().ContainSingle().Which.Language.Should().Be("en");
    }

    [TestCase("<MPD></MPD>", null, "*no CORS header*DASH manifest*")]
    [TestCase($"<MPD><Period>{Picture}</Period></MPD>", "*", "*gives no length*")]
    [TestCase("<MPD><Period></MPD>", "*", "*not a well-formed DASH manifest*")]
    public async Task Bad_dash_fails(string manifest, string? cors, string why)
    {
        Server.Serve("/film.mpd", manifest, cors);

        ShouldFail(await LoadAsync("/film.mpd"), why);
    }
}
