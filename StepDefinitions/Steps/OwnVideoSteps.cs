namespace CastAcceptance.StepDefinitions;

/// <summary>The page's own video.</summary>
[Binding]
internal static class OwnVideoSteps
{
    [Given("{viewer} has watched {int}% of the programme")]
    public static Task WatchUpTo(CastViewer viewer, int percent) => viewer.Page.WatchUpToAsync(percent / 100.0);

    [When("{viewer} pauses the page's own video")]
    public static Task PauseOwnVideo(CastViewer viewer) => viewer.Page.PauseLocalVideoAsync();

    [Then("{page} has paused its own video")]
    public static Task IsPausedLocally(PlayerPage page) => page.ShouldBePausedLocallyAsync();

    [Then("{page} plays its own video, by itself or when asked")]
    public static Task PlaysOnRequest(PlayerPage page) => page.ShouldPlayOnRequestAsync();

    [Then("{page} has its own video {int}% of the way")]
    public static Task IsLocallyAlong(PlayerPage page, int percent) => page.ShouldBeAlongAsync(percent / 100.0);

    [Then("{page} plays its own video")]
    public static Task PlaysLocally(PlayerPage page) => page.ShouldPlayLocallyAsync();

    [Then("{page} has its sound back")]
    public static Task HasSound(PlayerPage page) => page.ShouldHaveItsSoundBackAsync();

    [Then("{page} is silent")]
    public static Task IsSilent(PlayerPage page) => page.ShouldBeSilentAsync();

    [Then("{page} has its own video at {time}")]
    public static Task IsLocallyAt(PlayerPage page, Position position) => page.ShouldBeAtAsync(position.Value);
}
