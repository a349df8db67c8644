namespace CastAcceptance.Support;

/// <summary>Whether the programme plays, on the TV and in the page.</summary>
internal static class PlaybackChecks
{
    public static Task ShouldPlayAsync(this DeviceHandle tv, string? title = null) =>
        title is null
            ? tv.ShouldAsync(
                "did not play",
                "Playing",
                state => state.PlayerState == PlayerState.Playing,
                DeviceHandle.PlayControl
            )
            : tv.ShouldAsync(
                $"did not play \"{title}\"",
                $"Playing \"{title}\"",
                state => state is { PlayerState: PlayerState.Playing, AdBreak: null } && state.Title == title,
                new("player", "LOAD", "QUEUE_LOAD", "QUEUE_UPDATE", "QUEUE_REMOVE", "PLAY", "SKIP_AD")
            );

    public static Task ShouldBePausedAsync(this DeviceHandle tv) =>
        tv.ShouldAsync(
            "did not pause",
            "Paused",
            state => state.PlayerState == PlayerState.Paused,
            new("pause control", "PAUSE", "LOAD")
        );

    public static Task ShouldBeIdleAsync(this DeviceHandle tv) =>
        tv.ShouldAsync("did not go idle", "Idle, with its app still open", state =>
            state is { App: not null, PlayerState: PlayerState.Idle, IsLoading: false }
        );

    public static Task ShouldNotPlayAsync(this DeviceHandle tv) =>
        tv.ShouldAsync(
            "started to play",
            "Paused, or idle",
            state => state is { IsLoading: false, PlayerState: PlayerState.Paused or PlayerState.Idle },
            givesUp: state => state.PlayerState == PlayerState.Playing
        );

    public static Task ShouldPlayAdAsync(this DeviceHandle tv) =>
        tv.ShouldAsync("did not start an ad", "An ad break", state => state.AdBreak is not null);

    /// <summary>Moving a page's media on makes it buffer, and an idle app may close. Neither counts as a change.</summary>
    public static async Task ShouldStayAsync(this DeviceHandle tv, PlayerState wanted, TimeSpan time)
    {
        var (word, journal) = ($"{wanted}".ToLowerInvariant(), tv.Device.Network.Journal);
        bool Holds(DeviceState state) => state.PlayerState == wanted && !state.IsLoading;
        await tv.ShouldAsync($"was not {word}", $"{wanted}", Holds);
        var before = journal.LastSequence;
        var player = tv.Player;
        await tv.PassAsync(time);
        var other = player
            .StatesSince(before)
            .Where(state => state != wanted && (wanted, state) != (PlayerState.Playing, PlayerState.Buffering))
            .Select(state => state.ToWire())
            .FirstOrDefault();
        await tv.ShouldAsync(
            $"did not stay {word} for {Words.Time(time)}",
            $"{wanted} throughout",
            state => other is null && Holds(state),
            describe: state => other is null ? $"{state}" : $"{other} meanwhile, and now: {state}",
            givesUp: _ => other is not null
        );
    }

    public static Task ShouldPlayLocallyAsync(this PlayerPage page) =>
        page.VideoShouldAsync("did not play its own video", "A video playing", all =>
            all.Any(media => media.IsPlaying)
        );

    /// <summary>A page may play on by itself after a session, or wait for the viewer.</summary>
    public static async Task ShouldPlayOnRequestAsync(this PlayerPage page)
    {
        await page.Waiter.SettleAsync();
        if (!await page.Waiter.HappensSoonAsync(async () => await page.Video.ReadMainAsync() is { IsRunning: true }))
            await page.Video.PlayAsync();
        await page.ShouldPlayLocallyAsync();
    }

    public static async Task ShouldBePausedLocallyAsync(this PlayerPage page)
    {
        // A video that is loading stands still, though the page may mean to start it as soon as it can.
        await page.Waiter.HappensSoonAsync(async () =>
            await page.Video.ReadMainAsync() is not { IsRunning: false, IsStarved: true, Error: null }
        );
        await page.VideoShouldAsync(
            "did not pause its own video",
            "No video playing",
            all => all.Count > 0 && !all.Any(media => media.IsRunning),
            "Check that the controls act on the page's own video whenever there is no session, after a failed attempt too."
        );
    }

    /// <summary>In a session with nothing on the TV, a page may play on either screen.</summary>
    public static Task ShouldPlayAnywhereAsync(this PlayerPage page, DeviceHandle tv) =>
        page.Expect.ShouldAsync(
            "did not play the programme on either screen",
            "Its own video playing, or the TV",
            page.Video.ReadMainAsync,
            video => video is { IsPlaying: true } || tv.State.PlayerState == PlayerState.Playing,
            video => $"{video?.ToString() ?? "no video"} in the page, and on the TV: {tv.State}"
        );

    /// <summary>At a programme's end a page may start the next one, on the TV or by itself.</summary>
    public static Task ShouldShowPlaybackOnlyIfAnyAsync(this PlayerPage page, DeviceHandle tv) =>
        page.Expect.ShouldAsync(
            "did not stop showing that it is playing",
            "shows.playing hidden or absent, since nothing plays",
            async () =>
                (
                    Playing: await page.Controls.LookForAsync(PageIndicator.Playing),
                    Local: await page.Video.ReadMainAsync()
                ),
            seen =>
                !seen.Playing.Any(element => element.Visible)
                || tv.State.PlayerState == PlayerState.Playing
                || (tv.State.App is null && seen.Local is { IsRunning: true }),
            seen => ElementView.Describe(seen.Playing)
        );

    /// <summary>Checks the page's own video, if it has one.</summary>
    public static async Task VideoShouldAsync(
        this PlayerPage page,
        string failure,
        string expected,
        Func<IReadOnlyList<LocalMedia>, bool> holds,
        string? advice = null
    )
    {
        if (page.Video.IsWaived)
            page.Waiter.NotChecked("The page has no video of its own, and only drives the TV.");
        else
            await page.Waiter.CheckAsync(page.Video.Expect(failure, expected, holds, advice));
    }
}
