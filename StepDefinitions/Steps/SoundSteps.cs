namespace CastAcceptance.StepDefinitions;

/// <summary>Volume, subtitles and audio tracks.</summary>
[Binding]
internal static class SoundSteps
{
    [When("{viewer} sets the volume to {int}%")]
    public static Task SetVolume(Viewer viewer, int percent) => viewer.Page.PressAsync(Control.Volume, fraction: percent / 100.0);

    [When("{viewer} mutes the sound")]
    public static Task Mute(Viewer viewer) => viewer.Page.PressAsync(Control.Mute);

    [When("{viewer} unmutes the sound")]
    public static Task Unmute(Viewer viewer) => viewer.Page.PressAsync(viewer.Page.Has(Control.Unmute) ? Control.Unmute : Control.Mute);

    [When("{viewer} chooses the subtitles {string}")]
    public static Task ChooseSubtitles(Viewer viewer, string option) => viewer.Page.ChooseAsync(Control.Subtitles, option);

    [When("{viewer} chooses the subtitle size {string}")]
    public static Task ChooseSize(Viewer viewer, string option) => viewer.Page.ChooseAsync(Control.SubtitleSize, option);

    [When("{viewer} chooses the audio {string}")]
    public static Task ChooseAudio(Viewer viewer, string option) => viewer.Page.ChooseAsync(Control.Audio, option);

    [Then("{device} has the volume {int}%")]
    public static Task DeviceHasVolume(DeviceWatch tv, int percent) => tv.ShouldHaveVolumeAsync(percent / 100.0);

    [Then("{device} is muted")]
    public static Task DeviceIsMuted(DeviceWatch tv) => tv.ShouldBeMutedAsync(true);

    [Then("{device} is not muted")]
    public static Task DeviceIsNotMuted(DeviceWatch tv) => tv.ShouldBeMutedAsync(false);

    [Then("{device} shows {string} subtitles")]
    public static Task DeviceShowsSubtitles(DeviceWatch tv, string name) => tv.ShouldUseTrackAsync(TrackKind.Subtitles, name);

    [Then("{device} shows no subtitles")]
    public static Task DeviceShowsNoSubtitles(DeviceWatch tv) => tv.ShouldUseTrackAsync(TrackKind.Subtitles, null);

    [Then("{device} draws subtitles at {int}% size")]
    public static Task DeviceScalesSubtitles(DeviceWatch tv, int percent) => tv.ShouldScaleSubtitlesAsync(percent / 100.0);

    [Then("{device} plays {string} audio")]
    public static Task DevicePlaysAudio(DeviceWatch tv, string name) => tv.ShouldUseTrackAsync(TrackKind.Audio, name);

    [Then("{page} shows the volume {int}%")]
    public static Task ShowsVolume(PlayerPage page, int percent) => page.ShouldShowVolumeAsync(percent / 100.0);

    [Then("{page} shows that it is muted")]
    public static Task ShowsMuted(PlayerPage page) => page.ShouldShowAsync(Sign.Muted);

    [Then("{page} shows that it is not muted")]
    public static Task ShowsNotMuted(PlayerPage page) => page.ShouldShowAsync(Sign.Muted, shown: false);

    [Then("{page} has {string} chosen in the {string} control")]
    public static Task HasChosen(PlayerPage page, string option, string control) => page.ShouldHaveChosenAsync(Parameters.OneOf<Control>(control), option);

    [Then("{page} shows {string} subtitles on its own video")]
    public static Task ShowsSubtitlesLocally(PlayerPage page, string name) => page.ShouldShowSubtitlesLocallyAsync(name);
}
