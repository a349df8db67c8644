namespace CastAcceptance.Support;

/// <summary>The volume, whether the page controls the device's or the stream's.</summary>
internal sealed class AnyVolume(PlayerUnderTest player, Phones phones, Waiter waiter, ScenarioSkip skip)
{
    /// <summary>Has a phone change whichever volume the page controls.</summary>
    public Task SetAsync(DeviceHandle tv, double? level = null, bool? muted = null) =>
        phones.SetVolumeAsync(
            tv.Device,
            new JsonObject().With("level", level).With("muted", muted),
            player.Traits.UsesStreamVolume
        );

    /// <summary>A page that was muted may rightly mute the TV.</summary>
    public static void TurnSoundOn(DeviceHandle tv)
    {
        var state = tv.State;
        if (state.Volume.Muted)
            tv.Device.Remote.SetMuted(false);
        if (state.StreamVolume.Muted)
            tv.Device.Remote.Press("SET_VOLUME", new() { ["volume"] = new JsonObject { ["muted"] = false } });
    }

    public async Task ShouldKeepAsync(DeviceHandle tv, double level)
    {
        bool IsKept(DeviceState state) =>
            Tolerance.IsNearVolume(state.Volume.Level, level) && Tolerance.IsNearVolume(state.HeardLevel(), level);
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
        if (
            (await page.Parts.Controls.ReadSliderAsync(PlayerControl.Volume)).Count == 0
            && !player.Traits.Can(Ability.VolumeValue)
        )
        {
            throw skip(
                "controls.volume has no value that can be read. Name an element that has one, such as aria-valuenow."
            );
        }

        await page.ShouldShowVolumeAsync(
            (player.Traits.UsesStreamVolume ? tv.State.StreamVolume : tv.State.Volume).Level
        );
    }

    public Task ShouldBeMutedOnlyIfPageWasAsync(PlayerPage page, DeviceHandle tv) =>
        waiter.CheckNowAsync(
            tv.Expect("was muted, although the page was not", "Not muted", state =>
                    !state.IsSilenced() || page.Casting.VideoBefore is { Muted: true }
                )
                .With(describe: CastTv.DescribeVolume)
        );
}
