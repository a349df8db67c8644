namespace CastAcceptance.Support;

/// <summary>Subtitles, audio and speed, on the TV and in the page.</summary>
internal static class TrackChecks
{
    /// <summary>With no name, no track of that type may be active.</summary>
    public static Task ShouldUseTrackAsync(this DeviceHandle tv, TrackKind kind, string? name) =>
        tv.ShouldAsync(
            $"did not switch its {kind.Noun}",
            name is null ? $"No {kind.Noun}" : $"\"{name}\" {kind.Noun}",
            state =>
                state.PlayerState != PlayerState.Idle
                && (
                    name is null
                        ? !kind.ActiveOn(state).Any()
                        : kind.ActiveOn(state).ToList() is [var only] && TrackKind.IsCalled(only, name)
                ),
            new($"{kind.Noun} control", "EDIT_TRACKS_INFO", "LOAD"),
            state => $"{state}, with {kind.Noun}: {TrackKind.List(kind.ActiveOn(state))}"
        );

    /// <summary>With no name, none may show. A hosted receiver's screen counts before its word.</summary>
    public static async Task ShouldShowSubtitlesAsync(this DeviceHandle tv, string? name, PlayerPage? page)
    {
        await tv.ShouldHaveMediaAsync();
        var screen = tv.Hosted is { } hosted ? new ScreenSubtitles(tv, hosted, page) : null;
        if (name is not null && screen is not null && await screen.TryByWordsAsync(new(name, name)))
            return;
        await tv.ShouldUseTrackAsync(TrackKind.Subtitles, name);
        await tv.ShouldHaveCuesAsync();
        if (screen is not null)
            await (name is null ? screen.ShouldShowNoneAsync() : screen.ShouldHaveFetchedAsync());
    }

    /// <summary>A track whose file fails stays switched on, with nothing to show.</summary>
    public static async Task ShouldHaveCuesAsync(this DeviceHandle tv)
    {
        var state = tv.State;
        var active = TrackKind.Subtitles.ActiveOn(state).Select(track => track.Url).ToList();
        if (state.BadSubtitles.FirstOrDefault(each => active.Contains(each.Address)).Why is { } why)
            await ShouldHaveNoProblemAsync(tv, _ => why);
    }

    public static async Task ShouldShowSubtitlesAsync(this DeviceHandle tv)
    {
        await tv.ShouldAsync(
            "did not show the subtitles",
            "An active text track",
            state => TrackKind.Subtitles.ActiveOn(state).Any(),
            describe: state => $"{state}, with the text tracks: {TrackKind.List(TrackKind.Subtitles.AllOn(state))}",
            advise: _ =>
                "Send the tracks in MediaInfo.tracks, and name the viewer's choice in activeTrackIds or with editTracksInfo."
        );
        await tv.ShouldHaveCuesAsync();
    }

    public static Task ShouldScaleSubtitlesAsync(this DeviceHandle tv, double scale) =>
        tv.ShouldAsync(
            "did not resize its subtitles",
            $"A fontScale of {Words.Number(scale)}",
            state =>
                CastJson.Parse(state.TextTrackStyleJson).Number("fontScale") is { } actual
                && Math.Abs(actual - scale) < 0.001,
            new("subtitle size control", "EDIT_TRACKS_INFO", "LOAD"),
            state => $"The style {state.TextTrackStyleJson ?? "is not set"}"
        );

    /// <param name="mayHaveNone">Whether a programme that came with no subtitles passes.</param>
    public static async Task ShouldReachItsSubtitlesAsync(this DeviceHandle tv, bool mayHaveNone)
    {
        await tv.ShouldAsync("was sent nothing", "A load that has ended", state =>
            tv.HasBeenSentMedia && !state.IsLoading
        );
        if (tv.Hosted is { } hosted)
        {
            if (TrackKind.Subtitles.ActiveOn(tv.State).Any())
                await new ScreenSubtitles(tv, hosted, null).ShouldHaveFetchedAsync();
            else
                tv.Waiter.NotChecked("A receiver fetches subtitles only when they are on, and tells of none that are.");
            return;
        }
        await ShouldHaveNoProblemAsync(tv, state => state.BadSubtitles is [var first, ..] ? first.Why : null);
        static bool HasSome(DeviceState state) => TrackKind.Subtitles.AllOn(state).Any();
        if (!mayHaveNone)
            await tv.ShouldAsync("was sent no subtitles", "A text track", HasSome, givesUp: DeviceHandle.AtOnce);
    }

    public static Task ShouldPlayAtRateAsync(this DeviceHandle tv, double rate) =>
        tv.ShouldAsync(
            "did not change speed",
            $"{Words.Number(rate)} times normal speed",
            state => Math.Abs(state.PlaybackRate - rate) < 0.001,
            new("speed control", "SET_PLAYBACK_RATE"),
            state => $"{state}, at {Words.Number(state.PlaybackRate)} times normal speed"
        );

    public static Task ShouldShowSubtitlesAsync(this PlayerPage page, string name) =>
        page.VideoShouldAsync("did not switch its own subtitles", $"A video with {name} subtitles", all =>
            all is [var main, ..] && main.Subtitles.SequenceEqual([name], StringComparer.OrdinalIgnoreCase)
        );

    public static Task ShouldShowAnySubtitlesAsync(this PlayerPage page, bool shown = true)
    {
        // Where the page draws them itself, the trial visit has seen whether its control tells.
        var local = page.Player.Abilities.Local;
        var isByControl = !local.GetValueOrDefault(Ability.NativeSubtitles, true);
        if (!local.GetValueOrDefault(Ability.VisibleSubtitles, true))
        {
            page.Waiter.NotChecked(
                "The page draws its subtitles itself, and nothing tells whether they are on. Give the profile shows.subtitles."
            );
            return Task.CompletedTask;
        }

        return page.Expect.ShouldAsync(
            shown ? "lost the choice of subtitles" : "showed subtitles that had been turned off",
            $"Its own video {(shown ? "with" : "without")} subtitles",
            async () =>
                (
                    Main: await page.Video.ReadMainAsync(),
                    Control: await page.Choices.ViewAsync(PlayerControl.Subtitles),
                    AreDrawn: await page.Controls.IsPresentAsync(PageIndicator.Subtitles)
                ),
            seen =>
                shown
                == (
                    seen
                        is { Main.Subtitles.Count: > 0 }
                            or { AreDrawn: true }
                            or { Main.TextTracks.Count: 0, Control.Pressed: true }
                    || (
                        isByControl
                        && seen.Control is { } control
                        && (control.Pressed || (control.Options.Count > 0 && !new Choice(control.Text).IsOff))
                    )
                ),
            seen => $"{seen.Main}",
            "When the session ends, show the track that was active on the TV. "
                + "If the page draws subtitles itself, give the profile shows.subtitles."
        );
    }

    private static Task<DeviceState> ShouldHaveNoProblemAsync(DeviceHandle tv, Func<DeviceState, string?> problem) =>
        tv.ShouldAsync(
            "was sent subtitles that it cannot use",
            "Tracks that a TV can fetch",
            state => problem(state) is null,
            describe: state => $"It could not show these subtitles: {problem(state)}",
            givesUp: DeviceHandle.AtOnce
        );
}
