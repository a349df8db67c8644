namespace CastAcceptance.StepDefinitions;

/// <summary>What happens on a TV whose programme the scenario does not know.</summary>
[Binding]
internal sealed class AnyDeviceSteps(CastScenario scenario)
{
    [Given("{device} cannot run the player's app")]
    public static void RefuseApp(DeviceWatch tv) => tv.RefusePlayersApp();

    [Given("the receiver inserts an ad that can be skipped after {duration}")]
    public void InsertAd(TimeSpan skippableAfter) => scenario.InsertPreRoll(skippableAfter);

    [Given("the live programme has a window of {duration}")]
    public void DeclareLive(TimeSpan window) => scenario.Network.Media.Declare(scenario.Traits.LiveUrl ?? throw scenario.Skip("The programme is not live."), new MediaDeclaration { LiveWindow = window });

    [Given("the sound of {device} is on")]
    public static void TurnSoundOn(DeviceWatch tv) => tv.TurnSoundOn();

    [When("the remote seeks {device} to {int}% of the way")]
    public static Task SeekAlong(DeviceWatch tv, int percent) => tv.SeekAlongAsync(percent / 100.0);

    [When("another sender sets the volume of {device} to {int}%")]
    public static void SetVolume(DeviceWatch tv, int percent) => tv.SetSound(level: percent / 100.0);

    [When("another sender mutes {device}")]
    public static void Mute(DeviceWatch tv) => tv.SetSound(muted: true);

    [When("the session on {device} ends")]
    public static Task EndSession(DeviceWatch tv) => tv.EndSessionAsync();

    [Then("{device} is {int}% of the way")]
    public static Task IsAlong(DeviceWatch tv, int percent) => tv.ShouldBeAlongAsync(percent / 100.0);

    [Then("{device} still has the volume {int}%")]
    public static Task KeepsVolume(DeviceWatch tv, int percent) => tv.ShouldKeepVolumeAsync(percent / 100.0);

    [Then("{device} has a title or artwork to show")]
    public static Task HasTitleOrArtwork(DeviceWatch tv) => tv.ShouldHaveTitleOrArtworkAsync();

    [Then("{device} shows subtitles")]
    public static Task ShowsSubtitles(DeviceWatch tv) => tv.ShouldShowSomeSubtitlesAsync();

    [Then("{device} can fetch all the subtitles that it was sent")]
    public static Task ReachesSubtitles(DeviceWatch tv) => tv.ShouldReachEverySubtitleAsync();

    [Then("{device} has had one load in this session")]
    public static Task HasOneLoad(DeviceWatch tv) => tv.ShouldHaveOneLoadASessionAsync();

    [Then("{device} was told that the stream is live")]
    public static Task KnowsItIsLive(DeviceWatch tv) => tv.ShouldHaveBeenToldItIsLiveAsync();
}
