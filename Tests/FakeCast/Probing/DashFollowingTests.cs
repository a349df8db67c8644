using CastAcceptance.FakeCast;

namespace CastAcceptance.Tests;

public sealed class DashFollowingTests(bool asksShaka) : ProbeFixture(asksShaka)
{
    private const string OneMinute = "mediaPresentationDuration='PT60S'";
    private const string Live =
        "type='dynamic' availabilityStartTime='2026-01-01T00:00:00Z' timeShiftBufferDepth='PT60S' suggestedPresentationDelay='PT12S'";
    private const string Numbered = "<SegmentTemplate media='$Number$.m4s' duration='4'/>";

    [TestCase(
        "<SegmentTemplate media='$RepresentationID$/$Bandwidth$/$Number%05d$$$' duration='4000' timescale='1000' startNumber='0'/>",
        0,
        "/v/9/00000$"
    )]
    [TestCase(Numbered, 9, "/3.m4s")]
    [TestCase(Numbered, 60, "/15.m4s")]
    [TestCase(
        "<BaseURL>https://cdn.test/a/</BaseURL><SegmentTemplate media='../$Number$' duration='4' endNumber='2'/>",
        30,
        "https://cdn.test/2"
    )]
    [TestCase(
        "<SegmentTemplate media='$Time$-$Number$' presentationTimeOffset='17000000000000001'><SegmentTimeline><S t='17000000000000001' d='4' r='1'/><S d='2' r='-1'/></SegmentTimeline></SegmentTemplate>",
        13,
        "/17000000000000013-5"
    )]
    [TestCase(
        "<SegmentList duration='4'><SegmentURL media='a'/><SegmentURL media='b' mediaRange='10-19'/></SegmentList>",
        50,
        "/b 10+10"
    )]
    public void A_position_has_its_segment(string rules, double time, string expected) =>
        Show(SegmentsOf(OneMinute, rules).At(time)!.Media).Should().EndWith(expected);

    [TestCase(Numbered, "/22.m4s")]
    [TestCase(
        "<SegmentTemplate media='$Time$'><SegmentTimeline><S t='40' d='4' r='9'/></SegmentTimeline></SegmentTemplate>",
        "/68"
    )]
    [TestCase(
        "<SegmentTemplate media='$Time$'><SegmentTimeline><S t='0' d='4' r='-1'/></SegmentTimeline></SegmentTemplate>",
        "/84"
    )]
    public void A_live_stream_starts_a_little_behind_its_edge(string rules, string expected) =>
        Show(SegmentsOf(Live, rules).First!.Media).Should().EndWith(expected);

    [Test]
    [Description("Unlike Shaka: the range has no real index. A seeded stream is read by its ranges.")]
    public async Task A_single_file_is_read_by_its_ranges()
    {
        var clip = MediaServer.Clip("fragmented.mp4");
        var fragment = clip.AsSpan().IndexOf("moof"u8) - 4;
        Server.Serve("/v.mp4", clip);
        Server.Serve(
            "/film.mpd",
            Manifest(
                OneMinute,
                "",
                $"<BaseURL>v.mp4</BaseURL><SegmentBase indexRange='{fragment}-{fragment + 99}'><Initialization range='0-{fragment - 1}'/></SegmentBase>"
            )
        );

        (await InspectAsync("/film.mpd")).Models[0].Summary.Should().StartWith("Plays H.264 High");

        Server
            .Requests.Should()
            .Equal("/film.mpd", $"/v.mp4 bytes=0-{fragment - 1}", $"/v.mp4 bytes={fragment}-{fragment + 99}");
    }

    [TestCase(null, "*1.m4s has no CORS header*")]
    [TestCase("*", "*ad.m4s answered 404*")]
    public async Task The_programme_is_followed_and_so_is_the_period_in_which_playing_starts(string? cors, string why)
    {
        Server.Serve("/1.m4s", MediaServer.Clip("fragmented.mp4"), cors);
        var ad =
            "<Period duration='PT5S'><AdaptationSet mimeType='video/mp4' codecs='avc1.64000a'><Representation><BaseURL>ad.m4s</BaseURL></Representation></AdaptationSet></Period>";
        Server.Serve(
            "/film.mpd",
            Manifest(OneMinute, Numbered).Replace("<Period>", $"{ad}<Period>", StringComparison.Ordinal)
        );

        ShouldFail(await LoadAsync("/film.mpd"), why);
    }

    [TestCase("", "*DRM (Widevine)*default receiver*")]
    [TestCase(
        "<mspr:pro xmlns:mspr='urn:microsoft:playready'>AAA8AEwAQQBfAFUAUgBMAD4A</mspr:pro>",
        "*did not check*licence*"
    )]
    [TestCase("<mspr:pro>AAA8AEsASQBEAD4A</mspr:pro>", "*default receiver*")]
    [TestCase("<d:Laurl xmlns:d='https://dashif.org/CPS'>https://licence.test</d:Laurl>", "*did not check*licence*")]
    [Description("Unlike Shaka: the browser has no Widevine.")]
    public async Task The_default_receiver_can_only_use_a_licence_server_that_the_manifest_names(
        string server,
        string said
    )
    {
        Server.Serve("/1.m4s", MediaServer.Clip("fragmented.mp4"));
        Server.Serve(
            "/film.mpd",
            Manifest(
                OneMinute,
                $"<ContentProtection schemeIdUri='urn:uuid:EDEF8BA9-79D6-4ACE-A3C8-27DCD51D21ED'>{server}</ContentProtection>{Numbered}"
            )
        );

        var found = await InspectAsync("/film.mpd");

        (found.Failure?.Why ?? found.Warnings.Single().Text).Should().Match(said);
    }

    [TestCase("<MPD/>", "*lists no Period*")]
    [TestCase(
        "<!DOCTYPE MPD [<!ENTITY x SYSTEM 'https://media.test/entity'>]><MPD><Period>&x;</Period></MPD>",
        "*lists no picture or sound*"
    )]
    [TestCase("\n<MPD/>", "*first four characters*")]
    [TestCase("<MPD>{deep}", "*nested over 32 levels*")]
    [TestCase("<MPD>{huge}", "*over 16 MB*")]
    public async Task A_bad_manifest_is_named_and_nothing_else_is_fetched(string text, string why)
    {
        Server.Serve(
            "/film.mpd",
            text.Replace("{deep}", string.Concat(Enumerable.Repeat("<a>", 100_000)), StringComparison.Ordinal)
                .Replace("{huge}", new string(' ', 17 << 20), StringComparison.Ordinal)
        );

        ShouldFail(await LoadAsync("/film.mpd"), why);
        Server.Requests.Should().Equal("/film.mpd");
    }

    [Test]
    public async Task A_malformed_manifest_and_a_dead_first_server_only_warn()
    {
        Server.Serve("/good/1.m4s", MediaServer.Clip("fragmented.mp4"));
        var rules =
            "<BaseURL>/dead/</BaseURL><BaseURL>/good/</BaseURL><SegmentTemplate media='1.m4s?a=1&b=%7E' duration='60'/>";
        Server.Serve("/film.mpd", Manifest(OneMinute, rules));

        var found = await InspectAsync("/film.mpd");

        found.Warnings.Select(each => each.Risk).Should().BeEquivalentTo([MediaRisk.Backup, MediaRisk.Malformed]);
        found.Failure.Should().BeNull();
    }

    internal static string Manifest(string attributes, string rules, string own = "") =>
        $"<MPD xmlns='urn:mpeg:dash:schema:mpd:2011' {attributes}><Period><AdaptationSet mimeType='video/mp4' codecs='avc1.64000a'>{rules}<Representation id='v' bandwidth='9'>{own}</Representation></AdaptationSet></Period></MPD>";

    private static DashSegments SegmentsOf(string attributes, string rules)
    {
        var manifest = new DashManifest(
            Manifest(attributes, rules),
            new($"{MediaServer.Host}/film.mpd"),
            new(2026, 1, 1, 0, 1, 41, TimeSpan.Zero)
        );
        return new(
            manifest,
            manifest.Main!,
            manifest.Root.Descendants().Single(each => each.Name.LocalName == "Representation")
        );
    }

    private static string Show(Part part) => part.IsRange ? $"{part.Url} {part.Offset}+{part.Length}" : $"{part.Url}";
}
