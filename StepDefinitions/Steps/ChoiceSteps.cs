namespace CastAcceptance.StepDefinitions;

/// <summary>Subtitles, audio, speed and programme, whichever the page offers.</summary>
[Binding]
internal sealed class ChoiceSteps(CastScenario scenario, ChoiceChecks choices, ProgrammeChecks another)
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
    public Task ChangeWithRemote(DeviceHandle tv) => ChoiceChecks.ChangeWithRemoteAsync(scenario.Viewer.Page, tv);

    [When("{viewer} chooses another programme")]
    public Task PlayAnother(CastViewer viewer) => another.ChooseAsync(viewer.Page);

    [When("{viewer} chooses yet another programme, if the page allows it")]
    public Task PlayYetAnother(CastViewer viewer) => another.ChooseAgainIfOfferedAsync(viewer.Page);

    [When("the programme ends on {device}, and any countdown runs out")]
    public Task PlayOut(DeviceHandle tv) => another.PlayOutAsync(scenario.Viewer.Page, tv);

    [Then("{device} shows the chosen subtitles")]
    public Task UsesSubtitles(DeviceHandle tv) => choices.ShouldUseAsync(tv, PlayerControl.Subtitles);

    [Then("{device} plays the chosen audio")]
    public Task UsesAudio(DeviceHandle tv) => choices.ShouldUseAsync(tv, PlayerControl.Audio);

    [Then("{device} plays at the chosen speed")]
    public Task UsesSpeed(DeviceHandle tv) => choices.ShouldUseAsync(tv, PlayerControl.Speed);

    [Then("{page} has kept the chosen subtitles")]
    public async Task KeepsSubtitles(PlayerPage page)
    {
        await page.ShouldShowAnySubtitlesAsync();
        await choices.ShouldKeepAsync(page, PlayerControl.Subtitles);
    }

    [Then("{page} has kept the chosen audio")]
    public Task KeepsAudio(PlayerPage page) => choices.ShouldKeepAsync(page, PlayerControl.Audio);

    [Then("{page} has kept the chosen speed")]
    public Task KeepsSpeed(PlayerPage page) => choices.ShouldKeepAsync(page, PlayerControl.Speed);

    [Then("{page} shows no subtitles on its own video")]
    public static Task ShowsNoSubtitles(PlayerPage page) => page.ShouldShowAnySubtitlesAsync(shown: false);

    [Then("{page} shows the tracks and the speed of {device}")]
    public static Task Follows(PlayerPage page, DeviceHandle tv) => ChoiceChecks.ShouldFollowAsync(page, tv);

    [Then("{device} was sent the other programme only once")]
    public Task HasOneLoad(DeviceHandle tv) => another.ShouldHaveOneLoadAsync(tv);

    [Then("{device} is playing the other programme")]
    public Task PlaysAnother(DeviceHandle tv) => another.ShouldPlayAsync(scenario.Viewer.Page, tv);
}
