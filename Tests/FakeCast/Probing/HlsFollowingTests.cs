using System.Security.Cryptography;
using CastAcceptance.FakeCast;

namespace CastAcceptance.Tests;

public sealed class HlsFollowingTests(bool asksShaka) : ProbeFixture(asksShaka)
{
    private const string Key = "0123456789abcdef";
    private const string Encrypted =
        "#EXT-X-MEDIA-SEQUENCE:7\n#EXT-X-KEY:METHOD=AES-128,URI=\"key\"\n#EXTINF:4,\nsecret.ts";

    [SetUp]
    public void ServeSegments()
    {
        using var aes = Aes.Create();
        aes.Key = [.. Key.Select(letter => (byte)letter)];
        Server.Serve("/secret.ts", aes.EncryptCbc(MediaServer.Clip("clip.m2t"), Convert.FromHexString($"{7:x32}")));
        Server.Serve("/key", Key);
        Server.Serve("/a.ts", MediaServer.Clip("clip.m2t"));
        Server.Serve("/hevc.ts", MediaServer.Clip("hevc.m2t"));
        Playlist("#EXTINF:4,\na.ts", "/good.m3u8");
        Playlist("#EXTINF:4,\nhevc.ts", "/hevc.m3u8");
    }

    [TestCase(Encrypted)]
    [TestCase(
        "#EXT-X-KEY:METHOD=AES-128,URI=\"data:text/plain;base64,MDEyMzQ1Njc4OWFiY2RlZg==\",IV=0x00000000000000000000000000000007\n#EXTINF:4,\nsecret.ts"
    )]
    [TestCase("#EXT-X-KEY:METHOD=AES-128,URI=\"gone\"\n#EXT-X-KEY:METHOD=NONE\n#EXTINF:4,\na.ts")]
    [TestCase("#EXT-X-DEFINE:NAME=\"file\",VALUE=\"a\"\n#EXTINF:4,\n{$file}.ts")]
    [TestCase(
        "#EXT-X-GAP\n#EXTINF:1,\ngone.ts\n#EXTINF:3,\na.ts",
        Description = "Unlike Shaka: the receivers' version fetches a first segment that is a gap."
    )]
    public async Task The_first_segment_is_found_and_read(string lines)
    {
        Playlist(lines);

        var found = await InspectAsync("/film.m3u8");

        (found.Failure, found.Facts.Duration).Should().Be((null, 4));
        found.Models[0].Summary.Should().Be("Plays H.264 High level 1.0, 16×16 at 2 fps, with AAC");
    }

    [Test]
    public void A_plus_in_an_inline_key_is_no_space() =>
        MediaUrl.InlineBytes(new("data:,a+%FF")).Should().Equal((byte)'a', (byte)'+', 0xFF);

    [TestCase(Key, null, "*/key is the stream's key, and has no CORS header*", 314)]
    [TestCase("30313233343536373839616263646566", "*", "*/key is the stream's key, and gave 32 bytes*", 314)]
    [TestCase("another 16 bytes", "*", "*secret.ts does not decrypt*/key*", 315)]
    public async Task A_key_must_be_readable_and_right(string key, string? cors, string why, int code)
    {
        Playlist(Encrypted);
        Server.Serve("/key", key, cors);

        var failure = (await InspectAsync("/film.m3u8")).Failure!;

        failure.Why.Should().Match(why);
        failure.Code.Should().Be(code);
    }

    [Test]
    [Description("Unlike Shaka: we warn that it was not checked.")]
    public async Task Encryption_that_we_cannot_undo_is_not_checked()
    {
        Playlist(Encrypted.Replace("AES-128", "AES-256", StringComparison.Ordinal));
        Server.Serve("/key", Key + Key);

        (await LoadAsync("/film.m3u8")).MediaWarnings.Should().ContainSingle().Which.Should().Contain("not checked");
    }

    [Test]
    public async Task A_forbidden_key_fails_only_on_the_default_receiver()
    {
        Playlist(Encrypted);
        Server.Route("/key", _ => new(HttpStatusCode.Forbidden));

        (await InspectAsync("/film.m3u8")).Failure!.Why.Should().Match("*key*403*Referer*");
        var own = await InspectAsync("/film.m3u8", "5C3F0A3C");
        own.Failure.Should().BeNull();
        own.Warnings.Should().ContainSingle().Which.Text.Should().Match("*your own receiver*not checked*");
    }

    [TestCase(
        "URI=\"data:,\",KEYFORMAT=\"urn:uuid:edef8ba9-79d6-4ace-a3c8-27dcd51d21ed\"",
        null,
        "*DRM (Widevine)*default receiver*"
    )]
    [TestCase("URI=\"data:,\",KEYFORMAT=\"urn:uuid:edef8ba9-79d6-4ace-a3c8-27dcd51d21ed\"", "5C3F0A3C", null)]
    [TestCase("URI=\"skd://id\",KEYFORMAT=\"com.apple.streamingkeydelivery\"", "5C3F0A3C", "*FairPlay DRM alone*")]
    public async Task Drm_counts_even_after_a_clear_start(string key, string? appId, string? why)
    {
        Playlist($"#EXTINF:4,\na.ts\n#EXT-X-KEY:METHOD=SAMPLE-AES,{key}\n#EXTINF:4,\na.ts");

        var found = await InspectAsync("/film.m3u8", appId);

        (found.Failure?.Why ?? found.Warnings.Single().Text).Should().Match(why ?? "*did not check*licence*");
    }

    [TestCase("#EXTINF:4,\nfile:///etc/hostname", "*is not an http(s) URL*")]
    [TestCase("#EXTINF:4,\nerror.ts", "*listed as a segment, but is text*")]
    [TestCase(
        "#EXT-X-MAP:URI=\"gone.mp4\"\n#EXTINF:4,\na.ts",
        "*gone.mp4 answered 404*",
        Description = "Unlike Shaka: the current version needs no map for MPEG-TS."
    )]
    [TestCase("#EXT-X-BYTERANGE:100@900000\n#EXTINF:4,\na.ts", "*416*shorter than the byte range*")]
    [TestCase("#EXT-X-STREAM-INF:BANDWIDTH=1\nfilm.m3u8", "*is itself a list of variants*")]
    [TestCase(
        "#EXT-X-STREAM-INF:BANDWIDTH=1,AUDIO=\"a\"\ngood.m3u8\n#EXT-X-MEDIA:TYPE=AUDIO,GROUP-ID=\"a\",URI=\"en.m3u8\"",
        "*en.m3u8 answered 404*"
    )]
    [TestCase(
        "#EXT-X-STREAM-INF:BANDWIDTH=1,CODECS=\"avc1.6e0028\"\ngood.m3u8\n#EXT-X-STREAM-INF:BANDWIDTH=1,CODECS=\"mp4a.40.2\"\ngood.m3u8",
        "*High 10*no Cast device plays*",
        Description = "Unlike Shaka: the browser has a codec that a TV lacks."
    )]
    public async Task What_a_tv_could_not_follow_fails(string lines, string why)
    {
        Playlist(lines);
        Server.Serve("/error.ts", "<html>Not found</html>");

        ShouldFail(await LoadAsync("/film.m3u8"), why);
    }

    [TestCase("*", "*", null)]
    [TestCase(null, "*", "*media.test/short.m3u8 has no CORS header*")]
    [TestCase("*", "https://www.gstatic.com", "*after a redirect to another host the origin is null*")]
    [TestCase("*", "*, *", "*accepts only one value*")]
    public async Task Each_hop_of_a_redirect_needs_cors(string? first, string second, string? why)
    {
        Server.Redirect("/short.m3u8", "https://cdn.test/film.m3u8", first);
        Server.Serve("/film.m3u8", "#EXTM3U\n#EXT-X-TARGETDURATION:4\n#EXTINF:4,\na.ts\n#EXT-X-ENDLIST", second);

        ((await LoadAsync("/short.m3u8")).LastLoadFailure ?? "plays").Should().Match(why ?? "plays");
    }

    [Test]
    public async Task The_first_and_the_best_playable_variants_are_followed_and_a_broken_one_only_warns()
    {
        Playlist(
            """
            #EXT-X-STREAM-INF:BANDWIDTH=9000000,CODECS="hvc1.1.6.L93.B0"
            hevc.m3u8
            #EXT-X-STREAM-INF:BANDWIDTH=1,CODECS="avc1.64001f"
            good.m3u8
            #EXT-X-STREAM-INF:BANDWIDTH=2,CODECS="avc1.64001f"
            middle.m3u8
            #EXT-X-STREAM-INF:BANDWIDTH=3000000,CODECS="avc1.64001f"
            best.m3u8
            """
        );

        var found = await InspectAsync("/film.m3u8", model: "chromecast-3");

        Server
            .Requests.Where(each => each.EndsWith("m3u8", StringComparison.Ordinal))
            .Distinct()
            .Should()
            .BeEquivalentTo("/film.m3u8", "/good.m3u8", "/best.m3u8");
        found
            .Warnings.Should()
            .ContainSingle()
            .Which.Text.Should()
            .Match("*best.m3u8 answered 404*Another rendition works*");
    }

    [TestCase("")]
    [TestCase(",CODECS=\"avc1.64001f\"")]
    public async Task The_segments_are_believed_over_the_manifest(string codecs)
    {
        Playlist($"#EXT-X-STREAM-INF:BANDWIDTH=1{codecs}\nhevc.m3u8");

        (await InspectAsync("/film.m3u8", model: "chromecast-3")).Failure!.Why.Should().Match("*is HEVC Main*no HEVC*");
    }

    [Test]
    public async Task Broken_subtitles_in_the_stream_stop_nothing()
    {
        Playlist(
            "#EXT-X-MEDIA:TYPE=SUBTITLES,GROUP-ID=\"s\",URI=\"fr.m3u8\"\n#EXT-X-STREAM-INF:BANDWIDTH=1\ngood.m3u8"
        );

        var state = await LoadAsync("/film.m3u8");

        ShouldPlay(state, 4);
        state.BadSubtitles.Single().Why.Should().Match("*fr.m3u8 answered 404*");
    }

    [Test]
    [Description("Unlike Shaka: the ranges hold no whole frame, and we decode nothing.")]
    public async Task A_seek_or_a_start_time_fetches_its_own_segment_and_key()
    {
        Playlist(
            $"#EXT-X-BYTERANGE:376@0\n#EXTINF:4,\na.ts\n#EXT-X-BYTERANGE:188\n#EXTINF:4,\na.ts\n#EXT-X-KEY:METHOD=AES-128,URI=\"later\"\n#EXTINF:4,\nsecret.ts"
        );
        static Func<LivingRoom, Task> Seek(int seconds) =>
            room =>
            {
                room.Tv.Remote.Seek(TimeSpan.FromSeconds(seconds));
                return room.Network.WaitUntilAsync(() => !room.Network.Clock.HasPendingWork, TimeSpan.FromMinutes(1));
            };

        ShouldPlay(await LoadAsync("/film.m3u8", then: Seek(5)), 12);
        Server.Requests.Should().EndWith("/a.ts bytes=376-563");
        ShouldFail(await LoadAsync("/film.m3u8", then: Seek(9)), "*/later is the stream's key*404*");
        ShouldFail(await LoadAsync("/film.m3u8", request: """{"currentTime":9}"""), "*/later*");
        ShouldFail(await LoadAsync("/film.m3u8", request: """{"currentTime":-3}"""), "*/later*");
    }

    [TestCase(true)]
    [TestCase(false)]
    [Description("Unlike Shaka: it stalls on a live playlist that stands still, which we find later.")]
    public async Task A_live_playlist_must_move(bool moves)
    {
        var asked = 0;
        Server.Route("/live.m3u8", _ =>
            MediaServer.Allowing(
                "*",
                new()
                {
                    Content = new StringContent(
                        $"#EXTM3U\n#EXT-X-TARGETDURATION:1\n#EXT-X-MEDIA-SEQUENCE:{(moves ? asked : 0)}\n#EXTINF:1,\na.ts?token={asked++}"
                    ),
                }
            )
        );
        string? stall = "";

        var state = await LoadAsync("/live.m3u8", then: async room =>
        {
            stall = await room.Tv.Player!.Queue.Current!.Inspected!.Stall!;
            await room.Network.WaitUntilAsync(
                () => moves || room.Tv.State.PlayerState == PlayerState.Buffering,
                TimeSpan.FromMinutes(1)
            );
        });

        state.PlayerState.Should().Be(moves ? PlayerState.Playing : PlayerState.Buffering);
        (stall ?? "moves").Should().Match(moves ? "moves" : "*live.m3u8 is live, but did not move in 3 s*");
    }

    [Test]
    [Description("Unlike Shaka: it stalls on a live playlist that stands still, which we find later.")]
    public async Task A_run_fetches_a_stream_once_unless_it_is_stubbed_or_live_or_was_in_passing_trouble()
    {
        using var http = new HttpMessageInvoker(Server, disposeHandler: false);
        var isStubbed = false;
        Options = Options with
        {
            MediaMemory = new(http),
            IsStubbed = url => url.AbsolutePath == "/live.m3u8" || (isStubbed && url.AbsolutePath == "/a.ts"),
        };
        Server.Serve("/live.m3u8", "#EXTM3U\n#EXT-X-TARGETDURATION:4\n#EXTINF:4,\na.ts");
        Server.Route("/busy.m3u8", _ => new(HttpStatusCode.ServiceUnavailable));
        async Task<int> RequestsOfASecondLoadAsync(string path)
        {
            await LoadAsync(path);
            Server.Requests.Clear();
            await LoadAsync(path);
            return Server.Requests.Count;
        }

        (await RequestsOfASecondLoadAsync("/good.m3u8")).Should().Be(0);
        (await RequestsOfASecondLoadAsync("/live.m3u8")).Should().Be(2);
        (await RequestsOfASecondLoadAsync("/busy.m3u8")).Should().Be(PlayerRequest.Attempts);
        isStubbed = true;
        (await RequestsOfASecondLoadAsync("/good.m3u8")).Should().Be(2);
    }

    [TestCase("#EXTINF:4,\na.ts", "*no EXT-X-TARGETDURATION before its segments*")]
    [TestCase("#EXT-X-MEDIA-SEQUENCE:0\n#EXTINF:4,\na.ts", "*is live and has no EXT-X-TARGETDURATION*")]
    [TestCase("#EXT-X-TARGETDURATION:4\na.ts\n#EXT-X-ENDLIST", "*no EXTINF*")]
    [TestCase(
        "#EXT-X-TARGETDURATION:4\n#EXT-X-KEY:METHOD=AES-128,URI=\"key\",IV=0x07\n#EXTINF:4,\nsecret.ts\n#EXT-X-ENDLIST",
        "*IV that is not 32*"
    )]
    [TestCase("#EXT-X-STREAM-INF:RESOLUTION=1x1\ngood.m3u8", "*no BANDWIDTH*")]
    [TestCase("#EXT-X-STREAM-INF:BANDWIDTH=1\n# main\ngood.m3u8", "*between EXT-X-STREAM-INF and its address*")]
    [TestCase("#EXT-X-TARGETDURATION:4\n  #EXTINF:4,\na.ts\n#EXT-X-ENDLIST", "*begins with a space*")]
    [TestCase(
        "#EXT-X-STREAM-INF:BANDWIDTH=1\ngood.m3u8\n#EXT-X-STREAM-INF:BANDWIDTH=2\ngone.m3u8",
        "*gone.m3u8 answered 404*"
    )]
    public async Task What_only_Shaka_Player_refuses_fails_only_there(string lines, string why)
    {
        Server.Serve("/film.m3u8", $"#EXTM3U\n{lines}");

        ShouldFail(await LoadAsync("/film.m3u8"), why);
        Options = Options with { HlsPlayer = HlsPlayer.Mpl };
        (await LoadAsync("/film.m3u8")).LastLoadFailure.Should().BeNull();
    }

    private void Playlist(string lines, string path = "/film.m3u8") =>
        Server.Serve(
            path,
            lines.Contains("STREAM-INF")
                ? $"#EXTM3U\n{lines}"
                : $"#EXTM3U\n#EXT-X-TARGETDURATION:4\n{lines}\n#EXT-X-ENDLIST"
        );
}
