namespace CastAcceptance.Support;

/// <summary>Where the programme stands, on the TV and in the page: as a time, or as a fraction of whatever length it has.</summary>
internal static class PositionChecks
{
    // A press on a seek bar is exact only to some pixels, and its track may be a little shorter than its element.
    private const double SlackOfAPress = 0.04;
    private const double SlackOfAReading = 0.06;
    private static readonly TimeSpan LiveEdge = TimeSpan.FromSeconds(15);

    public static TimeSpan Length(this DeviceHandle tv) =>
        tv.State switch
        {
            { Duration: { } duration } => duration,
            { PlayerState: PlayerState.Idle } state => throw new ActionRefusedException(
                $"\"{tv.Name}\" has no programme. Its state: {state}."
            ),
            _ => throw tv.Waiter.Skip(
                "The TV cannot tell how long the programme is. Declare that with the step: \"…\" is a video that lasts …"
            ),
        };

    public static Task ShouldBeAtAsync(this DeviceHandle tv, TimeSpan position, TimeSpan extra = default)
    {
        var isNear = tv.Tolerance.Near(position, extra, tv.Hosted is null ? 1 : tv.State.PlaybackRate);
        return tv.ShouldAsync(
            $"did not reach {Words.Time(position)}",
            $"At {Words.Time(position)}",
            state => state.PlayerState != PlayerState.Idle && isNear(state.Position),
            new("seek control", "SEEK", "LOAD"),
            advise: state =>
                tv.Hosted is null && tv.Requests("LOAD").Any() && !tv.Requests("SEEK").Any()
                    ? $"The media was loaded and never sought, and stands at {Words.Time(state.Position)}. "
                        + "Check that the load request's currentTime is the page's position."
                    : null
        );
    }

    public static async Task ShouldBeAlongAsync(this DeviceHandle tv, double fraction)
    {
        await tv.ShouldHaveMediaAsync();
        await tv.PlayOutAdsAsync();
        await tv.ShouldBeAtAsync(fraction * tv.Length(), SlackOfAPress * tv.Length());
    }

    /// <summary>Zero stands for the live edge, which devices keep some seconds clear of.</summary>
    public static Task ShouldBeBehindLiveAsync(this DeviceHandle tv, TimeSpan behind) =>
        tv.ShouldAsync(
            behind == TimeSpan.Zero ? "did not reach the live edge" : "did not fall behind live",
            behind == TimeSpan.Zero ? "At the live edge" : $"{Words.Time(behind)} behind live",
            state => state.LiveRange is { } range && (range.End - state.Position - behind).Duration() <= LiveEdge,
            describe: state =>
                state.LiveRange is { } range
                    ? $"{state}, {Words.Time(range.End - state.Position)} behind live"
                    : $"{state}, which is not live"
        );

    public static Task ShouldBeAtAsync(this PlayerPage page, TimeSpan position)
    {
        var isNear = page.Tolerance.NearWhilePlaying(position);
        return page.VideoShouldAsync(
            $"did not take its own video to {Words.Time(position)}",
            $"A video at {Words.Time(position)}",
            all => all is [{ HasMetadata: true } main, ..] && isNear(TimeSpan.FromSeconds(main.Position)),
            "When a session ends, RemotePlayer.currentTime is already 0. The TV's position is in savedPlayerState."
        );
    }

    public static async Task ShouldBeAlongAsync(this PlayerPage page, double fraction)
    {
        var all = await page.Waiter.CheckAsync(
            page.Video.Expect("did not get its own video back", "A video with a length", all =>
                all is [{ Duration: > 0 }, ..]
            )
        );
        await page.ShouldBeAtAsync(TimeSpan.FromSeconds(all[0].Duration!.Value * fraction));
    }

    /// <summary>A clock that the trial visit saw must also be in sight.</summary>
    public static Task ShouldShowTimeAsync(this PlayerPage page, PageIndicator indicator, TimeSpan time)
    {
        var inSight = page.Player.Abilities.Can(Ability.Clock);
        var isNear =
            indicator == PageIndicator.Duration
                ? shown => Tolerance.IsNearLength(shown, time)
                : page.Tolerance.Near(time);
        return page.Expect.ShouldAsync(
            $"did not show the time {Words.Time(time)}",
            $"{Words.Time(time)} in {PlayerProfile.KeyOf(indicator)}",
            () => page.Controls.LookForAsync(indicator),
            found => found.Any(element => (element.Visible || !inSight) && Words.TimesIn(element.Text).Any(isNear)),
            ElementView.Describe
        );
    }

    /// <summary>In the clock and on the seek bar, as far as the page has them.</summary>
    public static async Task ShouldShowPositionOfAsync(this PlayerPage page, DeviceHandle tv)
    {
        var (controls, position, duration) = (page.Controls, tv.State.Position, tv.Length());
        var hasSlider = page.Player.Abilities.IsTried
            ? page.Player.Abilities.Can(Ability.SeekValue)
            : controls.Has(PlayerControl.Seek) && (await controls.ReadSliderAsync(PlayerControl.Seek)).Count > 0;
        if (!hasSlider && !controls.Has(PageIndicator.Elapsed))
        {
            throw page.Waiter.Skip(
                "The page shows no position that can be read. If it has a clock, name that in the profile as shows.elapsed."
            );
        }

        if (controls.Has(PageIndicator.Elapsed))
            await page.ShouldShowTimeAsync(PageIndicator.Elapsed, position);
        if (!hasSlider)
            return;

        var isNear = page.Tolerance.Near(position, duration * SlackOfAReading);
        await page.Expect.ShouldAsync(
            "did not move its seek bar",
            $"controls.seek at {Words.Percent(position / duration)}",
            () => controls.ReadSliderAsync(PlayerControl.Seek),
            shown => shown.Any(fraction => isNear(duration * fraction)),
            shown => string.Join(", ", shown.Select(Words.Percent))
        );
    }
}
