using CastAcceptance.FakeCast;
using CastAcceptance.Support;

namespace CastAcceptance.Tests;

/// <summary>Each check of a TV's state passes on the right one, and fails on those nearest to it.</summary>
internal sealed class TvChecksTests : TvFixture
{
    [Test]
    public async Task The_player_is_in_one_state_at_a_time()
    {
        Task<string> Passing() =>
            PassingAsync(
                () => Tv.ShouldPlayAsync(),
                Tv.ShouldBePausedAsync,
                Tv.ShouldBeIdleAsync,
                Tv.ShouldHaveNoAppAsync,
                Handle.ShouldNotPlayAsync
            );

        (await Passing()).Should().Be("---++");
        await LoadAsync();
        (await Passing()).Should().Be("+----");
        Remote.Force(PlayerState.Buffering);
        (await Passing()).Should().Be("-----");
        Remote.Pause();
        (await Passing()).Should().Be("-+--+");
        Remote.Stop();
        (await Passing()).Should().Be("--+-+");
    }

    [Test]
    public async Task A_title_must_be_the_one_that_plays()
    {
        await LoadAsync();
        (
            await PassingAsync(
                () => Tv.ShouldPlayAsync("Film"),
                () => Tv.ShouldPlayAsync("Other"),
                Handle.ShouldPlayAdAsync
            )
        )
            .Should()
            .Be("+--");
        Remote.Pause();
        (await PassingAsync(() => Tv.ShouldPlayAsync("Film"))).Should().Be("-");
    }

    [Test]
    public async Task An_idle_TV_is_at_no_position()
    {
        Task At(int seconds) => Tv.ShouldBeAtAsync(TimeSpan.FromSeconds(seconds));

        (await PassingAsync(() => At(0))).Should().Be("-");
        await LoadAsync();
        (await FailureOfAsync(() => At(60))).Should().Contain("currentTime is the page's position");
        Remote.Seek(TimeSpan.FromSeconds(60));
        (await PassingAsync(() => At(57), () => At(60), () => At(63))).Should().Be("-+-");
    }

    [Test]
    public async Task The_volume_is_the_devices_and_the_streams_together()
    {
        Task<string> Passing() =>
            PassingAsync(
                () => Tv.ShouldHaveVolumeAsync(0.25),
                () => Tv.ShouldHaveVolumeAsync(0.5),
                () => Tv.ShouldBeMutedAsync(),
                () => Tv.ShouldBeMutedAsync(false)
            );
        await LoadAsync();

        Remote.SetVolume(0.5);
        (await Passing()).Should().Be("-+-+");
        Remote.Press("SET_VOLUME", LivingRoom.Json("""{ "volume": { "level": 0.5, "muted": true } }"""));
        (await Passing()).Should().Be("+-+-");
        Remote.Press("SET_VOLUME", LivingRoom.Json("""{ "volume": { "muted": false } }"""));
        Remote.SetMuted(true);
        (await Passing()).Should().Be("+-+-");
    }

    [Test]
    public async Task A_track_must_be_the_only_one_of_its_kind_in_use()
    {
        Task Shows(string? name) => Handle.ShouldUseTrackAsync(TrackKind.Subtitles, name);
        Task<string> Passing() =>
            PassingAsync(
                () => Shows(null),
                () => Shows("English"),
                () => Shows("fr"),
                () => Handle.ShouldShowSubtitlesAsync()
            );

        (await Passing()).Should().Be("----");
        await LoadAsync(
            """
            "textTrackStyle": { "fontScale": 1.5 },
            "tracks": [{ "trackId": 1, "type": "TEXT", "name": "English", "language": "en" }, { "trackId": 2, "type": "TEXT", "name": "French", "language": "fr" }],
            """
        );
        (await Passing()).Should().Be("+---");
        Remote.SelectTracks(2);
        (await Passing()).Should().Be("--++");
        (await PassingAsync(() => Handle.ShouldScaleSubtitlesAsync(1.5), () => Handle.ShouldScaleSubtitlesAsync(1)))
            .Should()
            .Be("+-");
    }

    [Test]
    public async Task Subtitles_whose_file_fails_are_not_shown_though_they_are_on()
    {
        await LoadAsync(
            """
            "tracks": [{ "trackId": 1, "type": "TEXT", "name": "English" }, { "trackId": 2, "type": "TEXT", "name": "French", "trackContentId": "fr.vtt" }],
            """
        );
        Handle.Device.BadSubtitles = [("fr.vtt", "It answered 404.")];
        Task<string> Passing(string name) =>
            PassingAsync(() => Handle.ShouldShowSubtitlesAsync(name, null), () => Handle.ShouldShowSubtitlesAsync());

        Remote.SelectTracks(1);
        (await Passing("English")).Should().Be("++");
        Remote.SelectTracks(2);
        (await Passing("French")).Should().Be("--");
    }

    [Test]
    public async Task Speed_type_and_repeat_mode_are_exact()
    {
        await LoadAsync();
        Remote.SetPlaybackRate(1.5);
        Remote.SetRepeatMode(RepeatMode.All);

        (await PassingAsync(() => Handle.ShouldPlayAtRateAsync(1.5), () => Handle.ShouldPlayAtRateAsync(1.25)))
            .Should()
            .Be("+-");
        (
            await PassingAsync(
                () => Handle.ShouldHaveContentTypeAsync("VIDEO/mp4"),
                () => Handle.ShouldHaveContentTypeAsync("video/webm")
            )
        )
            .Should()
            .Be("+-");
        (
            await PassingAsync(
                () => Handle.ShouldRepeatAsync(RepeatMode.All),
                () => Handle.ShouldRepeatAsync(RepeatMode.Off)
            )
        )
            .Should()
            .Be("+-");
    }

    [Test]
    public async Task A_queue_must_hold_just_those_titles()
    {
        Task Queues(bool inOrder, params string[] titles) => Handle.ShouldQueueAsync(titles, inOrder);
        await LoadAsync();
        await Phone.InsertAsync(new(Film, "Another") { ContentType = "video/mp4" });

        (
            await PassingAsync(
                () => Queues(true, "Film", "Another"),
                () => Queues(true, "Another", "Film"),
                () => Queues(false, "Another", "Film"),
                () => Queues(false, "Film")
            )
        )
            .Should()
            .Be("+-+-");
    }

    [Test]
    public async Task Only_the_stream_type_says_that_a_stream_is_live()
    {
        Task Behind(int minutes) => Handle.ShouldBeBehindLiveAsync(TimeSpan.FromMinutes(minutes));
        Task<string> Passing() =>
            PassingAsync(() => Handle.ShouldKnowItIsLiveAsync(), () => Behind(0), () => Behind(5));

        await LoadAsync("\"customData\": { \"kind\": \"LIVE\" },");
        (await Passing()).Should().Be("---");
        await LoadAsync("\"streamType\": \"LIVE\",", Live);
        (await Passing()).Should().Be("++-");
        Remote.Seek(TimeSpan.FromMinutes(5));
        (await Passing()).Should().Be("+-+");
    }
}
