namespace CastAcceptance.Support;

/// <summary>What happens on the TV, for whichever app and stream the page asks for.</summary>
internal sealed class DeviceActions(PlayerUnderTest player, DeviceList devices, Waiter waiter, ScenarioSkip skip)
{
    private const string SampleAd = "https://ads.test/sample.mp4";

    /// <summary>Ends the session once the page has dealt with its load, unless the page has ended it.</summary>
    public async Task EndSessionAsync(DeviceHandle tv)
    {
        await waiter.PrepareAsync(tv.Expect("was sent nothing", "A load", _ => tv.Loads.Any()));
        await waiter.SettleAsync();
        if (tv.State.App is not null)
            tv.Device.Remote.CloseApp();
    }

    public void RefusePlayersApp(DeviceHandle tv) => tv.Device.SetAppAvailable(player.Traits.AppId, false);

    public void DeclareLiveWindow(TimeSpan window) =>
        devices.Network.Media.Declare(
            player.Traits.LiveUrl ?? throw skip("The programme is not live."),
            new MediaDeclaration { LiveWindow = window }
        );

    /// <summary>Has the receiver put an ad before whatever it is sent, as receivers that insert ads do.</summary>
    public void InsertPreRoll(TimeSpan skippableAfter)
    {
        var length = skippableAfter * 3;
        devices.Network.Media.Declare(SampleAd, length);
        devices
            .Network.Apps.StandInFor(player.Traits.AppId)
            .InterceptLoad(
                (load, _) =>
                {
                    load.Media["breaks"] = new JsonArray(
                        new JsonObject
                        {
                            ["id"] = "pre-roll",
                            ["position"] = 0,
                            ["breakClipIds"] = new JsonArray("ad"),
                        }
                    );
                    load.Media["breakClips"] = new JsonArray(
                        new JsonObject
                        {
                            ["id"] = "ad",
                            ["contentId"] = SampleAd,
                            ["contentType"] = "video/mp4",
                            ["duration"] = length.TotalSeconds,
                            ["whenSkippable"] = skippableAfter.TotalSeconds,
                        }
                    );
                    load.Json["currentTime"] = 0;
                    return Task.CompletedTask;
                }
            );
    }
}
