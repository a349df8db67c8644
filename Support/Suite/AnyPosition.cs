namespace CastAcceptance.Support;

/// <summary>Positions as fractions of the programme, whatever its length.</summary>
internal sealed class AnyPosition(
    PlayerUnderTest player,
    DeviceList devices,
    Waiter waiter,
    Tolerance tolerance,
    ScenarioSkip skip
)
{
    // A press on a seek bar is exact only to some pixels, and its track may be a little shorter than its element.
    private const double SlackOfAPress = 0.04;
    private const double SlackOfAReading = 0.06;

    public TimeSpan DurationOn(DeviceHandle tv) =>
        tv.State switch
        {
            { Duration: { } duration } => duration,
            { PlayerState: PlayerState.Idle } state => throw new InvalidOperationException(
                $"\"{tv.Name}\" has no programme. Its state: {state}."
            ),
            _ => throw skip(
                "The TV cannot tell how long the programme is. Declare that with the step: \"…\" is a video that lasts …"
            ),
        };

    /// <summary>The same time goes by on the TV and in the page.</summary>
    public async Task PlayOnAsync(PlayerPage page, DeviceHandle tv, double fraction)
    {
        var time = fraction * DurationOn(tv);
        var hasAds = tv.State.MediaJson is { } json && CastJson.Parse(json).Objects("breaks").Any();

        // The fake reports where a jump in time has left it. A real TV says nothing while it merely plays.
        var silence = hasAds ? null : devices.Network.Faults.Drop(new("MEDIA_STATUS"));
        await devices.Network.AdvanceAsync(time);
        silence?.Remove();
        if (!hasAds)
            await page.Clock.SkipAsync(time);
        await tv.PlayOutAdsAsync();
    }

    public Task ShouldShowDurationOfAsync(CastPage page, DeviceHandle tv) =>
        page.ShouldShowTimeAsync(PageIndicator.Duration, DurationOn(tv), inSight: player.Traits.Can(Ability.Clock));

    public async Task SeekWithRemoteAsync(DeviceHandle tv, double fraction)
    {
        tv.Device.Remote.Seek(fraction * DurationOn(tv));
        tolerance.SoughtExactly();
        await tv.PlayOutAdsAsync();
    }

    public async Task ShouldBeAlongAsync(CastTv tv, double fraction)
    {
        await waiter.CheckAsync(
            tv.Handle.Expect(
                "has nothing to play",
                "Media loaded",
                state => state.PlayerState != PlayerState.Idle,
                "player",
                "LOAD",
                "QUEUE_LOAD"
            )
        );
        await tv.Handle.PlayOutAdsAsync();
        var duration = DurationOn(tv.Handle);
        await tv.ShouldBeNearAsync(fraction * duration, SlackOfAPress * duration);
    }

    public async Task ShouldBeAlongAsync(CastPage page, double fraction)
    {
        var all = await waiter.CheckAsync(
            page.Parts.Video.Expect("did not get its own video back", "A video with a length", all =>
                all is [{ Duration: > 0 }, ..]
            )
        );
        await page.Video.ShouldBeAtAsync(TimeSpan.FromSeconds(all[0].Duration!.Value * fraction));
    }

    /// <summary>In the clock and on the seek bar, as far as the page has them.</summary>
    public async Task ShouldShowPositionOfAsync(CastPage page, DeviceHandle tv)
    {
        var (controls, position, duration) = (page.Parts.Controls, tv.State.Position, DurationOn(tv));
        var hasSlider = player.Traits.IsTried
            ? player.Traits.Can(Ability.SeekValue)
            : controls.Has(PlayerControl.Seek) && (await controls.ReadSliderAsync(PlayerControl.Seek)).Count > 0;
        if (!hasSlider && !controls.Has(PageIndicator.Elapsed))
        {
            throw skip(
                "The page shows no position that can be read. If it has a clock, name that in the profile as shows.elapsed."
            );
        }

        if (controls.Has(PageIndicator.Elapsed))
            await page.ShouldShowTimeAsync(PageIndicator.Elapsed, position, inSight: player.Traits.Can(Ability.Clock));
        if (!hasSlider)
            return;

        var isNear = tolerance.Near(position, duration * SlackOfAReading);
        await page.Parts.Expect.ShouldAsync(
            "did not move its seek bar",
            $"controls.seek at {Words.Percent(position / duration)}",
            () => controls.ReadSliderAsync(PlayerControl.Seek),
            shown => shown.Any(fraction => isNear(duration * fraction)),
            shown => string.Join(", ", shown.Select(Words.Percent))
        );
    }
}
