using CastAcceptance.FakeCast;
using CastAcceptance.Support;

namespace CastAcceptance.Tests;

/// <summary>The checks that read what a TV was sent, and the causes that they name.</summary>
internal sealed class TvTrafficChecksTests : TvFixture
{
    [Test]
    public async Task A_held_request_is_received_and_has_not_arrived()
    {
        Task<string> Passing() =>
            PassingAsync(
                () => Handle.ShouldHaveReceivedAsync(1, "pause"),
                () => Handle.ShouldHaveArrivedAsync(1, "pause"),
                () => Handle.ShouldHaveArrivedAsync(0, "PAUSE"),
                () => Handle.ShouldGetAsync(CastNamespaces.Media, "PAUSE")
            );
        await LoadAsync();
        var hold = Network.Faults.Hold(new("PAUSE"));

        var pausing = Phone.PauseAsync();
        (await Passing()).Should().Be("+-+-");
        hold.Release();
        await pausing;
        (await Passing()).Should().Be("++-+");
        (
            await PassingAsync(
                () => Handle.ShouldHaveSendersAsync(1),
                () => Handle.ShouldHaveSendersAsync(2),
                () => Handle.ShouldGetAsync("urn:x-cast:other", "PAUSE")
            )
        )
            .Should()
            .Be("+--");
    }

    [Test]
    public async Task Loads_are_counted_from_the_latest_launch()
    {
        Task<string> Passing() =>
            PassingAsync(() => Handle.ShouldHaveOneLoadAsync(), () => Handle.ShouldHaveTitleOrArtworkAsync());

        (await Passing()).Should().Be("--");
        await LoadAsync();
        await Phone.LoadAsync(new(Film, " ") { ContentType = "video/mp4" });
        (await Passing()).Should().Be("--");
        Remote.CloseApp();
        await LoadAsync();
        (await Passing()).Should().Be("++");
    }

    [Test]
    public async Task A_failure_names_a_cause_only_where_the_traffic_shows_one()
    {
        Task<string?> Failure() => FailureOfAsync(() => Tv.ShouldPlayAsync());

        (await Failure()).Should().StartWith("\"TV\" did not play");
        await Phone.LaunchAsync();
        (await Failure()).Should().StartWith("The page connected to the TV, and never sent a LOAD.");
        (await FailureOfAsync(() => Tv.ShouldBeMutedAsync()))
            .Should()
            .StartWith("\"TV\" did not mute")
            .And.NotContain("No SET_VOLUME");
        Action.UsedControl();
        (await FailureOfAsync(() => Tv.ShouldBeMutedAsync())).Should().Contain("No SET_VOLUME request arrived");
        await Phone.CommandAsync(
            "LOAD",
            LivingRoom.Json(
                $$"""{ "autoplay": false, "media": { "contentId": "{{Film}}", "contentType": "video/mp4" } }"""
            )
        );
        (await Failure()).Should().StartWith(DeviceHandle.LoadedPaused.Text);
        await Phone.PlayAsync();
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
            Settle = Phone.PauseAsync,
        };

        (await PassingAsync(() => new DeviceHandle(Handle.Device, pausing, Action, Tolerance).ShouldPlayAsync()))
            .Should()
            .Be("-");
    }

    [Test]
    public async Task Another_devices_traffic_does_not_count()
    {
        await LoadAsync();

        new DeviceHandle(Network.AddDevice("Other"), Waiter, Action, Tolerance).Loads.Should().BeEmpty();
    }

    [Test]
    public async Task A_paused_load_counts_as_started_only_where_that_is_allowed_for()
    {
        var quick = new DeviceHandle(
            Handle.Device,
            new(new() { ActionSeconds = 0 }, new(), TimeProvider.System),
            Action,
            Tolerance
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
        Waiter.CheckLimit = TimeSpan.FromMinutes(1);
        Task[] checks = [Handle.ShouldHaveReceivedAsync(1, "LOAD"), Handle.ShouldHaveOneLoadAsync()];

        await LoadAsync();

        (await PassingAsync(() => checks[0], () => checks[1])).Should().Be("++");
    }

    [TestCase("https://media.test/poster.jpg", "+")]
    [TestCase(" ", "-")]
    public async Task Artwork_will_do_for_a_title(string url, string passing)
    {
        await Phone.LaunchAsync();
        await Phone.CommandAsync(
            "LOAD",
            LivingRoom.Json(
                $$"""{ "media": { "contentId": "{{Film}}", "metadata": { "images": [{ "url": "{{url}}" }] } } }"""
            )
        );

        (await PassingAsync(() => Handle.ShouldHaveTitleOrArtworkAsync())).Should().Be(passing);
    }

    [Test]
    public async Task A_failed_load_is_told_first_and_by_its_own_words()
    {
        Network.Media.IsStrict = true;
        await FluentActions
            .Awaiting(() => LoadAsync(url: "blob:https://player.test/1"))
            .Should()
            .ThrowAsync<CastRequestException>();

        (await PassingAsync(() => Handle.ShouldFailLoadAsync("BLOB"), () => Handle.ShouldFailLoadAsync("404")))
            .Should()
            .Be("+-");
        (
            await PassingAsync(
                () => Handle.ShouldHaveStatusTextAsync(Handle.State.App!.StatusText),
                () => Handle.ShouldHaveStatusTextAsync("Other")
            )
        )
            .Should()
            .Be("+-");
        (await FailureOfAsync(Tv.ShouldBePausedAsync)).Should().StartWith("The last load failed");
    }
}
