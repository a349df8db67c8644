using System.IO.Pipelines;
using CastAcceptance.FakeCast;
using CsCheck;

namespace CastAcceptance.Tests;

public sealed class FileProbeTests(bool asksShaka) : ProbeFixture(asksShaka)
{
    private const string Subtitles =
        """{"tracks":[{"trackId":1,"type":"TEXT","trackContentId":"https://media.test/en.vtt"}]}""";

    [TestCase("moov-first.mp4", 3, "VIDEO")]
    [TestCase("moov-last.mp4", 3, "VIDEO")]
    [TestCase("fragmented.mp4", null, "VIDEO")]
    [TestCase("clip.webm", 3, "VIDEO")]
    [TestCase("sound.m4a", 3, "AUDIO")]
    [TestCase("counted.mp3", 3, "AUDIO")]
    [TestCase("plain.mp3", 3, "AUDIO")]
    [TestCase("sound.wav", 3, "AUDIO")]
    public async Task A_file_plays_for_its_real_length_with_no_content_type_and_no_cors(
        string name,
        double? seconds,
        string category
    )
    {
        Server.Serve("/stream", MediaServer.Clip(name), cors: null);

        var state = await LoadAsync("/stream");

        ShouldPlay(state, seconds);
        CastJson.Parse(state.MediaJson).Text("mediaCategory").Should().Be(category);
    }

    [TestCase("/media/harbour-lights.mp4")]
    [TestCase("/media/fmp4/manifest.mpd")]
    [TestCase("/media/ts/playlist.m3u8")]
    public async Task With_no_handler_given_the_device_fetches_over_http(string path)
    {
        await using var server = await Player.PlayerServer.StartAsync();
        using var room = await LivingRoom.LaunchedAsync();

        await room.Phone.LoadAsync(new(new Uri(server.Url, path).AbsoluteUri));

        room.Tv.State.Duration.Should().BePositive();
    }

    [Test]
    [Description("Unlike Shaka: a receiver shows a picture with no player.")]
    public async Task A_picture_is_shown_paused()
    {
        Server.Serve("/photo", MediaServer.Clip("picture.png"));

        (await LoadAsync("/photo")).PlayerState.Should().Be(PlayerState.Paused);
    }

    [TestCase(true)]
    [TestCase(false)]
    public async Task A_moov_box_far_into_the_file_is_found_with_or_without_ranges(bool ignoresRanges)
    {
        var clip = MediaServer.Clip("moov-last.mp4");
        var moov = clip.AsSpan().IndexOf("moov"u8) - 4;
        byte[] padding = [0, 0x20, 0, 0, .. "free"u8, .. new byte[0x200000 - 8]];
        Server.IgnoresRanges = ignoresRanges;
        Server.Serve("/big.mp4", [.. clip[..moov], .. padding, .. clip[moov..]]);

        ShouldPlay(await LoadAsync("/big.mp4", "video/mp4"), 3);
    }

    [Test]
    public async Task Redirects_are_followed_but_not_for_ever()
    {
        Server.Redirect("/short", "/film.mp4");
        Server.Redirect("/loop", "/loop");
        Server.Serve("/film.mp4", MediaServer.Clip("moov-first.mp4"));

        ShouldPlay(await LoadAsync("/short"), 3);
        ShouldFail(await LoadAsync("/loop"), "*redirects*never reach a file*");
    }

    [Test]
    [Description("Unlike Shaka: its pipe can be read only once. A seeded stream has a radio.")]
    public async Task An_endless_radio_stream_is_live()
    {
        var pipe = new Pipe();
        await pipe.Writer.WriteAsync(MediaServer.Clip("plain.mp3").AsMemory(100));
        Server.Route("/radio", _ => new()
            {
                Headers = { { "icy-name", "Radio" } },
                Content = new StreamContent(pipe.Reader.AsStream()) { Headers = { ContentType = new("audio/mpeg") } },
            });

        var state = await LoadAsync("/radio");

        ShouldPlay(state, null);
        state.IsLive.Should().BeTrue();
    }

    [TestCase("blob:https://player.test/1234", "*only inside the sender's browser*")]
    [TestCase("media/film.mp4", "*not an absolute*Send the full URL*")]
    [TestCase("/missing.mp4?token=secret", "https://media.test/missing.mp4 answered 404*")]
    [TestCase("/private.mp4", "*403*without the page's cookies*")]
    [TestCase("/down.mp4", "*could not be fetched: no route*")]
    [TestCase("/watch", "*is not media*URL of the stream itself*")]
    [TestCase("/empty.mp4", "*is empty*")]
    [TestCase("/cut.mp4", "*without a moov box*")]
    public async Task What_a_tv_could_not_play_fails_and_says_why(string address, string why)
    {
        Server.Route("/private.mp4", _ => new(HttpStatusCode.Forbidden));
        Server.Route("/down.mp4", _ => throw new HttpRequestException("no route"));
        Server.Serve("/watch", "<!doctype html><html><svg></svg></html>");
        Server.Serve("/empty.mp4", "");
        Server.Serve("/cut.mp4", MediaServer.Clip("moov-last.mp4")[..600]);

        ShouldFail(await LoadAsync(address), why);
    }

    [Test]
    public async Task The_content_type_matters_only_if_it_names_a_manifest()
    {
        Server.Serve("/film.mp4", MediaServer.Clip("moov-first.mp4"));

        ShouldPlay(await LoadAsync("/film.mp4", "video/webm"), 3);
        ShouldFail(await LoadAsync("/film.mp4", "application/x-mpegURL"), "*plain media file*reads it as a manifest*");
    }

    [TestCase("en.vtt", "*film.mp4 has no CORS header*subtitle tracks*")]
    [TestCase("en.ttml", null)]
    public async Task Only_WebVtt_makes_a_plain_file_need_cors(string subtitles, string? why)
    {
        Server.Serve("/film.mp4", MediaServer.Clip("moov-first.mp4"), cors: null);

        var state = await LoadAsync(
            "/film.mp4",
            extra: Subtitles.Replace("en.vtt", subtitles, StringComparison.Ordinal)
        );

        (state.LastLoadFailure ?? "plays").Should().Match(why ?? "plays");
    }

    [TestCase("/en.vtt", null, "*en.vtt has no CORS header*subtitles*")]
    [TestCase("/en.vtt", "https://player.test", "*en.vtt has no CORS header*")]
    [TestCase("/fr.vtt", "*", "*en.vtt answered 404*")]
    public async Task The_film_plays_when_its_subtitles_fail(string path, string? cors, string problem)
    {
        Server.Serve("/film.mp4", MediaServer.Clip("moov-first.mp4"));
        Server.Serve(path, "WEBVTT", cors);

        var state = await LoadAsync("/film.mp4", extra: Subtitles, request: """{"activeTrackIds":[1]}""");

        ShouldPlay(state, 3);
        state.BadSubtitles.Single().Why.Should().Match(problem);
    }

    [Test]
    public async Task Video_that_comes_before_the_tables_of_a_transport_stream_is_read()
    {
        var packets = MediaServer
            .Clip("hevc.m2t")
            .Chunk(188)
            .OrderBy(packet => (((packet[1] & 0x1F) << 8) | packet[2]) != 0x100);
        Server.Serve("/cut.ts", [.. packets.SelectMany(packet => packet)]);

        (await InspectAsync("/cut.ts", model: "chromecast-3"))
            .Failure!.Why.Should()
            .Match("*is HEVC Main level*64×64*");
    }

    [Test]
    public async Task An_ad_lasts_as_long_as_its_file_and_a_missing_one_is_passed_over()
    {
        Server.Serve("/film.mp4", MediaServer.Clip("moov-first.mp4"));

        var state = await LoadAsync(
            "/film.mp4",
            extra: """
            {"breakClips":[{"id":"gone","contentId":"https://media.test/gone.mp4"},{"id":"ad","contentId":"https://media.test/film.mp4","duration":30}],
             "breaks":[{"id":"pre","position":0,"breakClipIds":["gone","ad"]}]}
            """
        );

        (state.AdBreak?.ClipId, state.AdBreak?.Duration).Should().Be(("ad", TimeSpan.FromSeconds(3)));
    }

    [Test]
    [Description("Unlike Shaka: we read headers, and decode nothing.")]
    public Task A_damaged_file_plays_or_fails_and_never_breaks_the_probe() =>
        SeededSamples.CheckAsync(
            Gen.Select(
                SeededSamples.AnyOf("moov-first.mp4", "fragmented.mp4", "clip.webm", "counted.mp3", "sound.wav"),
                Gen.Select(Gen.Int[4, 400], Gen.Byte).Array[1, 40],
                Gen.Int[1, 900]
            ),
            async sample =>
            {
                var (name, damage, length) = sample;
                var bytes = MediaServer.Clip(name);
                foreach (var (place, value) in damage)
                    bytes[place] = value;
                Server.Serve("/damaged", [.. bytes.Take(length)]);

                (await LoadAsync("/damaged")).IsLoading.Should().BeFalse();
            }
        );
}
