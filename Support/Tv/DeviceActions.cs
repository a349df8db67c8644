namespace CastAcceptance.Support;

/// <summary>What happens on the TV, for whichever app and stream the page asks for.</summary>
internal sealed class DeviceActions(PlayerUnderTest player, DeviceList devices, Waiter waiter)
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
        var (time, hasAds) = (fraction * tv.Length(), CastJson.Parse(tv.State.MediaJson).Objects("breaks").Any());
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
