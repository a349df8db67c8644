namespace CastAcceptance.StepDefinitions;

/// <summary>What a device can play. A URL may be relative to the player's.</summary>
[Binding]
internal sealed class MediaSteps(CastScenario scenario, PlayerUnderTest player)
{
    [Given("{string} is a video that lasts {duration}")]
    public void Declare(string url, TimeSpan duration) => scenario.Network.Media.Declare(player.UrlOf(url), duration);

    [Given("{string} is a live stream with a window of {duration}")]
    public void DeclareLive(string url, TimeSpan window) =>
        scenario.Network.Media.Declare(player.UrlOf(url), new MediaDeclaration { LiveWindow = window });

    [Given("strict media is off")]
    public void Relax() => scenario.Network.Media.IsStrict = false;

    [Given("{device} is the model {string}")]
    public static void ChooseModel(DeviceHandle tv, string model) => tv.Device.Model = DeviceModel.Named(model);

    [Given("{device} plays HLS with the older player, MPL")]
    public static void ChooseMpl(DeviceHandle tv) => tv.Device.HlsPlayer = HlsPlayer.Mpl;

    [Then("{device} refuses the media, mentioning {string}")]
    public static Task Refuses(DeviceHandle tv, string cause) => tv.ShouldFailLoadAsync(cause);

    [Then("{device} was sent a stream of the type {string}")]
    public static Task HasType(DeviceHandle tv, string type) => tv.ShouldHaveContentTypeAsync(type);

    [Then("{device} has a title or artwork to show")]
    public static Task HasTitleOrArtwork(DeviceHandle tv) => tv.ShouldHaveTitleOrArtworkAsync();
}
