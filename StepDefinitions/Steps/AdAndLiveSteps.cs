namespace CastAcceptance.StepDefinitions;

/// <summary>Ad breaks and live streams.</summary>
[Binding]
internal sealed class AdAndLiveSteps(DeviceActions actions)
{
    [Given("the receiver inserts an ad that can be skipped after {duration}")]
    public void InsertAd(TimeSpan skippableAfter) => actions.InsertPreRoll(skippableAfter);

    [Given("the live programme has a window of {duration}")]
    public void DeclareLive(TimeSpan window) => actions.DeclareLiveWindow(window);

    [When("{viewer} skips the ad")]
    public static Task SkipAd(CastViewer viewer) => viewer.PressAsync(PlayerControl.SkipAd);

    [When("{viewer} goes live")]
    public static Task GoLive(CastViewer viewer) => viewer.PressAsync(PlayerControl.GoLive);

    [Then("{device} is playing an ad")]
    public static Task PlaysAd(DeviceHandle tv) => tv.ShouldPlayAdAsync();

    [Then("{device} is at the live edge")]
    public static Task IsLive(DeviceHandle tv) => tv.ShouldBeBehindLiveAsync(TimeSpan.Zero);

    [Then("{device} is {duration} behind live")]
    public static Task IsBehind(DeviceHandle tv, TimeSpan behind) => tv.ShouldBeBehindLiveAsync(behind);

    [Then("{device} was told that the stream is live")]
    public static Task KnowsItIsLive(DeviceHandle tv) => tv.ShouldKnowItIsLiveAsync();
}
