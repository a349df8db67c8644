namespace CastAcceptance.StepDefinitions;

/// <summary>Play, pause, seek and speed.</summary>
[Binding]
internal sealed class PlaybackSteps(CastScenario scenario, DeviceActions actions)
{
    [Given("{viewer} is watching")]
    public static Task IsWatching(CastViewer viewer) => viewer.WatchAsync();

    [Given("{viewer} is watching {string}")]
    public static Task IsWatching(CastViewer viewer, string title) => viewer.WatchAsync(title);

    [When("{viewer} starts playback")]
    public static Task Play(CastViewer viewer) => viewer.PressAsync(PlayerControl.Play);

    [When("{viewer} pauses playback")]
    public static Task Pause(CastViewer viewer) => viewer.PressAsync(PlayerControl.Pause);

    [When("{viewer} seeks to {time}")]
    public static Task Seek(CastViewer viewer, Position position) => viewer.SeekAsync(position.Value);

    [When("{viewer} seeks to {int}% of the way")]
    public static Task SeekAlong(CastViewer viewer, int percent) => viewer.Page.SeekAlongAsync(percent / 100.0);

    [When("{viewer} chooses the speed {string}")]
    public static Task ChooseSpeed(CastViewer viewer, string speed) => viewer.ChooseAsync(PlayerControl.Speed, speed);

    [When("{viewer} starts playback unless it has started")]
    public static Task PlayUnlessStarted(CastViewer viewer) => viewer.Page.PlayUnlessStartedAsync();

    [When("{viewer} plays the finished programme again, unless another has started")]
    public static Task PlayAgain(CastViewer viewer) => viewer.Page.PlayAgainAsync();

    [When("{int}% of the programme plays on {device}")]
    public Task PlayOn(int percent, DeviceHandle tv) => actions.PlayOnAsync(scenario.Viewer.Page, tv, percent / 100.0);

    [Then("{device} is playing")]
    public static Task DevicePlays(DeviceHandle tv) => tv.ShouldPlayAsync();

    [Then("{device} is playing {string}")]
    public static Task DevicePlays(DeviceHandle tv, string title) => tv.ShouldPlayAsync(title);

    [Then("the programme plays, in the page or on {device}")]
    public Task PlaysAnywhere(DeviceHandle tv) => scenario.Viewer.Page.ShouldPlayAnywhereAsync(tv);

    [Then("{device} is not playing")]
    public static Task DeviceDoesNotPlay(DeviceHandle tv) => tv.ShouldNotPlayAsync();

    [Then("{device} is paused")]
    public static Task DeviceIsPaused(DeviceHandle tv) => tv.ShouldBePausedAsync();

    [Then("{device} is idle")]
    public static Task DeviceIsIdle(DeviceHandle tv) => tv.ShouldBeIdleAsync();

    [Then("{device} is at {time}")]
    public static Task DeviceIsAt(DeviceHandle tv, Position position) => tv.ShouldBeAtAsync(position.Value);

    [Then("{device} plays at {double} times normal speed")]
    public static Task DevicePlaysAtRate(DeviceHandle tv, double rate) => tv.ShouldPlayAtRateAsync(rate);

    [Then("{page} shows the position {time}")]
    public static Task ShowsPosition(PlayerPage page, Position position) =>
        page.ShouldShowTimeAsync(PageIndicator.Elapsed, position.Value);

    [Then("{page} shows the duration {time}")]
    public static Task ShowsDuration(PlayerPage page, Position duration) =>
        page.ShouldShowTimeAsync(PageIndicator.Duration, duration.Value);

    [Then("{page} shows playback only if {device} has gone on to something else")]
    public static Task ShowsPlaybackOnlyIfAny(PlayerPage page, DeviceHandle tv) =>
        page.ShouldShowPlaybackOnlyIfAnyAsync(tv);

    [Then("{page} shows the position of {device}")]
    public static Task ShowsPosition(PlayerPage page, DeviceHandle tv) => page.ShouldShowPositionOfAsync(tv);

    [Then("{page} shows the duration of what {device} plays")]
    public static Task ShowsDuration(PlayerPage page, DeviceHandle tv) =>
        page.ShouldShowTimeAsync(PageIndicator.Duration, tv.Length());

    [Then("{device} is {int}% of the way")]
    public static Task IsAlong(DeviceHandle tv, int percent) => tv.ShouldBeAlongAsync(percent / 100.0);
}
