using System.Text.Json.Nodes;
using CastAcceptance.FakeCast;

namespace CastAcceptance.Support;

/// <summary>The volume, whether the page controls the device's or the stream's.</summary>
internal sealed class AnyVolume(PlayerUnderTest player, Waiter waiter, ScenarioSkip skip)
{
    /// <summary>Changes whichever volume the page controls.</summary>
    public void Set(DeviceHandle tv, double? level = null, bool? muted = null)
    {
        if (player.Traits.UsesStreamVolume)
            SetStreamVolume(tv, new JsonObject().With("level", level).With("muted", muted));
        else if (level is { } wanted)
            tv.Device.Remote.SetVolume(wanted);
        else
            tv.Device.Remote.SetMuted(muted == true);
    }

    /// <summary>A page that was muted may rightly mute the TV.</summary>
    public static void TurnSoundOn(DeviceHandle tv)
    {
        var state = tv.State;
        if (state.Volume.Muted)
            tv.Device.Remote.SetMuted(false);
        if (state.StreamVolume.Muted)
            SetStreamVolume(tv, new() { ["muted"] = false });
    }

    public async Task ShouldKeepAsync(DeviceHandle tv, double level)
    {
        bool IsKept(DeviceState state) =>
            Tolerance.IsNearVolume(state.Volume.Level, level)
            && Tolerance.IsNearVolume(state.Volume.Level * state.StreamVolume.Level, level);
        await waiter.SettleAsync();
        await waiter.CheckNowAsync(
            tv.Expect("was given a volume that nobody chose", $"Volume {Words.Percent(level)}", IsKept)
                .With(describe: CastTv.DescribeVolume, advise: _ =>
                    "On connecting, take the TV's level. Send a volume only when the viewer moves the control."
                )
        );
    }

    public async Task ShouldShowVolumeOfAsync(CastPage page, DeviceHandle tv)
    {
        if ((await page.Parts.Controls.ReadSliderAsync(PlayerControl.Volume)).Count == 0)
            throw skip("controls.volume has no value that can be read, such as aria-valuenow.");
        await page.ShouldShowVolumeAsync(
            (player.Traits.UsesStreamVolume ? tv.State.StreamVolume : tv.State.Volume).Level
        );
    }

    private static void SetStreamVolume(DeviceHandle tv, JsonObject volume) =>
        tv.Device.Remote.Press("SET_VOLUME", new() { ["volume"] = volume });
}
