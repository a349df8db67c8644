using CastAcceptance.FakeCast;

namespace CastAcceptance.Support;

/// <summary>What a page does and shows, judged by whatever its profile lets us see.</summary>
internal static class AnyPageChecks
{
    private const double SlackOfASlider = 0.06;

    /// <summary>A page may play on by itself after a session, or wait for the viewer.</summary>
    public static async Task ShouldPlayOnRequestAsync(this PlayerPage page)
    {
        await page.Scenario.SettleAsync();
        if (!await page.Scenario.Waiter.HappensSoonAsync(async () => await page.ReadMainAsync() is { IsRunning: true })) await page.PlayOwnVideoAsync();
        await page.ShouldPlayLocallyAsync();
    }

    public static async Task ShouldBeLocallyAlongAsync(this PlayerPage page, double fraction)
    {
        var main = await page.Scenario.Waiter.CheckAsync(page.ExpectMedia("did not get its own video back", "A video with a length", all => all is [{ Duration: > 0 }, ..]));
        await page.ShouldBeLocallyAtAsync(TimeSpan.FromSeconds(main[0].Duration!.Value * fraction));
    }

    /// <summary>Checks whichever of these signs the profile has.</summary>
    public static async Task ShouldShowNoneAsync(this PlayerPage page, params Sign[] signs)
    {
        foreach (var sign in signs.Where(page.Has)) await page.ShouldShowAsync(sign, shown: false);
    }

    /// <summary>At a programme's end a page may start the next one, on the TV or by itself.</summary>
    public static Task ShouldShowPlaybackOnlyIfAnyAsync(this PlayerPage page, DeviceWatch tv) => page.ShouldAsync(
        "did not stop showing that it is playing",
        "shows.playing hidden or absent, since nothing plays",
        async () => (Signs: await page.LookForAsync(Sign.Playing), Local: await page.ReadMainAsync()),
        seen => !seen.Signs.Any(sign => sign.Visible) || tv.Device.State.PlayerState == PlayerState.Playing || (tv.Device.State.App is null && seen.Local is { IsRunning: true }),
        seen => string.Join(", ", seen.Signs.Take(3)));

    /// <summary>In the clock and on the seek bar, as far as the page has them.</summary>
    public static async Task ShouldShowPositionOfAsync(this PlayerPage page, DeviceWatch tv)
    {
        var (position, duration) = (tv.Device.State.Position, tv.Along(1));
        var hasSlider = page.Has(Control.Seek) && (await page.FindAsync(Control.Seek)).Any(element => element.Fraction is not null);
        if (!hasSlider && !page.Has(Sign.Elapsed)) throw page.Scenario.Skip("The profile has no shows.elapsed, and no controls.seek whose value can be read.");
        if (page.Has(Sign.Elapsed)) await page.ShouldShowTimeAsync(Sign.Elapsed, position);
        if (!hasSlider) return;

        page.Scenario.Tolerance.ExtraSeconds = duration.TotalSeconds * SlackOfASlider;
        await page.ShouldAsync(
            "did not move its seek bar",
            $"controls.seek at {Words.Percent(position / duration)}",
            () => page.ReadSliderAsync(Control.Seek),
            shown => shown.Any(fraction => page.Scenario.Tolerance.IsNearPosition(duration * fraction, position)),
            shown => string.Join(", ", shown.Select(Words.Percent)));
    }

    public static async Task ShouldShowVolumeOfAsync(this PlayerPage page, DeviceWatch tv)
    {
        if ((await page.ReadSliderAsync(Control.Volume)).Count == 0) throw page.Scenario.Skip("controls.volume has no value that can be read, such as aria-valuenow.");
        var state = tv.Device.State;
        await page.ShouldShowVolumeAsync((page.Scenario.Traits.UsesStreamVolume ? state.StreamVolume : state.Volume).Level);
    }

    public static async Task AllowRejoiningAsync(this PlayerPage page)
    {
        if (!page.Scenario.Traits.LoadsSdkOnPress) await page.AwaitDevicesAsync();

        // A page may take stock a moment later, and fetch something before it acts.
        await page.SkipTimeAsync(TimeSpan.FromSeconds(1));
        await page.Scenario.Waiter.HappensSoonAsync(() => Task.FromResult(page.Scenario.Messages(Boundary.ToDevice, "LOAD").Count() > 1));
        await page.Scenario.SettleAsync();
    }

    /// <summary>Waits until the browser has let the page into a session a second time. What the page makes of it is for later steps.</summary>
    public static async Task AwaitRejoiningAsync(this PlayerPage page)
    {
        await page.AllowRejoiningAsync();
        if (page.Scenario.Messages(Boundary.BrowserToPage, "new_session").Count() < 2) throw page.Scenario.Skip("The browser had no session for the page to rejoin.");
    }

    public static Task ShouldShowSomeSubtitlesAsync(this PlayerPage page) => page.Scenario.Waiter.CheckAsync(page.Expect(
        "lost the choice of subtitles",
        "Its own video with subtitles",
        async () => (Main: await page.ReadMainAsync(), Control: await page.FindAsync(Control.Subtitles), Signs: page.Has(Sign.Subtitles) ? await page.FindAsync(Sign.Subtitles) : []),
        seen => seen.Main is { Subtitles.Count: > 0 } || seen.Signs.Count > 0 || (seen.Main is { HasTextTracks: false } && seen.Control.Any(element => element.Pressed)),
        seen => $"{seen.Main}")
        .Advising(_ => "When the session ends, show the track that was active on the TV. If the page draws subtitles itself, give the profile shows.subtitles."));

    // Players redraw a slider only while it shows.
    private static async Task<IReadOnlyList<double>> ReadSliderAsync(this PlayerPage page, Control control)
    {
        await page.Pointer.WakeAsync(null);
        return [.. (await page.FindAsync(control)).Select(element => element.Fraction).OfType<double>()];
    }
}
