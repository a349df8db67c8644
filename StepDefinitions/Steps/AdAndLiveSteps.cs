namespace CastAcceptance.StepDefinitions;

/// <summary>Ad breaks and live streams.</summary>
[Binding]
internal sealed class AdAndLiveSteps(CastScenario scenario)
{
    [Given("the receiver inserts an ad that can be skipped after {duration}")]
    public void InsertAd(TimeSpan skippableAfter) => scenario.InsertPreRoll(skippableAfter);

    [Given("the live programme has a window of {duration}")]
    public void DeclareLive(TimeSpan window) => scenario.Network.Media.Declare(scenario.Traits.LiveUrl ?? throw scenario.Skip("The programme is not live."), new MediaDeclaration { LiveWindow = window });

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

    [Then("{device} was told that the stream is live")]
    public static Task KnowsItIsLive(DeviceWatch tv) => tv.ShouldHaveBeenToldItIsLiveAsync();
}
