namespace CastAcceptance.Support;

/// <summary>
/// What a viewer does on a page that we know nothing about, allowing for the ways in which correct players differ.
/// </summary>
internal sealed class ViewerActions(
    PlayerUnderTest player,
    DeviceList devices,
    Waiter waiter,
    Tolerance tolerance,
    ScenarioSkip skip
)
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
        if (
            !player.Traits.Autoplays
            && await parts.Controls.CanReachAsync(PlayerControl.Cast)
            && await parts.Controls.IsUncoveredAsync(PlayerControl.Cast)
        )
        {
            return;
        }

        await parts.Video.WatchAsync();
        await PauseOwnVideoAsync(parts);
        await page.Video.ShouldBePausedAsync();
    }

    public Task PauseOwnVideoAsync(PlayerPage page) =>
        player.Traits.ControlsOwnVideo
            ? page.Controls.PressAsync(PlayerControl.Pause)
            : page.Video.OperateAsync("pause");

    public Task SeekAlongAsync(PlayerPage page, double fraction)
    {
        tolerance.SoughtExactly();
        return page.Controls.PressAsync(PlayerControl.Seek, fraction: fraction);
    }

    public async Task WatchUpToAsync(PlayerPage page, double fraction)
    {
        var position = (await page.Video.ReadMainAsync())?.Duration * fraction;
        if (position is not > ShortestUsefulPosition)
            throw skip("The programme is too short, or has no known length, to tell one position from another.");
        tolerance.SoughtExactly();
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

    /// <summary>A page may hide, disable or cover a control while it waits for the TV, or turn it into its opposite.</summary>
    public static async Task PressIfOfferedAsync(PlayerPage page, PlayerControl control)
    {
        PageIndicator? contrary = control switch
        {
            PlayerControl.Play => PageIndicator.Playing,
            PlayerControl.Pause => PageIndicator.Paused,
            _ => null,
        };
        var isOpposite =
            contrary is { } indicator
            && page.Controls.Has(indicator)
            && (await page.Controls.LookForAsync(indicator)).Any(element => element.Visible);
        if (!isOpposite && await page.Controls.IsInReachAsync(control))
            await page.Controls.TryPressAsync(control);
    }

    /// <summary>With no time between, as in a double click. A toggle may have turned into its opposite by then.</summary>
    public static async Task PressTwiceAsync(PlayerPage page, PlayerControl control)
    {
        await page.Controls.PressAsync(control);
        var opposite = control switch
        {
            PlayerControl.Play => PlayerControl.Pause,
            PlayerControl.Pause => PlayerControl.Play,
            PlayerControl.Mute => PlayerControl.Unmute,
            PlayerControl.Unmute => PlayerControl.Mute,
            _ => control,
        };
        if (!await page.Controls.TryPressAsync(control) && page.Controls.Has(opposite))
            await page.Controls.TryPressAsync(opposite);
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

        if (tv.State.PlayerState != PlayerState.Playing)
            await page.Controls.PressAsync(PlayerControl.Play);
    }

    /// <summary>A page may end the session with the programme. The viewer then casts anew.</summary>
    public async Task PlayAgainAsync(PlayerPage page)
    {
        var tv = devices.Default;
        await waiter.HappensSoonAsync(() => tv.State is { PlayerState: PlayerState.Playing } or { App: null });
        if (tv.State.App is null)
        {
            await page.Video.WatchAsync();
            await page.Clock.PaceAsync();
            await page.Casting.StartAsync(tv);
        }
        else if (tv.State.PlayerState != PlayerState.Playing)
        {
            await page.Controls.PressAsync(PlayerControl.Play);
        }
    }

    /// <summary>A paused page may load on connecting, or only when the viewer plays.</summary>
    public async Task AllowLoadingAsync(PlayerPage page)
    {
        await waiter.HappensSoonAsync(() => devices.Default.State.PlayerState != PlayerState.Idle);
        await page.Clock.PaceAsync();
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
        await waiter.PrepareAsync(
            new Expectation<int>("The page did not rejoin the session", "A session given to the page a second time")
            {
                Look = () => Task.FromResult(Count(Boundary.BrowserToPage, "new_session")),
                Holds = sessions => sessions > 1,
                Describe = _ => $"{devices.Default.State}",
                Advise = _ => "Set up the Cast SDK when the page opens, and do not wait for the video to play.",
            }
        );
    }

    private int Count(Boundary boundary, string type) => devices.Traffic.Messages(boundary, type).Count();

    private Task AwaitDevicesAsync(PlayerPage page) =>
        player.Traits.LoadsSdkOnPress ? Task.CompletedTask : page.Casting.AwaitDevicesAsync();
}
