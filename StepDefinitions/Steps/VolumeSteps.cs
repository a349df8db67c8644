namespace CastAcceptance.StepDefinitions;

/// <summary>Volume.</summary>
[Binding]
internal sealed class VolumeSteps(AnyVolume volume)
{
    [Given("the sound of {device} is on")]
    public static void TurnSoundOn(CastTv tv) => AnyVolume.TurnSoundOn(tv.Handle);

    [When("{viewer} sets the volume to {int}%")]
    public static Task SetVolume(CastViewer viewer, int percent) => viewer.SetVolumeAsync(percent / 100.0);

    [When("{viewer} mutes the sound")]
    public static Task Mute(CastViewer viewer) => viewer.PressAsync(PlayerControl.Mute);

    [When("{viewer} unmutes the sound")]
    public static Task Unmute(CastViewer viewer) =>
        viewer.PressAsync(viewer.Page.Controls.Has(PlayerControl.Unmute) ? PlayerControl.Unmute : PlayerControl.Mute);

    [Then("{device} has the volume {int}%")]
    public static Task DeviceHasVolume(CastTv tv, int percent) => tv.ShouldHaveVolumeAsync(percent / 100.0);

    [Then("{device} is muted")]
    public static Task DeviceIsMuted(CastTv tv) => tv.ShouldBeMutedAsync(true);

    [Then("{device} is not muted")]
    public static Task DeviceIsNotMuted(CastTv tv) => tv.ShouldBeMutedAsync(false);

    [Then("{device} is muted only if {page} was")]
    public Task IsMutedOnlyIfPageWas(CastTv tv, CastPage page) =>
        volume.ShouldBeMutedOnlyIfPageWasAsync(page.Parts, tv.Handle);

    [Then("{page} shows the volume {int}%")]
    public static Task ShowsVolume(CastPage page, int percent) => page.ShouldShowVolumeAsync(percent / 100.0);

    [Then("{device} still has the volume {int}%")]
    public Task KeepsVolume(CastTv tv, int percent) => volume.ShouldKeepAsync(tv.Handle, percent / 100.0);

    [Then("{page} shows the volume of {device}")]
    public Task ShowsVolume(CastPage page, CastTv tv) => volume.ShouldShowVolumeOfAsync(page, tv.Handle);
}
