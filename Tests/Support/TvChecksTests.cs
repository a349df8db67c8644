using CastAcceptance.FakeCast;
using CastAcceptance.Support;

namespace CastAcceptance.Tests;

/// <summary>Each check of a TV passes on the right state, and fails on the states nearest to it.</summary>
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
public sealed class TvChecksTests : IDisposable
{
    private const string Film = "https://media.test/film.mp4";
    private const string Live = "https://media.test/live.m3u8";

    private readonly CastNetwork network = new(new() { StrictMedia = false });
    private readonly Waiter waiter = new(new(), new(), TimeProvider.System) { CheckLimit = TimeSpan.Zero };
    private readonly FakePhone phone;
    private readonly LatestAction action;
    private readonly DeviceHandle handle;
    private readonly CastTv tv;

    public TvChecksTests()
    {
        action = new(network.Journal);
        handle = new(network.AddDevice("TV"), network, waiter, action);
        tv = new(handle, new(TimeProvider.System));
        phone = new(handle.Device);
        network.Media.Declare(Film, TimeSpan.FromMinutes(10));
        network.Media.Declare(Live, new MediaDeclaration { LiveWindow = TimeSpan.FromMinutes(10) });
    }

    private DeviceRemote Remote => handle.Device.Remote;

    public void Dispose()
    {
        phone.Dispose();
        network.Dispose();
    }

    [Test]
    public async Task The_player_is_in_one_state_at_a_time()
    {
        Task<string> Passing() =>
            PassingAsync(
                () => tv.ShouldPlayAsync(),
                tv.ShouldBePausedAsync,
                tv.ShouldBeIdleAsync,
                tv.ShouldHaveNoAppAsync,
                tv.Media.ShouldNotPlayAsync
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
                () => tv.ShouldPlayAsync("Film"),
                () => tv.ShouldPlayAsync("Other"),
                tv.Media.ShouldPlayAdAsync
            )
        )
            .Should()
            .Be("+--");
        Remote.Pause();
        (await PassingAsync(() => tv.ShouldPlayAsync("Film"))).Should().Be("-");
    }

    [Test]
    public async Task An_idle_TV_is_at_no_position()
    {
        Task At(int seconds) => tv.ShouldBeAtAsync(TimeSpan.FromSeconds(seconds));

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
                () => tv.ShouldHaveVolumeAsync(0.25),
                () => tv.ShouldHaveVolumeAsync(0.5),
                () => tv.ShouldBeMutedAsync(),
                () => tv.ShouldBeMutedAsync(false)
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
        Task Shows(string? name) => tv.Tracks.ShouldUseTrackAsync(TrackKind.Subtitles, name);
        Task<string> Passing() =>
            PassingAsync(
                () => Shows(null),
                () => Shows("English"),
                () => Shows("fr"),
                () => AnySubtitles.ShouldShowOnAsync(handle)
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
        (
            await PassingAsync(
                () => tv.Tracks.ShouldScaleSubtitlesAsync(1.5),
                () => tv.Tracks.ShouldScaleSubtitlesAsync(1)
            )
        )
            .Should()
            .Be("+-");
    }

    [Test]
    public async Task Speed_type_and_repeat_mode_are_exact()
    {
        await LoadAsync();
        Remote.SetPlaybackRate(1.5);
        Remote.SetRepeatMode(RepeatMode.All);

        (await PassingAsync(() => tv.Media.ShouldPlayAtRateAsync(1.5), () => tv.Media.ShouldPlayAtRateAsync(1.25)))
            .Should()
            .Be("+-");
        (
            await PassingAsync(
                () => tv.Media.ShouldHaveContentTypeAsync("VIDEO/mp4"),
                () => tv.Media.ShouldHaveContentTypeAsync("video/webm")
            )
        )
            .Should()
            .Be("+-");
        (
            await PassingAsync(
                () => tv.Queue.ShouldRepeatAsync(RepeatMode.All),
                () => tv.Queue.ShouldRepeatAsync(RepeatMode.Off)
            )
        )
            .Should()
            .Be("+-");
    }

    [Test]
    public async Task A_queue_must_hold_just_those_titles()
    {
        Task Queues(bool inOrder, params string[] titles) => tv.Queue.ShouldQueueAsync(titles, inOrder);
        await LoadAsync();
        await phone.InsertAsync(new(Film, "Another") { ContentType = "video/mp4" });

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
        Task Behind(int minutes) => tv.Media.ShouldBeBehindLiveAsync(TimeSpan.FromMinutes(minutes));
        Task<string> Passing() =>
            PassingAsync(
                () => new SessionChecks(waiter).ShouldHaveBeenToldItIsLiveAsync(handle),
                () => Behind(0),
                () => Behind(5)
            );

        await LoadAsync("\"customData\": { \"kind\": \"LIVE\" },");
        (await Passing()).Should().Be("---");
        await LoadAsync("\"streamType\": \"LIVE\",", Live);
        (await Passing()).Should().Be("++-");
        Remote.Seek(TimeSpan.FromMinutes(5));
        (await Passing()).Should().Be("+-+");
    }

    [Test]
    public async Task A_held_request_is_received_and_has_not_arrived()
    {
        Task<string> Passing() =>
            PassingAsync(
                () => tv.Traffic.ShouldHaveReceivedAsync(1, "pause"),
                () => tv.Traffic.ShouldHaveArrivedAsync(1, "pause"),
                () => tv.Traffic.ShouldHaveArrivedAsync(0, "PAUSE"),
                () => tv.Traffic.ShouldHearAsync(CastNamespaces.Media, "PAUSE")
            );
        await LoadAsync();
        var hold = network.Faults.Hold(new("PAUSE"));

        var pausing = phone.PauseAsync();
        (await Passing()).Should().Be("+-+-");
        hold.Release();
        await pausing;
        (await Passing()).Should().Be("++-+");
        (
            await PassingAsync(
                () => tv.Traffic.ShouldHaveSendersAsync(1),
                () => tv.Traffic.ShouldHaveSendersAsync(2),
                () => tv.Traffic.ShouldHearAsync("urn:x-cast:other", "PAUSE")
            )
        )
            .Should()
            .Be("+--");
    }

    [Test]
    public async Task Loads_are_counted_from_the_latest_launch()
    {
        Task<string> Passing() =>
            PassingAsync(
                () => SessionChecks.ShouldHaveOneLoadASessionAsync(handle),
                () => new SessionChecks(waiter).ShouldHaveTitleOrArtworkAsync(handle)
            );

        (await Passing()).Should().Be("--");
        await LoadAsync();
        await phone.LoadAsync(new(Film, " ") { ContentType = "video/mp4" });
        (await Passing()).Should().Be("--");
        Remote.CloseApp();
        await LoadAsync();
        (await Passing()).Should().Be("++");
    }

    [Test]
    public async Task A_failure_names_a_cause_only_where_the_traffic_shows_one()
    {
        Task<string?> Failure() => FailureOfAsync(() => tv.ShouldPlayAsync());

        (await Failure()).Should().StartWith("\"TV\" did not play");
        await phone.LaunchAsync();
        (await Failure()).Should().StartWith("The page connected to the TV, and never sent a LOAD.");
        (await FailureOfAsync(() => tv.ShouldBeMutedAsync()))
            .Should()
            .StartWith("\"TV\" did not mute")
            .And.NotContain("No SET_VOLUME");
        action.UsedControl();
        (await FailureOfAsync(() => tv.ShouldBeMutedAsync())).Should().Contain("No SET_VOLUME request arrived");
        await phone.CommandAsync(
            "LOAD",
            LivingRoom.Json(
                $$"""{ "autoplay": false, "media": { "contentId": "{{Film}}", "contentType": "video/mp4" } }"""
            )
        );
        (await Failure()).Should().StartWith(DeviceHandle.LoadedPaused.Text);
        await phone.PlayAsync();
        Remote.Pause();
        (await Failure()).Should().StartWith("\"TV\" did not play").And.NotContain("No PLAY");
    }

    [Test]
    public async Task A_state_counts_only_if_it_outlasts_the_traffic()
    {
        await LoadAsync();
        var pausing = new Waiter(new(), new(), TimeProvider.System)
        {
            CheckLimit = TimeSpan.Zero,
            Settle = phone.PauseAsync,
        };

        (
            await PassingAsync(() =>
                new CastTv(new(handle.Device, network, pausing, action), new(TimeProvider.System)).ShouldPlayAsync()
            )
        )
            .Should()
            .Be("-");
    }

    [Test]
    public async Task Another_devices_traffic_does_not_count()
    {
        await LoadAsync();

        new DeviceHandle(network.AddDevice("Other"), network, waiter, action).Loads.Should().BeEmpty();
    }

    [Test]
    public async Task A_paused_load_counts_as_started_only_where_that_is_allowed_for()
    {
        var quick = new DeviceHandle(
            handle.Device,
            network,
            new(new() { ActionSeconds = 0 }, new(), TimeProvider.System),
            action
        );
        Task<string> Passing() =>
            PassingAsync(
                () => quick.AwaitPlayingAsync(mayLoadPaused: false),
                () => quick.AwaitPlayingAsync(mayLoadPaused: true)
            );

        (await Passing()).Should().Be("--");
        await LoadAsync();
        (await Passing()).Should().Be("++");
        Remote.Pause();
        (await Passing()).Should().Be("-+");
    }

    [Test]
    public async Task A_count_that_is_still_too_low_is_waited_for()
    {
        waiter.CheckLimit = TimeSpan.FromMinutes(1);
        Task[] checks =
        [
            tv.Traffic.ShouldHaveReceivedAsync(1, "LOAD"),
            SessionChecks.ShouldHaveOneLoadASessionAsync(handle),
        ];

        await LoadAsync();

        (await PassingAsync(() => checks[0], () => checks[1])).Should().Be("++");
    }

    [TestCase("https://media.test/poster.jpg", "+")]
    [TestCase(" ", "-")]
    public async Task Artwork_will_do_for_a_title(string url, string passing)
    {
        await phone.LaunchAsync();
        await phone.CommandAsync(
            "LOAD",
            LivingRoom.Json(
                $$"""{ "media": { "contentId": "{{Film}}", "metadata": { "images": [{ "url": "{{url}}" }] } } }"""
            )
        );

        (await PassingAsync(() => new SessionChecks(waiter).ShouldHaveTitleOrArtworkAsync(handle)))
            .Should()
            .Be(passing);
    }

    [Test]
    public async Task A_failed_load_is_told_first_and_by_its_own_words()
    {
        network.Media.IsStrict = true;
        await FluentActions
            .Awaiting(() => LoadAsync(url: "blob:https://player.test/1"))
            .Should()
            .ThrowAsync<CastRequestException>();

        (await PassingAsync(() => tv.Media.ShouldFailLoadAsync("BLOB"), () => tv.Media.ShouldFailLoadAsync("404")))
            .Should()
            .Be("+-");
        (
            await PassingAsync(
                () => tv.Media.ShouldHaveStatusTextAsync(handle.State.App!.StatusText),
                () => tv.Media.ShouldHaveStatusTextAsync("Other")
            )
        )
            .Should()
            .Be("+-");
        (await FailureOfAsync(tv.ShouldBePausedAsync)).Should().StartWith("The last load failed");
    }

    private static async Task<string?> FailureOfAsync(Func<Task> check)
    {
        try
        {
            await check();
            return null;
        }
        catch (AssertionException failure)
        {
            return failure.Message;
        }
    }

    /// <summary>A plus for each check that passes, and a minus for each that fails.</summary>
    private static async Task<string> PassingAsync(params Func<Task>[] checks) =>
        string.Concat(
            (await Task.WhenAll(checks.Select(FailureOfAsync))).Select(failure => failure is null ? '+' : '-')
        );

    private async Task LoadAsync(string more = "", string url = Film)
    {
        await phone.LaunchAsync();
        await phone.CommandAsync(
            "LOAD",
            LivingRoom.Json(
                $$"""{ "media": { {{more}} "contentId": "{{url}}", "contentType": "video/mp4", "metadata": { "title": "Film" } } }"""
            )
        );
    }
}
