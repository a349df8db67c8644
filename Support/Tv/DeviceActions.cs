namespace CastAcceptance.Support;

/// <summary>What happens on the TV, for whichever app and stream the page asks for.</summary>
internal sealed class DeviceActions(PlayerUnderTest player, DeviceList devices, Viewers viewers, Waiter waiter)
{
    private const string SampleAd = "https://ads.test/sample.mp4";

    /// <summary>Ends the session once the page has dealt with its load, unless the page has ended it.</summary>
    public async Task EndSessionAsync(DeviceHandle tv)
    {
        await tv.AwaitAsync("was sent nothing", "A load", _ => tv.HasBeenSentMedia || tv.Hosted?.Starts > 0);
        await waiter.SettleAsync();
        if (tv.State.App is not null)
            tv.Device.Remote.CloseApp();
    }

    /// <summary>A page may know the end only by the SDK's clock, which ticks each second, coming near it.</summary>
    public async Task FinishAsync(DeviceHandle tv)
    {
        const int LastTicks = 2;

        // A fault that a step has set is meant for the status of the end, and not for one before it.
        var isFaulted = devices.Network.Faults.Rules.Any(rule => rule.Filter.Type is null or "MEDIA_STATUS");
        if (tv is { Hosted: null, State: { PlayerState: PlayerState.Playing, Duration: not null } } && !isFaulted)
        {
            tv.Device.Remote.NearEnd(LastTicks + 0.5);
            await waiter.SettleAsync();
            var programme = tv.Player.Programme;
            for (var tick = 0; tick < LastTicks; tick++)
                await Task.WhenAll(viewers.Pages.Select(page => page.Clock.PaceAsync()));

            // A page may go on to its next programme just before the end.
            if (tv.State.PlayerState == PlayerState.Idle || tv.Player.Programme != programme)
                return;
        }

        await tv.Player.FinishAsync();
    }

    public void RefusePlayersApp(DeviceHandle tv) => tv.Device.SetAppAvailable(player.Abilities.AppId, false);

    public void DeclareLiveWindow(TimeSpan window) =>
        devices.Network.Media.Declare(
            player.Abilities.LiveUrl ?? throw waiter.Skip("The programme is not live."),
            new MediaDeclaration { LiveWindow = window }
        );

    /// <summary>A page that was muted may rightly mute the TV.</summary>
    public static async Task TurnSoundOnAsync(DeviceHandle tv)
    {
        if (tv.State.Volume.Muted)
            tv.Device.Remote.SetMuted(false);
        if (tv.State.StreamVolume.Muted)
            await tv.Player.PressAsync(RemoteKey.Volume(muted: false));
    }

    public static async Task SeekAsync(DeviceHandle tv, TimeSpan position)
    {
        tv.Tolerance.SoughtExactly();
        await tv.Player.PressAsync(RemoteKey.Seek(position));
    }

    public static async Task SeekAlongAsync(DeviceHandle tv, double fraction)
    {
        await SeekAsync(tv, fraction * tv.Length());
        await tv.PlayOutAdsAsync();
    }

    /// <summary>The same time goes by in the page and on the TV.</summary>
    public async Task PlayOnAsync(PlayerPage page, DeviceHandle tv, double fraction)
    {
        var (time, hasAds) = (fraction * tv.Length(), tv.State.HasAdBreaks);
        // The TV reports where a jump in time has left it. A real one says nothing while it merely plays.
        var silence = hasAds ? null : devices.Network.Faults.Drop(new("MEDIA_STATUS"));
        if (!hasAds)
            await page.Clock.SkipAsync(time);
        await tv.PassAsync(time);
        await tv.Player.CatchUpAsync();
        silence?.Remove();
        await tv.PlayOutAdsAsync();
    }

    /// <summary>Has the receiver put an ad before whatever it is sent, as receivers that insert ads do.</summary>
    public void InsertPreRoll(TimeSpan skippableAfter)
    {
        var length = skippableAfter * 3;
        var clip = CastJson
            .Parse($$"""{ "id": "ad", "contentId": "{{SampleAd}}", "contentType": "video/mp4" }""")!
            .With("duration", length.TotalSeconds)
            .With("whenSkippable", skippableAfter.TotalSeconds);
        devices.Network.Media.Declare(SampleAd, length);
        var app = player.Abilities.HasReceiver ? null : devices.Network.Apps.StandInFor(player.Abilities.AppId);
        (
            app ?? throw waiter.Skip("An ad cannot be put into your own receiver. Run this without -Receiver.")
        ).InterceptLoad(Insert);

        Task Insert(LoadRequest load, CancellationToken _)
        {
            load.Media["breaks"] = JsonNode.Parse("""[{ "id": "pre-roll", "position": 0, "breakClipIds": ["ad"] }]""");
            load.Media["breakClips"] = new JsonArray(clip.Copy());
            load.Json["currentTime"] = 0;
            return Task.CompletedTask;
        }
    }
}
