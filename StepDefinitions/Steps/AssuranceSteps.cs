namespace CastAcceptance.StepDefinitions;

/// <summary>Whether what is live really plays and casts.</summary>
[Binding]
internal static class AssuranceSteps
{
    [Given("{viewer} has opened what is live")]
    public static async Task OpenLive(Viewer viewer) => await (await viewer.PageAsync()).OpenLiveProgrammeAsync();

    [Then("{page} keeps playing its video")]
    public static Task KeepsPlaying(PlayerPage page) => page.ShouldKeepPlayingAsync();

    [Then("{page} shows a moving picture")]
    public static Task PictureMoves(PlayerPage page) => new PictureCheck(page).ShouldMoveAsync();

    [Then("{device} can reach the stream that it was sent")]
    public static Task ReachesStream(DeviceWatch tv) => tv.ShouldReachItsStreamAsync();
}
