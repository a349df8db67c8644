using System.Text.Json.Nodes;
using CastAcceptance.FakeCast;

namespace CastAcceptance.Support;

/// <summary>What happens on the TV, for any programme: whatever its length, its ads, and the volume that its page uses.</summary>
internal static class DeviceActions
{
    private const int MostAds = 20;
    private const string SampleAd = "https://ads.test/sample.mp4";

    public static async Task AwaitPlayingAsync(this DeviceWatch tv)
    {
        var scenario = tv.Scenario;
        bool IsLoaded(DeviceState state) => state.PlayerState == PlayerState.Playing || (scenario.IsAboutAnyPlayer && state.PlayerState == PlayerState.Paused);
        await scenario.Waiter.PrepareAsync(tv.Expect("did not start playing", "Playing", IsLoaded, "player", "LOAD", "QUEUE_LOAD"));
        await scenario.SettleAsync();

        // A page that hands over paused fails the scenario about that. The others can still tell more.
        if (!await scenario.Waiter.HappensSoonAsync(() => Task.FromResult(tv.Device.State.PlayerState != PlayerState.Paused))) tv.Device.Remote.Play();
    }

    public static async Task PlayOutAdsAsync(this DeviceWatch tv)
    {
        for (var count = 0; count < MostAds && tv.Device.State.AdBreak is { } ad; count++) await tv.Scenario.Network.AdvanceAsync(ad.Duration - ad.Position);
    }

    /// <summary>The position at a fraction of the programme.</summary>
    public static TimeSpan Along(this DeviceWatch tv, double fraction) =>
        fraction * (tv.Device.State.Duration ?? throw tv.Scenario.Skip("The TV cannot tell how long the programme is."));

    public static async Task SeekAlongAsync(this DeviceWatch tv, double fraction)
    {
        tv.Device.Remote.Seek(tv.Along(fraction));
        await tv.PlayOutAdsAsync();
    }

    /// <summary>Ends the session once the page has dealt with its load, unless the page has ended it.</summary>
    public static async Task EndSessionAsync(this DeviceWatch tv)
    {
        await tv.Scenario.Waiter.PrepareAsync(tv.Expect("was sent nothing", "A load", _ => tv.Loads().Any()));
        await tv.Scenario.SettleAsync();
        if (tv.Device.State.App is not null) tv.Device.Remote.CloseApp();
    }

    /// <summary>Changes whichever volume the page controls.</summary>
    public static void SetSound(this DeviceWatch tv, double? level = null, bool? muted = null)
    {
        if (tv.Scenario.Traits.UsesStreamVolume) tv.SetStreamVolume(new JsonObject().With("level", level).With("muted", muted));
        else if (level is { } wanted) tv.Device.Remote.SetVolume(wanted);
        else tv.Device.Remote.SetMuted(muted == true);
    }

    /// <summary>A page that was muted may rightly mute the TV.</summary>
    public static void TurnSoundOn(this DeviceWatch tv)
    {
        var state = tv.Device.State;
        if (state.Volume.Muted) tv.Device.Remote.SetMuted(false);
        if (state.StreamVolume.Muted) tv.SetStreamVolume(new() { ["muted"] = false });
    }

    public static void RefusePlayersApp(this DeviceWatch tv) => tv.Device.SetAppAvailable(tv.Scenario.Traits.AppId, false);

    /// <summary>Has the receiver put an ad before whatever it is sent, as receivers that insert ads do.</summary>
    public static void InsertPreRoll(this CastScenario scenario, TimeSpan skippableAfter)
    {
        var length = skippableAfter * 3;
        scenario.Network.Media.Declare(SampleAd, length);
        scenario.Network.Apps.StandInFor(scenario.Traits.AppId).InterceptLoad((load, _) =>
        {
            load.Media["breaks"] = new JsonArray(new JsonObject { ["id"] = "pre-roll", ["position"] = 0, ["breakClipIds"] = new JsonArray("ad") });
            load.Media["breakClips"] = new JsonArray(new JsonObject
            {
                ["id"] = "ad",
                ["contentId"] = SampleAd,
                ["contentType"] = "video/mp4",
                ["duration"] = length.TotalSeconds,
                ["whenSkippable"] = skippableAfter.TotalSeconds,
            });
            load.Json["currentTime"] = 0;
            return Task.CompletedTask;
        });
    }

    private static void SetStreamVolume(this DeviceWatch tv, JsonObject volume) => tv.Device.Remote.Press("SET_VOLUME", new() { ["volume"] = volume });
}
