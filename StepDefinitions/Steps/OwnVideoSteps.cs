namespace CastAcceptance.StepDefinitions;

/// <summary>The page's own video.</summary>
[Binding]
internal sealed class OwnVideoSteps(ViewerActions actions, AnyPageChecks checks, AnyPosition positions)
{
    [Given("{viewer} has watched {int}% of the programme")]
    public Task WatchUpTo(CastViewer viewer, int percent) => actions.WatchUpToAsync(viewer.Page, percent / 100.0);

    [When("{viewer} pauses the page's own video")]
    public Task PauseOwnVideo(CastViewer viewer) => actions.PauseOwnVideoAsync(viewer.Page);

    [Then("{page} has paused its own video")]
    public static Task IsPausedLocally(CastPage page) => page.Video.ShouldBePausedAsync();

    [Then("{page} plays its own video, by itself or when asked")]
    public Task PlaysOnRequest(CastPage page) => checks.ShouldPlayOnRequestAsync(page);

    [Then("{page} has its own video {int}% of the way")]
    public Task IsLocallyAlong(CastPage page, int percent) => positions.ShouldBeAlongAsync(page, percent / 100.0);

    [Then("{page} plays its own video")]
    public static Task PlaysLocally(CastPage page) => page.Video.ShouldPlayAsync();

    [Then("{page} has its sound back")]
    public static Task HasSound(CastPage page) => page.Video.ShouldHaveItsSoundBackAsync();

    [Then("{page} is silent")]
    public static Task IsSilent(CastPage page) => page.Video.ShouldBeSilentAsync();

    [Then("{page} has its own video at {time}")]
    public static Task IsLocallyAt(CastPage page, Position position) => page.Video.ShouldBeAtAsync(position.Value);
}
