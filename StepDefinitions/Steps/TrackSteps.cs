namespace CastAcceptance.StepDefinitions;

/// <summary>Subtitles and audio tracks.</summary>
[Binding]
internal static class TrackSteps
{
    [When("{viewer} chooses the subtitles {string}")]
    public static Task ChooseSubtitles(Viewer viewer, string option) => viewer.Page.ChooseAsync(Control.Subtitles, option);

    [When("{viewer} chooses the subtitle size {string}")]
    public static Task ChooseSize(Viewer viewer, string option) => viewer.Page.ChooseAsync(Control.SubtitleSize, option);

    [When("{viewer} chooses the audio {string}")]
    public static Task ChooseAudio(Viewer viewer, string option) => viewer.Page.ChooseAsync(Control.Audio, option);

    [When("{viewer} turns subtitles on")]
    public static Task TurnSubtitlesOn(Viewer viewer) => viewer.Page.TurnSubtitlesOnAsync();

    [Then("{device} shows {string} subtitles")]
    public static Task DeviceShowsSubtitles(DeviceWatch tv, string name) => tv.ShouldUseTrackAsync(TrackKind.Subtitles, name);

    [Then("{device} shows no subtitles")]
    public static Task DeviceShowsNoSubtitles(DeviceWatch tv) => tv.ShouldUseTrackAsync(TrackKind.Subtitles, null);

    [Then("{device} draws subtitles at {int}% size")]
    public static Task DeviceScalesSubtitles(DeviceWatch tv, int percent) => tv.ShouldScaleSubtitlesAsync(percent / 100.0);

    [Then("{device} plays {string} audio")]
    public static Task DevicePlaysAudio(DeviceWatch tv, string name) => tv.ShouldUseTrackAsync(TrackKind.Audio, name);

    [Then("{page} has {string} chosen in the {string} control")]
    public static Task HasChosen(PlayerPage page, string option, string control) => page.ShouldHaveChosenAsync(Parameters.OneOf<Control>(control), option);

    [Then("{page} shows {string} subtitles on its own video")]
    public static Task ShowsSubtitlesLocally(PlayerPage page, string name) => page.ShouldShowSubtitlesLocallyAsync(name);

    [Then("{page} shows subtitles on its own video")]
    public static Task ShowsSubtitles(PlayerPage page) => page.ShouldShowSomeSubtitlesAsync();

    [Then("{device} shows subtitles")]
    public static Task ShowsSubtitles(DeviceWatch tv) => tv.ShouldShowSomeSubtitlesAsync();

    [Then("{device} can fetch all the subtitles that it was sent")]
    public static Task ReachesSubtitles(DeviceWatch tv) => tv.ShouldReachEverySubtitleAsync();
}
