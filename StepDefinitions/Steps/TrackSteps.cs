namespace CastAcceptance.StepDefinitions;

/// <summary>Subtitles and audio tracks.</summary>
[Binding]
internal sealed class TrackSteps(ChoiceChecks choices, Viewers viewers)
{
    [When("{viewer} chooses the subtitles {string}")]
    public static Task ChooseSubtitles(CastViewer viewer, string option) =>
        viewer.ChooseAsync(PlayerControl.Subtitles, option);

    [When("{viewer} chooses the subtitle size {string}")]
    public static Task ChooseSize(CastViewer viewer, string option) =>
        viewer.ChooseAsync(PlayerControl.SubtitleSize, option);

    [When("{viewer} chooses the audio {string}")]
    public static Task ChooseAudio(CastViewer viewer, string option) => viewer.ChooseAsync(PlayerControl.Audio, option);

    [When("{viewer} turns subtitles on")]
    public Task TurnSubtitlesOn(CastViewer viewer) => choices.TurnSubtitlesOnAsync(viewer.Page);

    [Then("{device} shows {string} subtitles")]
    public Task DeviceShowsSubtitles(DeviceHandle tv, string name) =>
        tv.ShouldShowSubtitlesAsync(name, viewers.First.Tabs.Newest);

    [Then("{device} shows no subtitles")]
    public Task DeviceShowsNoSubtitles(DeviceHandle tv) => tv.ShouldShowSubtitlesAsync(null, viewers.First.Tabs.Newest);

    [Then("{device} draws subtitles at {int}% size")]
    public static Task DeviceScalesSubtitles(DeviceHandle tv, int percent) =>
        tv.ShouldScaleSubtitlesAsync(percent / 100.0);

    [Then("{device} plays {string} audio")]
    public static Task DevicePlaysAudio(DeviceHandle tv, string name) => tv.ShouldUseTrackAsync(TrackKind.Audio, name);

    [Then("{page} has {string} chosen in the {string} control")]
    public static Task HasChosen(PlayerPage page, string option, string control) =>
        page.ShouldHaveChosenAsync(Parameters.OneOf<PlayerControl>(control), option);

    [Then("{page} shows {string} subtitles on its own video")]
    public static Task ShowsSubtitlesLocally(PlayerPage page, string name) => page.ShouldShowSubtitlesAsync(name);

    [Then("{page} shows subtitles on its own video")]
    public static Task ShowsSubtitles(PlayerPage page) => page.ShouldShowAnySubtitlesAsync();

    [Then("{device} shows subtitles")]
    public static Task ShowsSubtitles(DeviceHandle tv) => tv.ShouldShowSubtitlesAsync();

    [Then("{device} can fetch all the subtitles that it was sent")]
    public static Task ReachesSubtitles(DeviceHandle tv) => tv.ShouldReachItsSubtitlesAsync(mayHaveNone: false);

    [Then("{device} was sent no subtitles that it cannot fetch")]
    public static Task HasNoBadSubtitles(DeviceHandle tv) => tv.ShouldReachItsSubtitlesAsync(mayHaveNone: true);
}
