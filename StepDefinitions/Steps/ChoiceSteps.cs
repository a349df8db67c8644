namespace CastAcceptance.StepDefinitions;

/// <summary>Subtitles, audio, speed and programme, whichever the page offers.</summary>
[Binding]
internal sealed class ChoiceSteps(
    CastScenario scenario,
    AnyChoices choices,
    AnySubtitles subtitles,
    AnotherProgramme another
)
{
    [When("{viewer} chooses other subtitles, if there are any")]
    public Task ChooseSubtitles(CastViewer viewer) => choices.ChooseAsync(viewer.Page, PlayerControl.Subtitles);

    [When("{viewer} turns subtitles off")]
    public Task TurnSubtitlesOff(CastViewer viewer) => choices.TurnSubtitlesOffAsync(viewer.Page);

    [When("{viewer} chooses another audio track")]
    public Task ChooseAudio(CastViewer viewer) => choices.ChooseAsync(viewer.Page, PlayerControl.Audio);

    [When("{viewer} chooses another speed")]
    public Task ChooseSpeed(CastViewer viewer) => choices.ChooseAsync(viewer.Page, PlayerControl.Speed);

    [When("the remote changes the tracks and the speed on {device}")]
    public Task ChangeWithRemote(CastTv tv) => AnyChoices.ChangeWithRemoteAsync(scenario.Viewer.Page, tv.Handle);

    [When("{viewer} chooses another programme")]
    public Task PlayAnother(CastViewer viewer) => another.ChooseAsync(viewer.Page);

    [When("{viewer} chooses yet another programme, if the page allows it")]
    public Task PlayYetAnother(CastViewer viewer) => another.ChooseAgainIfOfferedAsync(viewer.Page);

    [When("the programme ends on {device}, and any countdown runs out")]
    public Task PlayOut(CastTv tv) => another.PlayOutAsync(scenario.Viewer.Page, tv.Handle);

    [Then("{device} shows the chosen subtitles")]
    public Task UsesSubtitles(CastTv tv) => choices.ShouldUseAsync(tv.Handle, PlayerControl.Subtitles);

    [Then("{device} plays the chosen audio")]
    public Task UsesAudio(CastTv tv) => choices.ShouldUseAsync(tv.Handle, PlayerControl.Audio);

    [Then("{device} plays at the chosen speed")]
    public Task UsesSpeed(CastTv tv) => choices.ShouldUseAsync(tv.Handle, PlayerControl.Speed);

    [Then("{page} has kept the chosen subtitles")]
    public async Task KeepsSubtitles(CastPage page)
    {
        await subtitles.ShouldShowOnAsync(page.Parts);
        await choices.ShouldKeepAsync(page.Parts, PlayerControl.Subtitles);
    }

    [Then("{page} has kept the chosen audio")]
    public Task KeepsAudio(CastPage page) => choices.ShouldKeepAsync(page.Parts, PlayerControl.Audio);

    [Then("{page} has kept the chosen speed")]
    public Task KeepsSpeed(CastPage page) => choices.ShouldKeepAsync(page.Parts, PlayerControl.Speed);

    [Then("{page} shows no subtitles on its own video")]
    public Task ShowsNoSubtitles(CastPage page) => subtitles.ShouldShowOnAsync(page.Parts, shown: false);

    [Then("{page} shows the tracks and the speed of {device}")]
    public static Task Follows(CastPage page, CastTv tv) => AnyChoices.ShouldFollowAsync(page.Parts, tv.Handle);

    [Then("{device} is playing the other programme")]
    public Task PlaysAnother(CastTv tv) => another.ShouldPlayAsync(scenario.Viewer.Page, tv.Handle);
}
