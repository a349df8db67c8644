namespace CastAcceptance.StepDefinitions;

/// <summary>Subtitles and audio tracks.</summary>
[Binding]
internal sealed class TrackSteps(AnySubtitles subtitles, HostedReceivers receivers, Waiter waiter)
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
    public Task TurnSubtitlesOn(CastViewer viewer) => subtitles.TurnOnAsync(viewer.Page);

    [Then("{device} shows {string} subtitles")]
    public async Task DeviceShowsSubtitles(CastTv tv, string name)
    {
        await tv.Tracks.ShouldUseTrackAsync(TrackKind.Subtitles, name);
        if (receivers.RunningOn(tv.Device) is { } page)
            await new ReceiverChecks(page, waiter).ShouldHaveActiveSubtitlesAsync();
    }

    [Then("{device} shows no subtitles")]
    public static Task DeviceShowsNoSubtitles(CastTv tv) => tv.Tracks.ShouldUseTrackAsync(TrackKind.Subtitles, null);

    [Then("{device} draws subtitles at {int}% size")]
    public static Task DeviceScalesSubtitles(CastTv tv, int percent) =>
        tv.Tracks.ShouldScaleSubtitlesAsync(percent / 100.0);

    [Then("{device} plays {string} audio")]
    public static Task DevicePlaysAudio(CastTv tv, string name) => tv.Tracks.ShouldUseTrackAsync(TrackKind.Audio, name);

    [Then("{page} has {string} chosen in the {string} control")]
    public static Task HasChosen(CastPage page, string option, string control) =>
        page.ShouldHaveChosenAsync(Parameters.OneOf<PlayerControl>(control), option);

    [Then("{page} shows {string} subtitles on its own video")]
    public static Task ShowsSubtitlesLocally(CastPage page, string name) => page.Video.ShouldShowSubtitlesAsync(name);

    [Then("{page} shows subtitles on its own video")]
    public Task ShowsSubtitles(CastPage page) => subtitles.ShouldShowOnAsync(page.Parts);

    [Then("{device} shows subtitles")]
    public static Task ShowsSubtitles(CastTv tv) => AnySubtitles.ShouldShowOnAsync(tv.Handle);

    [Then("{device} can fetch all the subtitles that it was sent")]
    public Task ReachesSubtitles(CastTv tv) => subtitles.ShouldAllBeReachableAsync(tv.Handle, mayHaveNone: false);

    [Then("{device} was sent no subtitles that it cannot fetch")]
    public Task HasNoBadSubtitles(CastTv tv) => subtitles.ShouldAllBeReachableAsync(tv.Handle, mayHaveNone: true);
}
