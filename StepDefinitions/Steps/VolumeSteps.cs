namespace CastAcceptance.StepDefinitions;

/// <summary>Volume.</summary>
[Binding]
internal static class VolumeSteps
{
    [Given("the sound of {device} is on")]
    public static void TurnSoundOn(DeviceWatch tv) => tv.TurnSoundOn();

    [When("{viewer} sets the volume to {int}%")]
    public static Task SetVolume(Viewer viewer, int percent) => viewer.Page.PressAsync(Control.Volume, fraction: percent / 100.0);

    [When("{viewer} mutes the sound")]
    public static Task Mute(Viewer viewer) => viewer.Page.PressAsync(Control.Mute);

    [When("{viewer} unmutes the sound")]
    public static Task Unmute(Viewer viewer) => viewer.Page.PressAsync(viewer.Page.Has(Control.Unmute) ? Control.Unmute : Control.Mute);

    [Then("{device} has the volume {int}%")]
    public static Task DeviceHasVolume(DeviceWatch tv, int percent) => tv.ShouldHaveVolumeAsync(percent / 100.0);

    [Then("{device} is muted")]
    public static Task DeviceIsMuted(DeviceWatch tv) => tv.ShouldBeMutedAsync(true);

    [Then("{device} is not muted")]
    public static Task DeviceIsNotMuted(DeviceWatch tv) => tv.ShouldBeMutedAsync(false);

    [Then("{page} shows the volume {int}%")]
    public static Task ShowsVolume(PlayerPage page, int percent) => page.ShouldShowVolumeAsync(percent / 100.0);

    [Then("{device} still has the volume {int}%")]
    public static Task KeepsVolume(DeviceWatch tv, int percent) => tv.ShouldKeepVolumeAsync(percent / 100.0);

    [Then("{page} shows the volume of {device}")]
    public static Task ShowsVolume(PlayerPage page, DeviceWatch tv) => page.ShouldShowVolumeOfAsync(tv);
}
