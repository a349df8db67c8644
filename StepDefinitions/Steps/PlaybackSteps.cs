namespace CastAcceptance.StepDefinitions;

/// <summary>Play, pause, seek and speed.</summary>
[Binding]
internal static class PlaybackSteps
{
    [Given("{viewer} is watching")]
    public static Task IsWatching(Viewer viewer) => IsWatching(viewer, null);

    [Given("{viewer} is watching {string}")]
    public static async Task IsWatching(Viewer viewer, string? title)
    {
        var page = await viewer.PageAsync();
        await page.OpenProgrammeAsync(title);
        await page.StartVideoAsync();
    }

    [When("{viewer} starts playback")]
    public static Task Play(Viewer viewer) => viewer.Page.PressAsync(Control.Play);

    [When("{viewer} pauses playback")]
    public static Task Pause(Viewer viewer) => viewer.Page.PressAsync(Control.Pause);

    [When("{viewer} seeks to {time}")]
    public static Task Seek(Viewer viewer, Position position) => viewer.Page.SeekAsync(position.Value);

    [When("{viewer} seeks to {int}% of the way")]
    public static Task SeekAlong(Viewer viewer, int percent) => viewer.Page.SeekAlongAsync(percent / 100.0);

    [When("{viewer} chooses the speed {string}")]
    public static Task ChooseSpeed(Viewer viewer, string speed) => viewer.Page.ChooseAsync(Control.Speed, speed);

    [When("{viewer} starts playback unless it has started")]
    public static Task PlayUnlessStarted(Viewer viewer) => viewer.Page.PlayUnlessStartedAsync();

    [Then("{device} is playing")]
    public static Task DevicePlays(DeviceWatch tv) => tv.ShouldPlayAsync();

    [Then("{device} is playing {string}")]
    public static Task DevicePlays(DeviceWatch tv, string title) => tv.ShouldPlayAsync(title);

    [Then("{device} is paused")]
    public static Task DeviceIsPaused(DeviceWatch tv) => tv.ShouldBePausedAsync();

    [Then("{device} is idle")]
    public static Task DeviceIsIdle(DeviceWatch tv) => tv.ShouldBeIdleAsync();

    [Then("{device} is at {time}")]
    public static Task DeviceIsAt(DeviceWatch tv, Position position) => tv.ShouldBeAtAsync(position.Value);

    [Then("{device} plays at {double} times normal speed")]
    public static Task DevicePlaysAtRate(DeviceWatch tv, double rate) => tv.ShouldPlayAtRateAsync(rate);

    [Then("{page} shows the position {time}")]
    public static Task ShowsPosition(PlayerPage page, Position position) => page.ShouldShowTimeAsync(Sign.Elapsed, position.Value);

    [Then("{page} shows the duration {time}")]
    public static Task ShowsDuration(PlayerPage page, Position duration) => page.ShouldShowTimeAsync(Sign.Duration, duration.Value);

    [Then("{page} shows playback only if {device} has gone on to something else")]
    public static Task ShowsPlaybackOnlyIfAny(PlayerPage page, DeviceWatch tv) => page.ShouldShowPlaybackOnlyIfAnyAsync(tv);

    [Then("{page} shows the position of {device}")]
    public static Task ShowsPosition(PlayerPage page, DeviceWatch tv) => page.ShouldShowPositionOfAsync(tv);

    [Then("{page} shows the duration of what {device} plays")]
    public static Task ShowsDuration(PlayerPage page, DeviceWatch tv) => page.ShouldShowTimeAsync(Sign.Duration, tv.Along(1));

    [Then("{device} is {int}% of the way")]
    public static Task IsAlong(DeviceWatch tv, int percent) => tv.ShouldBeAlongAsync(percent / 100.0);
}
