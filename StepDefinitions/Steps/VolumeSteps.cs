namespace CastAcceptance.StepDefinitions;

/// <summary>Volume.</summary>
[Binding]
internal static class VolumeSteps
{
    [Given("the sound of {device} is on")]
    public static Task TurnSoundOn(DeviceHandle tv) => DeviceActions.TurnSoundOnAsync(tv);

    [When("{viewer} sets the volume to {int}%")]
    public static Task SetVolume(CastViewer viewer, int percent) => viewer.SetVolumeAsync(percent / 100.0);

    [When("{viewer} mutes the sound")]
    public static Task Mute(CastViewer viewer) => viewer.PressAsync(PlayerControl.Mute);

    [When("{viewer} unmutes the sound")]
    public static Task Unmute(CastViewer viewer) =>
        viewer.PressAsync(viewer.Page.Controls.Has(PlayerControl.Unmute) ? PlayerControl.Unmute : PlayerControl.Mute);

    [Then("{device} has the volume {int}%")]
    public static Task DeviceHasVolume(DeviceHandle tv, int percent) => tv.ShouldHaveVolumeAsync(percent / 100.0);

    [Then("{device} is muted")]
    public static Task DeviceIsMuted(DeviceHandle tv) => tv.ShouldBeMutedAsync(true);

    [Then("{device} is not muted")]
    public static Task DeviceIsNotMuted(DeviceHandle tv) => tv.ShouldBeMutedAsync(false);

    [Then("{device} is muted only if {page} was")]
    public static Task IsMutedOnlyIfPageWas(DeviceHandle tv, PlayerPage page) =>
        tv.ShouldBeMutedOnlyIfPageWasAsync(page);

    [Then("{page} shows the volume {int}%")]
    public static Task ShowsVolume(PlayerPage page, int percent) => page.ShouldShowVolumeAsync(percent / 100.0);

    [Then("{device} still has the volume {int}%")]
    public static Task KeepsVolume(DeviceHandle tv, int percent) => tv.ShouldKeepVolumeAsync(percent / 100.0);

    [Then("{page} shows the volume of {device}")]
    public static Task ShowsVolume(PlayerPage page, DeviceHandle tv) => page.ShouldShowVolumeOfAsync(tv);
}
