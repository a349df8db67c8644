using CastAcceptance.FakeCast;

namespace CastAcceptance.Support;

/// <summary>What a page does and shows, judged by whatever its profile lets us see.</summary>
internal sealed class AnyPageChecks(Waiter waiter)
{
    /// <summary>A page may play on by itself after a session, or wait for the viewer.</summary>
    public async Task ShouldPlayOnRequestAsync(CastPage page)
    {
        var video = page.Parts.Video;
        await waiter.SettleAsync();
        if (!await waiter.HappensSoonAsync(async () => await video.ReadMainAsync() is { IsRunning: true }))
            await video.PlayAsync();
        await page.Video.ShouldPlayAsync();
    }

    /// <summary>Checks whichever indicators of a session the profile has.</summary>
    public static async Task ShouldShowNoSessionAsync(CastPage page)
    {
        PageIndicator[] indicators = [PageIndicator.Connecting, PageIndicator.Casting];
        foreach (var indicator in indicators.Where(page.Parts.Controls.Has))
            await page.ShouldShowAsync(indicator, shown: false);
    }

    /// <summary>At a programme's end a page may start the next one, on the TV or by itself.</summary>
    public static Task ShouldShowPlaybackOnlyIfAnyAsync(PlayerPage page, DeviceHandle tv) =>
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
            seen => string.Join(", ", seen.Playing.Take(3))
        );
}
