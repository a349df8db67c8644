using System.Diagnostics;
using System.Text.Json.Nodes;
using CastAcceptance.FakeCast;

namespace CastAcceptance.Support;

/// <summary>
/// Casts once before the ready-made suite runs, to complete the profile and to learn how the player is built and how
/// far it gets.
/// </summary>
internal sealed class TrialVisit(
    PlayerPage page,
    DeviceHandle tv,
    ControlFinder finder,
    PlayerUnderTest player,
    CastTraffic traffic,
    PageLog log,
    Waiter waiter
)
{
    private PlayerTraits traits = new() { Reached = TrialProgress.NoDialog };

    public async Task<PlayerTraits> RunAsync()
    {
        var clock = Stopwatch.StartNew();
        await page.Navigation.VisitAsync();
        player.AllowFor(traits);
        waiter.EndEarlyWhenIdle(clock.Elapsed);
        try
        {
            await StartAsync(clock);
            await CastAsync();
        }
        catch (Exception failure) when (failure is not (SetupException or BrowserLostException))
        {
            // A step of the viewer's failed. The scenario that is about that step will report it with its evidence.
            traits = traits with { Obstacle = failure.Message };
        }

        var asked = traffic.AskedFor;
        if (traits.Reached == TrialProgress.NoDialog && !traffic.HasFetchedSdk)
            traits = traits with { Reached = TrialProgress.NoSdk };
        return traits with
        {
            AppId = asked?.AppId ?? traits.AppId,
            RejoinsByItself = asked?.AutoJoinPolicy is "origin_scoped" or "tab_and_origin_scoped",
        };
    }

    private async Task StartAsync(Stopwatch clock)
    {
        await page.Navigation.ClickFirstAsync();
        await finder.ArriveAsync();
        traits = traits with { Startup = clock.Elapsed };
        var autoplays = await waiter.HappensSoonAsync(async () =>
            await page.Video.ReadMainAsync() is { IsRunning: true }
        );
        await page.Video.WatchAsync();
        if (!await finder.AwaitCastButtonAsync() && !traffic.HasFetchedSdk)
            throw new InvalidOperationException("The video played, and no Cast button appeared.");
        player.AllowFor(traits = traits with { ControlsOwnVideo = await finder.TryPausingAsync() });
        await page.Video.WatchAsync();
        var usualErrors = log.Exceptions.Where(error =>
            !error.Split(" (http")[0].Split('\n')[0].Contains("cast", StringComparison.OrdinalIgnoreCase)
        );
        traits = traits with { Autoplays = autoplays, UsualErrors = [.. usualErrors] };
    }

    private async Task CastAsync()
    {
        // A button that is there before the SDK may mean to fetch it, or may only be early.
        var isLazy =
            !traffic.HasFetchedSdk
            && await page.Controls.CanReachAsync(PlayerControl.Cast)
            && !await waiter.HappensSoonAsync(() => traffic.HasFetchedSdk);
        player.AllowFor(traits = traits with { LoadsSdkOnPress = isLazy || !await page.Casting.AwaitDevicesAsync() });
        await page.Casting.PickAsync(tv);
        traits = traits with { Reached = TrialProgress.NothingPlays };

        await waiter.HappensAsync(() => tv.Loads.Any());
        await finder.LookAsync(Stage.Casting);
        traits = traits with { Channels = traffic.CustomChannels };
        if (!tv.Loads.Any() && traits.Channels.Count > 0 && HasOwnReceiver())
        {
            traits = traits with { Reached = TrialProgress.Plays, SpeaksOwnProtocol = true };
            return;
        }

        await tv.AwaitPlayingAsync(player.Allowances);
        var media = JsonNode.Parse(tv.State.MediaJson ?? "{}")!;
        var isLive = tv.State.IsLive || media["streamType"]?.ToString() == "LIVE";
        traits = traits with
        {
            Reached = TrialProgress.Plays,
            LiveUrl = isLive ? tv.State.Url : null,
            SendsAds = media["breaks"] is JsonArray { Count: > 0 },
        };
        await TryTheControlsAsync();
    }

    private bool HasOwnReceiver() =>
        traffic.AskedFor?.AppId != FakeChromecast.DefaultMediaReceiverAppId
        || traits.Channels.Contains("urn:x-cast:com.google.shaka.v2");

    private async Task TryTheControlsAsync()
    {
        await tv.PlayOutAdsAsync();
        await finder.LookAsync(Stage.Casting);
        tv.Device.Remote.Pause();
        await finder.LookAsync(Stage.CastingPaused);
        if (await page.Controls.CanReachAsync(PlayerControl.Volume))
        {
            await page.Controls.PressAsync(PlayerControl.Volume, fraction: 0.5);
            await waiter.HappensSoonAsync(() => tv.State is { Volume.Level: < 1 } or { StreamVolume.Level: < 1 });
        }

        traits = traits with { UsesStreamVolume = tv.State.StreamVolume.Level < 1, Channels = traffic.CustomChannels };
    }
}
