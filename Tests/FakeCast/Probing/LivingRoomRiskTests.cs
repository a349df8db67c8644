using System.Buffers.Text;
using System.CommandLine;
using CastAcceptance.FakeCast;
using CastAcceptance.Tool;

namespace CastAcceptance.Tests;

/// <summary>Models, and what plays here but may not on a real TV.</summary>
public sealed class LivingRoomRiskTests(bool asksShaka) : ProbeFixture(asksShaka)
{
    [SetUp]
    public void ServeAFilm() => Server.Serve("/film.mp4", MediaServer.Clip("moov-first.mp4"));

    [TestCase("avc1.64001f,mp4a.40.2", 1280, 720, 29.97, "12345678")]
    [TestCase("avc1.77.31", 720, 1280, 60, "1234567")]
    [TestCase("avc1.640028", 1920, 1088, 30, "123456")]
    [TestCase("avc1.64002a", 1920, 1080, 60, "3456")]
    [TestCase("avc1.640033", 320, 180, 10, "56")]
    [TestCase("avc1.640034", 3840, 2160, 60, "6")]
    [TestCase("hvc1.2.4.L153.B0,ec-3", 4096, 2160, 24, "456")]
    [TestCase("dvh1.05.06", 3840, 2160, 24, "456")]
    [TestCase("vp09.00.31.08,opus", 1280, 720, 30, "45678")]
    [TestCase("vp8,vorbis", 1280, 720, 30, "1234")]
    [TestCase("av01.0.08M.10", 1920, 1080, 30, "6")]
    [TestCase("av01.1.08M.10", 1920, 1080, 30, "")]
    [TestCase("avc1.64001f,dtsc", 1280, 720, 30, "")]
    [TestCase("new1.2,mp4a.40.5", 7680, 4320, 120, "12345678")]
    public void Each_model_plays_what_Google_lists_for_it(
        string codecs,
        int width,
        int height,
        double rate,
        string models
    )
    {
        var mixes = Mix.Of(
                CodecList.Read(codecs, Codec.Picture("") with { Width = width, Height = height, FrameRate = rate })
            )
            .ToList();

        string.Concat(DeviceModel.All.Select((model, index) => model.Judge(mixes).Plays ? $"{index + 1}" : ""))
            .Should()
            .Be(models);
    }

    [Test]
    public async Task What_only_some_models_play_is_a_warning_unless_a_model_is_chosen()
    {
        Server.Serve("/clip.webm", MediaServer.Clip("clip.webm"));

        (await InspectAsync("/clip.webm"))
            .Warnings.Single()
            .Text.Should()
            .Match("*is VP9 Profile 0*Chromecast 1, Chromecast 2, Chromecast 3 (no VP9)*");
        (await InspectAsync("/clip.webm", model: "NEST HUB")).Warnings.Should().BeEmpty();
        (await InspectAsync("/clip.webm", model: "chromecast-3"))
            .Failure!.Why.Should()
            .Match("*Chromecast 3 has no VP9*");
    }

    [TestCase("ac-3", "*only AC-3 sound*passes through*")]
    [TestCase("ac-3,mp4a.40.2", null)]
    [TestCase("new1", "*\"new1\", which we do not know*not checked*")]
    [Description("Unlike Shaka: the browser decodes other codecs than a TV passes through.")]
    public async Task Sound_that_a_device_does_not_decode_is_a_warning(string codecs, string? warning)
    {
        Server.Serve("/film.m3u8", $"#EXTM3U\n#EXT-X-STREAM-INF:BANDWIDTH=1,CODECS=\"{codecs}\"\na.m3u8");
        Server.Serve("/a.m3u8", "#EXTM3U\n#EXT-X-TARGETDURATION:4\n#EXTINF:4,\na.ts\n#EXT-X-ENDLIST");
        Server.Serve("/a.ts", [0, 0, 0, 8, .. "skip"u8]);

        ((await LoadAsync("/film.m3u8")).MediaWarnings.SingleOrDefault() ?? "none").Should().Match(warning ?? "none");
    }

    [TestCase("/clip.mkv", "{}", "*is Matroska*")]
    [TestCase(
        "/strange",
        "{}",
        "*a format that we cannot read*not checked*",
        Description = "Unlike Shaka: we warn that it was not checked."
    )]
    [TestCase("http://localhost/film.mp4", "{}", "*is on localhost*")]
    [TestCase("/film.mp4?expires={soon}", """{}""", "https://media.test/film.mp4 is signed to expire*")]
    [TestCase(
        "/film.mp4",
        """{"metadata":{"images":[{"url":"https://media.test/gone.jpg"}]}}""",
        "*no artwork*gone.jpg answered 404*"
    )]
    [TestCase("/film.mp4", """{"metadata":{"images":[{"url":"/poster.jpg"}]}}""", "*no artwork*not an absolute*")]
    public async Task A_risk_is_one_warning_and_the_media_plays(string address, string extra, string warning)
    {
        var mkv = MediaServer.Clip("clip.mkv");
        Server.Serve("/clip.mkv", mkv);
        Server.Serve("/strange", [1, 2, 3, 4]);
        var film = MediaServer.Clip("moov-first.mp4");

        // Its length becomes hours.
        film[film.AsSpan().IndexOf("mvhd"u8) + 20] = 1;
        Server.Serve("/film.mp4", film);

        var state = await LoadAsync(
            address.Replace(
                "{soon}",
                $"{DateTimeOffset.UtcNow.AddHours(1).ToUnixTimeSeconds()}",
                StringComparison.Ordinal
            ),
            extra: extra
        );

        state.PlayerState.Should().Be(PlayerState.Playing);
        state.MediaWarnings.Should().ContainSingle().Which.Should().Match(warning);
    }

    [Test]
    public async Task A_server_with_no_ranges_is_a_warning()
    {
        (await LoadAsync("/film.mp4")).MediaWarnings.Should().BeEmpty();
        Server.IgnoresRanges = true;
        (await LoadAsync("/film.mp4")).MediaWarnings.Should().ContainSingle().Which.Should().Contain("ignores Range");
    }

    [TestCase("?Expires=1800000600&Signature=x", 600)]
    [TestCase("?hdnts=st=1800000000~exp=1800000060~acl=/*", 60)]
    [TestCase("/expire/1800000060000/a.ts", 60)]
    [TestCase("?X-Amz-Date=20270115T080000Z&X-Amz-Expires=90", 90)]
    [TestCase("?se=2027-01-15T08%3A02%3A00Z&sig=x", 120)]
    [TestCase("""?token=eyJhbGciOiJIUzI1NiJ9.[{"sub":"a","exp":1800000030}].x""", 30)]
    [TestCase("""?Policy=[{"Statement":[{"Condition":{"DateLessThan":{"AWS:EpochTime":1800000040}}}]}]""", 40)]
    [TestCase("?date=1800000060&e=17&exp=1700000000", null)]
    public void A_signed_url_tells_when_it_expires(string tail, int? seconds)
    {
        var now = DateTimeOffset.FromUnixTimeSeconds(1_800_000_000);
        if (tail.IndexOf('[', StringComparison.Ordinal) is > 0 and var open && tail.LastIndexOf(']') is var close)
        {
            tail =
                tail[..open]
                + Base64Url.EncodeToString(Encoding.ASCII.GetBytes(tail[(open + 1)..close]))
                + tail[(close + 1)..];
        }

        (SignedUrl.ExpiryOf(new($"https://media.test/a{tail}"), now) - now)
            .Should()
            .Be(seconds is null ? null : TimeSpan.FromSeconds(seconds.Value));
    }

    [TestCase("\uFEFFWEBVTT\r\n", null)]
    [TestCase("<?xml version='1.0'?><tt:tt xmlns:tt='http://www.w3.org/ns/ttml'/>", null)]
    [TestCase("1\r\n00:00:01,000 --> 00:00:02,000\r\nHello", "*is an SRT file*WebVTT*")]
    [TestCase("<html>Sign in</html>", "*does not begin with WEBVTT*")]
    public async Task Subtitles_must_be_in_a_format_that_a_tv_reads(string text, string? problem)
    {
        Server.Serve("/en", text);

        var state = await LoadAsync(
            "/film.mp4",
            extra: """{"tracks":[{"trackId":1,"type":"TEXT","trackContentId":"https://media.test/en"}]}"""
        );

        (state.BadSubtitles.SingleOrDefault().Why ?? "none").Should().Match(problem ?? "none");
    }

    [TestCase(
        "/media/fmp4/master.m3u8",
        0,
        "A TV can play this stream. It lasts 02:00.*hlsSegmentFormat*Nest Hub Max*Plays H.264*"
    )]
    [TestCase("/media/fmp4/master.m3u8 --hls-player mpl", 1, "FAILED*fMP4 segments*")]
    [TestCase("/media/fmp4/manifest.mpd --model chromecast-3", 0, "Chromecast 3 can play*")]
    [TestCase("/media/night-train.mp4 --subtitles en.vtt", 1, "FAILED*not an absolute*")]
    [TestCase("/media/gone.mp4?token=secret", 1, "FAILED*/gone.mp4 answered 404*")]
    public async Task The_check_command_judges_a_stream_with_no_page(string arguments, int exitCode, string said)
    {
        await using var server = await Player.PlayerServer.StartAsync();
        await using var output = new StringWriter();

        var code = await new RootCommand { CheckCommand.Create() }
            .Parse($"check {server.Url}{arguments[1..]}")
            .InvokeAsync(new() { Output = output });

        $"{output}".Should().Match(said).And.NotContain("secret");
        code.Should().Be(exitCode);
        $"{output}".Contains("Plays").Should().Be(exitCode == 0);
    }
}
