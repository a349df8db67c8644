using CastAcceptance.FakeCast;

namespace CastAcceptance.Support;

/// <summary>Positions as fractions of the programme, whatever its length.</summary>
internal sealed class AnyPosition(Waiter waiter, Tolerance tolerance, ScenarioSkip skip)
{
    // A press on a seek bar is exact only to some pixels, and its track may be a little shorter than its element.
    private const double SlackOfAPress = 0.04;
    private const double SlackOfAReading = 0.06;

    public TimeSpan DurationOn(DeviceHandle tv) =>
        tv.State.Duration ?? throw skip("The TV cannot tell how long the programme is.");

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
        var hasSlider =
            controls.Has(PlayerControl.Seek)
            && (await controls.FindAsync(PlayerControl.Seek)).Any(element => element.Fraction is not null);
        if (!hasSlider && !controls.Has(PageIndicator.Elapsed))
            throw skip("The profile has no shows.elapsed, and no controls.seek whose value can be read.");
        if (controls.Has(PageIndicator.Elapsed))
            await page.ShouldShowTimeAsync(PageIndicator.Elapsed, position);
        if (!hasSlider)
            return;

        await page.Parts.Expect.ShouldAsync(
            "did not move its seek bar",
            $"controls.seek at {Words.Percent(position / duration)}",
            () => controls.ReadSliderAsync(PlayerControl.Seek),
            shown =>
                shown.Any(fraction =>
                    tolerance.IsNearPosition(duration * fraction, position, duration * SlackOfAReading)
                ),
            shown => string.Join(", ", shown.Select(Words.Percent))
        );
    }
}
