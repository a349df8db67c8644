namespace CastAcceptance.Support;

/// <summary>Subtitles in whatever language the programme has them.</summary>
internal sealed class AnySubtitles(
    AnyChoices choices,
    PlayerUnderTest player,
    DeviceList devices,
    Waiter waiter,
    ScenarioSkip skip
)
{
    public async Task TurnOnAsync(PlayerPage page)
    {
        await choices.ChooseAsync(page, PlayerControl.Subtitles);

        // With no trial visit to say so, a lone button may have opened a menu and no more.
        if (
            !player.Traits.IsTried
            && player.Profile.Controls.GetValueOrDefault(PlayerControl.Subtitles) is [_]
            && !await waiter.HappensSoonAsync(async () =>
                await page.Choices.AreSubtitlesOnAsync()
                || devices.All.Any(tv => TrackKind.Subtitles.ActiveOn(tv.State).Any())
            )
        )
        {
            throw skip(Needs.Lack(Ability.Subtitles));
        }
    }

    public Task ShouldShowOnAsync(PlayerPage page, bool shown = true) =>
        waiter.CheckAsync(
            page.Expect.That(
                    shown ? "lost the choice of subtitles" : "showed subtitles that had been turned off",
                    $"Its own video {(shown ? "with" : "without")} subtitles",
                    async () =>
                        (
                            Main: await page.Video.ReadMainAsync(),
                            Control: await page.Choices.ViewAsync(PlayerControl.Subtitles),
                            Drawn: page.Controls.Has(PageIndicator.Subtitles)
                                ? await page.Controls.FindAsync(PageIndicator.Subtitles)
                                : []
                        ),
                    seen =>
                        shown
                        == (
                            seen.Main is { Subtitles.Count: > 0 }
                            || seen.Drawn.Count > 0
                            || (seen.Main is { TextTracks.Count: 0 } && seen.Control is { Pressed: true })
                        ),
                    seen => $"{seen.Main}"
                )
                .With(advise: _ =>
                    "When the session ends, show the track that was active on the TV. "
                    + "If the page draws subtitles itself, give the profile shows.subtitles."
                )
        );

    public static Task ShouldShowOnAsync(DeviceHandle tv) =>
        tv.ShouldAsync(
            tv.Expect("did not show the subtitles", "An active text track", state =>
                    TrackKind.Subtitles.ActiveOn(state).Any()
                )
                .With(
                    describe: state =>
                        $"{state}, with the text tracks: {TrackKind.List(TrackKind.Subtitles.AllOn(state))}",
                    advise: state =>
                        state.LastLoadFailure
                        ?? "Send the tracks in MediaInfo.tracks, and name the viewer's choice in activeTrackIds or "
                            + "with editTracksInfo."
                )
        );

    /// <param name="tv">The device.</param>
    /// <param name="mayHaveNone">Whether a programme that came with no subtitles passes.</param>
    public async Task ShouldAllBeReachableAsync(DeviceHandle tv, bool mayHaveNone)
    {
        await waiter.CheckAsync(
            tv.Expect("was sent nothing", "A load that has ended", state => tv.Loads.Any() && !state.IsLoading)
        );
        await waiter.CheckNowAsync(
            tv.Expect("was sent subtitles that it cannot use", "Tracks that a TV can fetch", state =>
                    state.SubtitleProblem is null
                )
                .With(describe: state => $"It could not show these subtitles: {state.SubtitleProblem}")
        );
        await waiter.CheckNowAsync(
            tv.Expect("was sent no subtitles", "A text track", state =>
                mayHaveNone || TrackKind.Subtitles.AllOn(state).Any()
            )
        );
    }
}
