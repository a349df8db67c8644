namespace CastAcceptance.Support;

/// <summary>What a viewer does on a page that we know nothing about, allowing for the ways in which correct players differ.</summary>
internal static class ViewerActions
{
    // Positions are compared to within two seconds.
    private const double ShortestUsefulPosition = 3;

    /// <summary>
    /// Opens the player with its video at rest and its Cast button in reach, which on some pages takes a start and a
    /// pause.
    /// </summary>
    public static async Task OpenAtRestAsync(this PlayerPage page)
    {
        await page.Navigation.OpenAsync();
        await AwaitDevicesAsync(page);
        var isAtRest = !page.Player.Abilities.Autoplays && await page.Controls.CanReachAsync(PlayerControl.Cast);
        if (isAtRest && await page.Controls.IsUncoveredAsync(PlayerControl.Cast))
            return;
        await page.Video.WatchAsync();
        await PauseLocalVideoAsync(page);
        await page.ShouldBePausedLocallyAsync();
    }

    /// <summary>Leaves the page playing by itself again.</summary>
    public static async Task CastAndStopAsync(this CastViewer viewer, DeviceHandle tv)
    {
        await viewer.StartCastingAsync(tv.Name);
        await viewer.Page.Clock.PaceAsync();
        await viewer.StopCastingAsync();
        await viewer.Page.Waiter.SettleAsync();
        await viewer.Page.Clock.PaceAsync();
        if (!viewer.Page.Video.IsWaived)
            await viewer.Page.ShouldPlayOnRequestAsync();
    }

    /// <summary>By the player's own means, or else by a link that the page follows without loading a new document.</summary>
    public static async Task TakeDownAsync(this PlayerPage page)
    {
        var before = await page.Video.ReadMainAsync();
        if (await page.Tab.GatherAsync<string>("takeDown") is [var how, ..])
            page.Waiter.Events.Add(EventKind.Action, $"Took the player down by {how}");
        else if (await page.Tab.GatherAsync<string>("linksAway") is [var link, ..])
            await page.Pointer.TryPressAsync(link, null, 0);
        await page.Clock.PaceAsync();
        if (
            before is null
            || !await page.Waiter.HappensSoonAsync(async () => (await page.Video.ReadMainAsync())?.Id != before.Id)
        )
        {
            throw page.Waiter.Skip("The page has no way of taking its player down without loading another document.");
        }
    }

    public static Task PauseLocalVideoAsync(this PlayerPage page) =>
        page.Player.Abilities.ControlsLocalVideo
            ? page.Controls.PressAsync(PlayerControl.Pause)
            : page.Video.OperateAsync("pause");

    public static Task SeekAlongAsync(this PlayerPage page, double fraction)
    {
        page.Tolerance.SoughtExactly();
        return page.Controls.PressAsync(PlayerControl.Seek, fraction: fraction);
    }

    public static async Task WatchUpToAsync(this PlayerPage page, double fraction)
    {
        var position = (await page.Video.ReadMainAsync())?.Duration * fraction;
        if (position is not > ShortestUsefulPosition)
        {
            throw page.Waiter.Skip(
                "The programme is too short, or has no known length, to tell one position from another."
            );
        }
        page.Tolerance.SoughtExactly();
        await page.Video.OperateAsync("seek", position.Value);
        async Task<bool> IsThereAsync() =>
            await page.Video.ReadMainAsync() is { IsPlaying: true } main && main.Position > position;
        if (!await page.Waiter.HappensAsync(IsThereAsync))
            throw page.Waiter.Skip("The page's own video cannot be sought. Its server may not answer Range requests.");
    }

    /// <summary>A page may hide, disable or cover a control while it waits for the TV, or turn it into its opposite.</summary>
    public static async Task PressIfOfferedAsync(this PlayerPage page, PlayerControl control)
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
    public static async Task PressTwiceAsync(this PlayerPage page, PlayerControl control)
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
    public static async Task PressCastIfOfferedAsync(this PlayerPage page)
    {
        await AwaitDevicesAsync(page);
        if (
            await page.Controls.CanReachAsync(PlayerControl.Cast)
            && !(await page.Controls.FindAsync(PlayerControl.Cast)).Any(button => button.IsEmptied)
        )
        {
            await page.Controls.PressAsync(PlayerControl.Cast);
        }
    }

    /// <summary>A page may start the TV by itself on connecting or at a programme's end, or wait for the viewer.</summary>
    public static async Task PlayUnlessStartedAsync(this PlayerPage page)
    {
        var tv = page.Devices.Default;
        await page.Waiter.HappensSoonAsync(() => tv.State.PlayerState == PlayerState.Playing);
        await page.Waiter.SettleAsync();
        await tv.Player.CatchUpAsync();
        if (!IsUnderWay(tv))
            await page.Controls.PressAsync(PlayerControl.Play);
    }

    /// <summary>A page may end the session with the programme. The viewer then casts anew.</summary>
    public static async Task PlayAgainAsync(this PlayerPage page)
    {
        var tv = page.Devices.Default;
        await page.Waiter.HappensSoonAsync(() => tv.State is { PlayerState: PlayerState.Playing } or { App: null });
        await tv.Player.CatchUpAsync();
        if (tv.State.App is null)
        {
            await page.Video.WatchAsync();
            await page.Clock.PaceAsync();
            await page.Casting.StartAsync(tv);
        }
        else if (!IsUnderWay(tv))
        {
            await page.Controls.PressAsync(PlayerControl.Play);
        }
    }

    /// <summary>A paused page may load on connecting, or only when the viewer plays.</summary>
    public static async Task AllowLoadingAsync(this PlayerPage page)
    {
        var tv = page.Devices.Default;
        await tv.AwaitRestAsync();
        if (tv.Hosted is not null)
            await page.Waiter.HappensSoonAsync(() => tv.State.PlayerState == PlayerState.Playing);
        await page.Clock.PaceAsync();
    }

    public static async Task AllowRejoiningAsync(this PlayerPage page)
    {
        await AwaitDevicesAsync(page);

        // A page may take stock a moment later, and fetch something before it acts.
        await page.Clock.SkipAsync(TimeSpan.FromSeconds(1));
        await page.Waiter.HappensSoonAsync(() => Count(page, Boundary.ToDevice, "LOAD") > 1);
        await page.Waiter.SettleAsync();
    }

    /// <summary>
    /// Waits until the browser has let the page into a session a second time. What the page makes of it is for later
    /// steps.
    /// </summary>
    public static async Task AwaitRejoiningAsync(this PlayerPage page)
    {
        await AllowRejoiningAsync(page);
        await page.Waiter.PrepareAsync(
            new Expectation<int>("The page did not rejoin the session", "A session given to the page a second time")
            {
                Look = () => Task.FromResult(Count(page, Boundary.BrowserToPage, "new_session")),
                Holds = sessions => sessions > 1,
                Describe = _ => $"{page.Devices.Default.State}",
                Advise = _ => "Set up the Cast SDK when the page opens, and do not wait for the video to play.",
            }
        );
    }

    // A receiver may fall back to buffering just after it has begun.
    private static bool IsUnderWay(DeviceHandle tv) =>
        tv.State.PlayerState == PlayerState.Playing || tv.Hosted?.Media.Main is { IsRunning: true, HasMetadata: true };

    private static int Count(PlayerPage page, Boundary boundary, string type) =>
        page.Devices.Traffic.Messages(boundary, type).Count();

    private static Task AwaitDevicesAsync(PlayerPage page) =>
        page.Player.Abilities.LoadsSdkOnPress ? Task.CompletedTask : page.Casting.AwaitDevicesAsync();
}
