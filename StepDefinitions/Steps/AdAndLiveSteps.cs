namespace CastAcceptance.StepDefinitions;

/// <summary>Ad breaks and live streams.</summary>
[Binding]
internal static class AdAndLiveSteps
{
    [When("{viewer} skips the ad")]
    public static Task SkipAd(Viewer viewer) => viewer.Page.PressAsync(Control.SkipAd);

    [When("{viewer} goes live")]
    public static Task GoLive(Viewer viewer) => viewer.Page.PressAsync(Control.GoLive);

    [Then("{device} is playing an ad")]
    public static Task PlaysAd(DeviceWatch tv) => tv.ShouldPlayAdAsync();

    [Then("{device} is at the live edge")]
    public static Task IsLive(DeviceWatch tv) => tv.ShouldBeBehindLiveAsync(TimeSpan.Zero);

    [Then("{device} is {duration} behind live")]
    public static Task IsBehind(DeviceWatch tv, TimeSpan behind) => tv.ShouldBeBehindLiveAsync(behind);
}
