namespace CastAcceptance.StepDefinitions;

/// <summary>What a viewer does with, and sees of, a player whose programme the scenario does not know.</summary>
[Binding]
internal sealed class AnyViewerSteps(CastScenario scenario)
{
    private DeviceWatch Tv => new(scenario, scenario.Devices.Default);

    [Given("{viewer} has opened the player without playing")]
    public static async Task OpenAtRest(Viewer viewer) => await (await viewer.PageAsync()).OpenAtRestAsync();

    [Given("{viewer} has opened the player {duration} before the Cast SDK arrived")]
    public static async Task OpenAheadOfSdk(Viewer viewer, TimeSpan delay) => await (await viewer.PageAsync()).OpenAheadOfSdkAsync(delay);

    [Given("{viewer} has a browser that cannot cast")]
    public static async Task WithholdCast(Viewer viewer) => await (await viewer.PageAsync()).WithholdCastAsync();

    [Given("{viewer} has watched {int}% of the programme")]
    public static Task WatchUpTo(Viewer viewer, int percent) => viewer.Page.WatchUpToAsync(percent / 100.0);

    [When("{viewer} presses the Cast button if it is offered")]
    public static Task PressCastIfOffered(Viewer viewer) => viewer.Page.PressCastIfOfferedAsync();

    [When("{viewer} starts playback unless it has started")]
    public Task PlayUnlessStarted(Viewer viewer) => viewer.Page.PlayUnlessStartedAsync(Tv);

    [When("{viewer} pauses the page's own video")]
    public static Task PauseOwnVideo(Viewer viewer) => viewer.Page.PauseOwnVideoAsync();

    [When("{viewer} winds the live stream back to {int}% of its window")]
    public static Task WindBack(Viewer viewer, int percent) => viewer.Page.WindBackAsync(percent / 100.0);

    [When("{viewer} chooses another programme")]
    public Task PlayAnother(Viewer viewer) => viewer.Page.PlayAnotherAsync(Tv);

    [When("{viewer} turns subtitles on")]
    public static Task TurnSubtitlesOn(Viewer viewer) => viewer.Page.TurnSubtitlesOnAsync();

    [When("{page} has had time to rejoin")]
    public static Task AllowRejoining(PlayerPage page) => page.AllowRejoiningAsync();

    [When("{page} has rejoined the session")]
    public static Task Rejoin(PlayerPage page) => page.AwaitRejoiningAsync();

    [Then("{page} has paused its own video")]
    public static Task IsPausedLocally(PlayerPage page) => page.ShouldBePausedLocallyAsync();

    [Then("{page} plays its own video, by itself or when asked")]
    public static Task PlaysOnRequest(PlayerPage page) => page.ShouldPlayOnRequestAsync();

    [Then("{page} has its own video {int}% of the way")]
    public static Task IsLocallyAlong(PlayerPage page, int percent) => page.ShouldBeLocallyAlongAsync(percent / 100.0);

    [Then("{page} shows subtitles on its own video")]
    public static Task ShowsSubtitles(PlayerPage page) => page.ShouldShowSomeSubtitlesAsync();

    [Then("{page} shows no sign of a session")]
    public static Task ShowsNoSession(PlayerPage page) => page.ShouldShowNoneAsync(Sign.Connecting, Sign.Casting);

    [Then("{page} does not show that it is {word}")]
    public static Task DoesNotShow(PlayerPage page, string sign) => page.ShouldShowAsync(Parameters.OneOf<Sign>(sign), shown: false);

    [Then("{page} shows playback only if {device} has gone on to something else")]
    public static Task ShowsPlaybackOnlyIfAny(PlayerPage page, DeviceWatch tv) => page.ShouldShowPlaybackOnlyIfAnyAsync(tv);

    [Then("{page} shows that it is buffering")]
    public static Task ShowsBuffering(PlayerPage page) => page.ShouldShowAsync(Sign.Buffering);

    [Then("{page} shows the position of {device}")]
    public static Task ShowsPosition(PlayerPage page, DeviceWatch tv) => page.ShouldShowPositionOfAsync(tv);

    [Then("{page} shows the duration of what {device} plays")]
    public static Task ShowsDuration(PlayerPage page, DeviceWatch tv) => page.ShouldShowTimeAsync(Sign.Duration, tv.Along(1));

    [Then("{page} shows the volume of {device}")]
    public static Task ShowsVolume(PlayerPage page, DeviceWatch tv) => page.ShouldShowVolumeOfAsync(tv);

    [Then("{page} has thrown no errors over casting")]
    public static Task HasNoCastErrors(PlayerPage page) => page.ShouldHaveNoCastErrorsAsync();

    [Then("{page} has loaded the Cast SDK only once")]
    public static Task LoadsSdkOnce(PlayerPage page) => page.ShouldLoadSdkOnceAsync();
}
