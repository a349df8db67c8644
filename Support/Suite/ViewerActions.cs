using CastAcceptance.FakeCast;

namespace CastAcceptance.Support;

/// <summary>
/// What a viewer does on a page that we know nothing about, allowing for the ways in which correct players differ.
/// </summary>
internal sealed class ViewerActions(PlayerUnderTest player, DeviceList devices, Waiter waiter, ScenarioSkip skip)
{
    // Positions are compared to within two seconds.
    private const double ShortestUsefulPosition = 3;

    /// <summary>
    /// Opens the player with its video at rest and its Cast button in reach, which on some pages takes a start and a
    /// pause.
    /// </summary>
    public async Task OpenAtRestAsync(CastPage page)
    {
        var parts = page.Parts;
        await parts.Navigation.OpenAsync();
        await AwaitDevicesAsync(parts);
        if (!player.Traits.Autoplays && await parts.Controls.CanReachAsync(PlayerControl.Cast))
            return;
        await parts.Video.WatchAsync();
        await PauseOwnVideoAsync(parts);
        await page.Video.ShouldBePausedAsync();
    }

    public Task PauseOwnVideoAsync(PlayerPage page) =>
        player.Traits.ControlsOwnVideo
            ? page.Controls.PressAsync(PlayerControl.Pause)
            : page.Video.OperateAsync("pause");

    /// <summary>A page need not let a live stream be wound back.</summary>
    public async Task SeekAlongAsync(PlayerPage page, double fraction)
    {
        if (player.Traits.LiveUrl is not null && !await page.Controls.CanReachAsync(PlayerControl.Seek))
            throw skip("The page does not offer to seek in a live stream.");
        await page.Controls.PressAsync(PlayerControl.Seek, fraction: fraction);
    }

    public async Task WatchUpToAsync(PlayerPage page, double fraction)
    {
        var position = (await page.Video.ReadMainAsync())?.Duration * fraction;
        if (position is not > ShortestUsefulPosition)
            throw skip("The programme is too short, or has no known length, to tell one position from another.");
        await page.Video.OperateAsync("seek", position.Value);
        if (
            !await waiter.HappensAsync(async () =>
                await page.Video.ReadMainAsync() is { IsPlaying: true } main && main.Position > position
            )
        )
        {
            throw skip("The page's own video cannot be sought. Its server may not answer Range requests.");
        }
    }

    /// <summary>With no device, a page may hide the button or leave it.</summary>
    public async Task PressCastIfOfferedAsync(PlayerPage page)
    {
        await AwaitDevicesAsync(page);
        if (await page.Controls.CanReachAsync(PlayerControl.Cast))
            await page.Controls.PressAsync(PlayerControl.Cast);
    }

    /// <summary>
    /// A page may start the TV by itself on connecting or at a programme's end, or wait for the viewer.
    /// </summary>
    public async Task PlayUnlessStartedAsync(PlayerPage page)
    {
        var tv = devices.Default;
        await waiter.HappensSoonAsync(() => tv.State.PlayerState == PlayerState.Playing);
        await waiter.SettleAsync();
        if (tv.State.App is null && tv.Loads.Any())
            throw skip("The page ends the session when the programme ends.");
        if (tv.State.PlayerState != PlayerState.Playing)
            await page.Controls.PressAsync(PlayerControl.Play);
    }

    public async Task AllowRejoiningAsync(PlayerPage page)
    {
        await AwaitDevicesAsync(page);

        // A page may take stock a moment later, and fetch something before it acts.
        await page.Clock.SkipAsync(TimeSpan.FromSeconds(1));
        await waiter.HappensSoonAsync(() => Count(Boundary.ToDevice, "LOAD") > 1);
        await waiter.SettleAsync();
    }

    /// <summary>
    /// Waits until the browser has let the page into a session a second time. What the page makes of it is for later
    /// steps.
    /// </summary>
    public async Task AwaitRejoiningAsync(PlayerPage page)
    {
        await AllowRejoiningAsync(page);
        if (Count(Boundary.BrowserToPage, "new_session") < 2)
            throw skip("The browser had no session for the page to rejoin.");
    }

    private int Count(Boundary boundary, string type) =>
        new CastTraffic(devices.Network.Journal).Messages(boundary, type).Count();

    private Task AwaitDevicesAsync(PlayerPage page) =>
        player.Traits.LoadsSdkOnPress ? Task.CompletedTask : page.Casting.AwaitDevicesAsync();
}
