namespace CastAcceptance.StepDefinitions;

/// <summary>What a receiver page really plays and shows, whatever it tells its senders.</summary>
[Binding]
internal sealed class ReceiverScreenSteps(CastSettings settings, Viewers viewers, StatusChecks status)
{
    [Then("{receiver} is playing")]
    public static Task Plays(ReceiverChecks page) => page.ShouldPlayAsync();

    [Then("{receiver} is paused")]
    public static Task IsPaused(ReceiverChecks page) => page.ShouldBePausedAsync();

    [Then("{receiver} plays nothing")]
    public static Task PlaysNothing(ReceiverChecks page) => page.ShouldPlayNothingAsync();

    [Then("{receiver} is at {time}")]
    public static Task IsAt(ReceiverChecks page, Position position) => page.ShouldBeAtAsync(position.Value);

    [Then("{receiver} plays at {int}% of full volume")]
    public static Task HasVolume(ReceiverChecks page, int percent) => page.ShouldSoundAtAsync(percent / 100.0);

    [Then("{receiver} plays at {double} times normal speed")]
    public static Task HasRate(ReceiverChecks page, double rate) => page.ShouldPlayAtRateAsync(rate);

    [Then("{receiver} shows the subtitle {string}")]
    public static Task ShowsSubtitle(ReceiverChecks page, string words) =>
        page.ShouldShowSubtitleAsync(words, shown: true);

    [Then("{receiver} does not show the subtitle {string}")]
    public static Task HidesSubtitle(ReceiverChecks page, string words) =>
        page.ShouldShowSubtitleAsync(words, shown: false);

    [Then("{receiver} shows a moving picture")]
    public Task PictureMoves(ReceiverChecks page) =>
        page.ShouldShowPictureAsync(
            mayBeSoundAlone: viewers.First.Tabs.Newest is { } sender
                ? sender.Casting.VideoBefore is not { HasPicture: true }
                : settings.Receiver.Load is not null
        );

    [Then("{receiver} tells its senders what it really plays")]
    public Task TellsTheTruth(ReceiverChecks page) => status.ShouldTellTheTruthAsync(page.Page);

    [Then("{receiver} gives a second sender the title")]
    public Task GivesTitle(ReceiverChecks page) => status.ShouldGiveTitleAsync(page.Page);

    [Then("any clock that {receiver} draws follows a seek")]
    public Task ClockFollows(ReceiverChecks page) => status.ClockShouldFollowSeekAsync(page.Page);
}
