using System.Text.RegularExpressions;

namespace CastAcceptance.Support;

/// <summary>Subtitles in whatever language the programme has them.</summary>
internal sealed partial class AnySubtitles(PlayerUnderTest player, DeviceList devices, Waiter waiter, ScenarioSkip skip)
{
    /// <summary>Uses a select, a toggle, a path to a menu item, or the browser's own controls.</summary>
    public async Task TurnOnAsync(PlayerPage page)
    {
        var (controls, main) = (page.Controls, await page.Video.ReadMainAsync());
        if (main is { Subtitles.Count: > 0 })
            return;
        if (!await controls.CanReachAsync(PlayerControl.Subtitles))
        {
            if (main is { HasControls: true })
                await page.Video.OperateAsync("subtitles");
            if (await page.Video.ReadMainAsync() is { Subtitles.Count: > 0 })
                return;
            throw skip(
                controls.Has(PlayerControl.Subtitles)
                    ? "The page offers no subtitles for this programme."
                    : "The profile has no controls.subtitles."
            );
        }

        var control = (await controls.FindAsync(PlayerControl.Subtitles))
            .OrderByDescending(element => element.Visible)
            .FirstOrDefault();
        if (control is { Options.Count: > 0 })
        {
            await controls.ChooseAsync(
                PlayerControl.Subtitles,
                control.Options.LastOrDefault(option => !Off().IsMatch(option))
                    ?? throw skip("The programme has no subtitles.")
            );
        }
        else if (control is not { Pressed: true })
        {
            await controls.PressAsync(PlayerControl.Subtitles);
        }

        // A lone button may have opened a menu, and no more.
        var isSure = control is { Options.Count: > 0 } || player.Profile.Controls[PlayerControl.Subtitles].Count > 1;
        if (!isSure && !await waiter.HappensSoonAsync(() => AreOnAsync(page)))
        {
            throw skip(
                "Pressing controls.subtitles showed none. If it opens a menu, give the profile the path to a track."
            );
        }
    }

    public Task ShouldShowOnAsync(PlayerPage page) =>
        waiter.CheckAsync(
            page.Expect.That(
                    "lost the choice of subtitles",
                    "Its own video with subtitles",
                    async () =>
                        (
                            Main: await page.Video.ReadMainAsync(),
                            Control: await page.Controls.FindAsync(PlayerControl.Subtitles),
                            Drawn: page.Controls.Has(PageIndicator.Subtitles)
                                ? await page.Controls.FindAsync(PageIndicator.Subtitles)
                                : []
                        ),
                    seen =>
                        seen.Main is { Subtitles.Count: > 0 }
                        || seen.Drawn.Count > 0
                        || (seen.Main is { HasTextTracks: false } && seen.Control.Any(element => element.Pressed)),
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
                        $"{state}, with the text tracks: "
                        + $"{Words.List(state.Tracks.Where(track => track.Type == TrackKind.Subtitles.Type).Select(track => track.Name ?? track.Language))}",
                    advise: state =>
                        state.LastLoadFailure
                        ?? "Send the tracks in MediaInfo.tracks, and name the viewer's choice in activeTrackIds or "
                            + "with editTracksInfo."
                )
        );

    public Task ShouldAllBeReachableAsync(DeviceHandle tv) =>
        waiter.CheckNowAsync(
            tv.Expect("was sent subtitles that it cannot use", "Tracks that a TV can fetch", state =>
                    state.SubtitleProblem is null
                )
                .With(describe: state => $"It could not show these subtitles: {state.SubtitleProblem}")
        );

    private async Task<bool> AreOnAsync(PlayerPage page) =>
        await page.Video.ReadMainAsync() is { Subtitles.Count: > 0 }
        || (await page.Controls.FindAsync(PlayerControl.Subtitles)).Any(element => element.Pressed)
        || devices.All.Any(tv => TrackKind.Subtitles.ActiveOn(tv.State).Any());

    [GeneratedRegex(@"^(off|none|no\b|disabled|-|$)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Off();
}
