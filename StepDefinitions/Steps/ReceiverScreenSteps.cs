namespace CastAcceptance.StepDefinitions;

/// <summary>What a receiver page really plays and shows, whatever it tells its senders.</summary>
[Binding]
internal sealed class ReceiverScreenSteps(CastSettings settings, Waiter waiter)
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
    public async Task PictureMoves(ReceiverChecks page)
    {
        await page.ShouldPlayAsync();

        // A team's own programme may be sound alone.
        if (
            page.Tab is { } tab
            && (settings.Receiver.Load is null || await LocalVideo.ReadFrontAsync(tab) is { HasPicture: true })
        )
        {
            await new PictureCheck(tab, waiter).ShouldMoveAsync();
        }
        else
        {
            waiter.NotChecked("The programme in Receiver:Load has no picture.");
        }
    }
}
