using System.Diagnostics;
using System.Text.Json.Nodes;
using CastAcceptance.FakeCast;

namespace CastAcceptance.Support;

/// <summary>Casts once before the ready-made suite runs, to complete the profile and to learn how the player is built and how far it gets.</summary>
internal sealed class Rehearsal(PlayerPage page, DeviceWatch tv)
{
    private readonly CastScenario scenario = page.Scenario;
    private readonly Scout scout = new(page, tv.Device.Name);
    private PlayerTraits traits = new() { Reached = Progress.NoDialog };

    /// <summary>Returns the traits, and leaves the completed profile in the run.</summary>
    public static async Task<PlayerTraits> RunAsync(CastRun run)
    {
        await using var scenario = new CastScenario(run, reason => new InvalidOperationException(reason));
        await scenario.StartAsync();
        var tv = new DeviceWatch(scenario, scenario.Network.AddDevice("Kitchen TV"));
        return await new Rehearsal(await scenario.Viewer().PageAsync(), tv).PerformAsync();
    }

    private async Task<PlayerTraits> PerformAsync()
    {
        var clock = Stopwatch.StartNew();
        await page.VisitAsync();
        scenario.Waiter.Stillness = new(scenario, clock.Elapsed);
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

        var asked = scenario.AskedFor();
        if (traits.Reached == Progress.NoDialog && !scenario.HasFetchedSdk()) traits = traits with { Reached = Progress.NoSdk };
        scenario.Run.Profile = scout.Conclude();
        if (scout.Discovers) DiscoveryReport.Publish(scenario.Run, scout.Recognised);
        return traits with { AppId = asked?.AppId ?? traits.AppId, RejoinsByItself = asked?.AutoJoinPolicy is "origin_scoped" or "tab_and_origin_scoped" };
    }

    private async Task StartAsync(Stopwatch clock)
    {
        await page.ClickFirstAsync();
        await scout.ArriveAsync();
        traits = traits with { Startup = clock.Elapsed };
        var autoplays = await scenario.Waiter.HappensSoonAsync(async () => await page.ReadMainAsync() is { IsRunning: true });
        await page.WatchAsync();
        if (!await scout.AwaitCastButtonAsync() && !scenario.HasFetchedSdk()) throw new InvalidOperationException("The video played, and no Cast button appeared.");
        scenario.Traits = traits = traits with { ControlsOwnVideo = await scout.TryPausingAsync() };
        await page.WatchAsync();
        var usualErrors = scenario.Log.Exceptions.Where(error => !error.Split(" (http")[0].Split('\n')[0].Contains("cast", StringComparison.OrdinalIgnoreCase));
        traits = traits with { Autoplays = autoplays, UsualErrors = [.. usualErrors] };
    }

    private async Task CastAsync()
    {
        // A button that is there before the SDK may mean to fetch it, or may only be early.
        var isLazy = !scenario.HasFetchedSdk() && await page.CanReachAsync(Control.Cast) && !await scenario.Waiter.HappensSoonAsync(() => Task.FromResult(scenario.HasFetchedSdk()));
        traits = traits with { LoadsSdkOnPress = isLazy || !await page.AwaitDevicesAsync() };
        scenario.Traits = traits;
        await page.CastToAsync(tv.Device);
        traits = traits with { Reached = Progress.NothingPlays };

        await scenario.Waiter.HappensAsync(() => Task.FromResult(tv.Loads().Any()));
        await scout.LookAsync(Stage.Casting);
        traits = traits with { Channels = scenario.CustomChannels() };
        if (!tv.Loads().Any() && traits.Channels.Count > 0 && HasOwnReceiver())
        {
            traits = traits with { Reached = Progress.Plays, SpeaksOwnProtocol = true };
            return;
        }

        await tv.AwaitPlayingAsync();
        var media = JsonNode.Parse(tv.Device.State.MediaJson ?? "{}")!;
        var isLive = tv.Device.State.IsLive || media["streamType"]?.ToString() == "LIVE";
        traits = traits with { Reached = Progress.Plays, LiveUrl = isLive ? tv.Device.State.Url : null, SendsAds = media["breaks"] is JsonArray { Count: > 0 } };
        await TryTheControlsAsync();
    }

    private bool HasOwnReceiver() =>
        scenario.AskedFor()?.AppId != FakeChromecast.DefaultMediaReceiverAppId || traits.Channels.Contains("urn:x-cast:com.google.shaka.v2");

    private async Task TryTheControlsAsync()
    {
        await tv.PlayOutAdsAsync();
        await scout.LookAsync(Stage.Casting);
        tv.Device.Remote.Pause();
        await scout.LookAsync(Stage.CastingPaused);
        if (await page.CanReachAsync(Control.Volume))
        {
            await page.PressAsync(Control.Volume, fraction: 0.5);
            await scenario.Waiter.HappensSoonAsync(() => Task.FromResult(tv.Device.State is { Volume.Level: < 1 } or { StreamVolume.Level: < 1 }));
        }

        traits = traits with { UsesStreamVolume = tv.Device.State.StreamVolume.Level < 1, Channels = scenario.CustomChannels() };
    }
}
