namespace CastAcceptance.Support;

/// <summary>What a viewer does in one tab to start and stop casting.</summary>
internal sealed class PageCasting(
    Tab tab,
    PageControls controls,
    LocalVideo video,
    PageLoader loader,
    UserContext context,
    PlayerUnderTest player,
    DeviceList devices,
    Waiter waiter
)
{
    /// <summary>The page's own video as it was when the viewer last began to cast.</summary>
    public LocalMedia? VideoBefore { get; private set; }

    /// <summary>Waits until the page has been told whether there are devices, and tells whether it has.</summary>
    public async Task<bool> AwaitDevicesAsync()
    {
        var isTold = await waiter.HappensAsync(() =>
            devices
                .Traffic.Messages(Boundary.BrowserToPage, "availability")
                .Any(entry => entry.Sequence > loader.OpenedAt)
        );
        await waiter.SettleAsync();
        return isTold;
    }

    /// <summary>Some pages show the Cast button before it works. No viewer is as quick as we are.</summary>
    public async Task AwaitWorkingButtonAsync()
    {
        if (player is not { IsUnfamiliar: true, Abilities.LoadsSdkOnPress: false })
            return;
        if (await AwaitDevicesAsync() || devices.Traffic.HasFetchedSdk || !player.Abilities.IsTried)
            return;

        await waiter.FailAsync(
            new(
                "The page did not ask for the Cast SDK in this visit",
                Waited: null,
                "A request for cast_sender.js, as in the trial visit",
                "none"
            )
            {
                Advice = "Look for a race as the player starts, such as an event that can come before its listener.",
            }
        );
    }

    public async Task PressButtonAsync()
    {
        await AwaitWorkingButtonAsync();
        VideoBefore = await video.ReadMainAsync();
        await controls.PressAsync(PlayerControl.Cast);
    }

    /// <summary>Presses the Cast button and picks the device. What follows is for the scenario to check.</summary>
    public async Task PickAsync(DeviceHandle tv)
    {
        await PressButtonAsync();
        var loads = tv.Loads.Count();
        await context.Dialog.PickAsync(tv.Name);
        await PlayIfNothingCanBeHandedOverAsync(tv, loads);
    }

    public async Task PickFromMenuAsync(DeviceHandle tv)
    {
        await AwaitDevicesAsync();
        if (player.IsUnfamiliar && context.Router is not ChromeRouter && !devices.Traffic.OffersTopFrame)
            throw waiter.Skip("The player is in a frame, and the browser's menu asks only the page around it.");
        VideoBefore = await video.ReadMainAsync();
        var loads = tv.Loads.Count();
        context.Router.CastFromMenu(tab.Id, tv.Name);
        await PlayIfNothingCanBeHandedOverAsync(tv, loads);
    }

    /// <summary>Casts what the page plays. Returns when the device plays it and the page knows.</summary>
    public async Task StartAsync(DeviceHandle tv)
    {
        await PickAsync(tv);
        if (player.Abilities is { SpeaksOwnProtocol: true, HasReceiver: false })
        {
            await tv.AwaitAsync("did not start its app", "A sender connected", state => state.Senders.Count > 0);
        }
        else
        {
            await tv.AwaitPlayingAsync(player.Abilities.LoadsPaused);

            // Another scenario of the run fails for that, and this one can still tell more.
            if (player.Abilities.LoadsPaused && tv.State.PlayerState == PlayerState.Paused)
                await tv.Player.PressAsync(RemoteKey.Play);
        }

        if (player.IsUnfamiliar)
            await tv.PlayOutAdsAsync();
        await waiter.SettleAsync();
    }

    public async Task StopAsync()
    {
        await controls.PressAsync(PlayerControl.Cast);

        // Some players stop at once, without the browser's dialog.
        bool HasStopped() => devices.All.All(tv => tv.State.App is null);
        await waiter.HappensAsync(() => context.Router.Dialog is not null || HasStopped());
        if (!HasStopped())
            await waiter.CheckNowAsync(context.Dialog.OffersToStop());
        context.Router.Dialog?.StopCasting();
    }

    // A page with no video was not playing, so it may rightly wait for the viewer to press Play.
    private async Task PlayIfNothingCanBeHandedOverAsync(DeviceHandle tv, int loadsBefore)
    {
        if (
            !video.IsWaived
            || await waiter.HappensSoonAsync(() => tv.Loads.Count() > loadsBefore || tv.Hosted?.Starts > 0)
        )
        {
            return;
        }
        if (tv.State.Senders.Count > 0 && await controls.IsInReachAsync(PlayerControl.Play))
            await controls.PressAsync(PlayerControl.Play);
    }
}
