namespace CastAcceptance.StepDefinitions;

/// <summary>Whether what is live really plays and casts.</summary>
[Binding]
internal sealed class AssuranceSteps(LivePage live, StreamChecks streams, LiveTraits traits, Waiter waiter)
{
    [Given("{viewer} has opened what is live")]
    public Task OpenLive(CastViewer viewer) => live.OpenAsync(viewer);

    [Then("{page} keeps playing its video")]
    public Task KeepsPlaying(PlayerPage page) => streams.ShouldKeepPlayingAsync(page);

    [Then("{page} shows a moving picture")]
    public Task PictureMoves(PlayerPage page) => new PictureCheck(page.Tab, waiter).ShouldMoveAsync();

    [Then("{device} can reach the stream that it was sent")]
    public Task ReachesStream(DeviceHandle tv) => streams.ShouldReachItsStreamAsync(tv);

    [Then("the live player has kept its traits")]
    public Task KeptItsTraits() => traits.ShouldHoldAsync();
}
