namespace CastAcceptance.StepDefinitions;

/// <summary>Play, pause, seek and speed.</summary>
[Binding]
internal sealed class PlaybackSteps(CastScenario scenario, ViewerActions actions, AnyPosition positions)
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
    public Task SeekAlong(CastViewer viewer, int percent) => actions.SeekAlongAsync(viewer.Page, percent / 100.0);

    [When("{viewer} chooses the speed {string}")]
    public static Task ChooseSpeed(CastViewer viewer, string speed) => viewer.ChooseAsync(PlayerControl.Speed, speed);

    [When("{viewer} starts playback unless it has started")]
    public Task PlayUnlessStarted(CastViewer viewer) => actions.PlayUnlessStartedAsync(viewer.Page);

    [When("{viewer} plays the finished programme again, unless another has started")]
    public Task PlayAgain(CastViewer viewer) => actions.PlayAgainAsync(viewer.Page);

    [When("{int}% of the programme plays on {device}")]
    public Task PlayOn(int percent, CastTv tv) =>
        positions.PlayOnAsync(scenario.Viewer.Page, tv.Handle, percent / 100.0);

    [Then("{device} is playing")]
    public static Task DevicePlays(CastTv tv) => tv.ShouldPlayAsync();

    [Then("{device} is playing {string}")]
    public static Task DevicePlays(CastTv tv, string title) => tv.ShouldPlayAsync(title);

    [Then("the programme plays, in the page or on {device}")]
    public Task PlaysAnywhere(CastTv tv) => AnyPageChecks.ShouldPlayAnywhereAsync(scenario.Viewer.Page, tv.Handle);

    [Then("{device} is not playing")]
    public static Task DeviceDoesNotPlay(CastTv tv) => tv.Media.ShouldNotPlayAsync();

    [Then("{device} is paused")]
    public static Task DeviceIsPaused(CastTv tv) => tv.ShouldBePausedAsync();

    [Then("{device} is idle")]
    public static Task DeviceIsIdle(CastTv tv) => tv.ShouldBeIdleAsync();

    [Then("{device} is at {time}")]
    public static Task DeviceIsAt(CastTv tv, Position position) => tv.ShouldBeAtAsync(position.Value);

    [Then("{device} plays at {double} times normal speed")]
    public static Task DevicePlaysAtRate(CastTv tv, double rate) => tv.Media.ShouldPlayAtRateAsync(rate);

    [Then("{page} shows the position {time}")]
    public static Task ShowsPosition(CastPage page, Position position) =>
        page.ShouldShowTimeAsync(PageIndicator.Elapsed, position.Value);

    [Then("{page} shows the duration {time}")]
    public static Task ShowsDuration(CastPage page, Position duration) =>
        page.ShouldShowTimeAsync(PageIndicator.Duration, duration.Value);

    [Then("{page} shows playback only if {device} has gone on to something else")]
    public static Task ShowsPlaybackOnlyIfAny(CastPage page, CastTv tv) =>
        AnyPageChecks.ShouldShowPlaybackOnlyIfAnyAsync(page.Parts, tv.Handle);

    [Then("{page} shows the position of {device}")]
    public Task ShowsPosition(CastPage page, CastTv tv) => positions.ShouldShowPositionOfAsync(page, tv.Handle);

    [Then("{page} shows the duration of what {device} plays")]
    public Task ShowsDuration(CastPage page, CastTv tv) => positions.ShouldShowDurationOfAsync(page, tv.Handle);

    [Then("{device} is {int}% of the way")]
    public Task IsAlong(CastTv tv, int percent) => positions.ShouldBeAlongAsync(tv, percent / 100.0);
}
