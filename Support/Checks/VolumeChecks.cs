namespace CastAcceptance.Support;

/// <summary>What a viewer hears. Pages set the device's volume or the stream's, so both count.</summary>
internal static class VolumeChecks
{
    public static double AudibleLevel(this DeviceState state) => state.Volume.Level * state.StreamVolume.Level;

    public static bool IsSilenced(this DeviceState state) => state.Volume.Muted || state.StreamVolume.Muted;

    public static Task ShouldHaveVolumeAsync(this DeviceHandle tv, double level) =>
        tv.ShouldAsync(
            $"did not have the volume {Words.Percent(level)}",
            $"Volume {Words.Percent(level)}",
            state => Tolerance.IsNearVolume(state.AudibleLevel(), level),
            new("volume control", "SET_VOLUME"),
            Describe
        );

    public static Task ShouldBeMutedAsync(this DeviceHandle tv, bool muted = true) =>
        tv.ShouldAsync(
            muted ? "did not mute" : "did not unmute",
            muted ? "Muted" : "Not muted",
            state => state.IsSilenced() == muted || (muted && state.AudibleLevel() == 0),
            new("mute control", "SET_VOLUME"),
            Describe
        );

    public static Task ShouldKeepVolumeAsync(this DeviceHandle tv, double level) =>
        tv.ShouldAsync(
            "was given a volume that nobody chose",
            $"Volume {Words.Percent(level)}",
            state =>
                Tolerance.IsNearVolume(state.Volume.Level, level)
                && Tolerance.IsNearVolume(state.AudibleLevel(), level),
            describe: Describe,
            advise: _ => "On connecting, take the TV's level. Send a volume only when the viewer moves the control.",
            givesUp: DeviceHandle.AtOnce
        );

    public static Task ShouldBeMutedOnlyIfPageWasAsync(this DeviceHandle tv, PlayerPage page) =>
        tv.ShouldAsync(
            "was muted, although the page was not",
            "Not muted",
            state => !state.IsSilenced() || page.Casting.VideoBefore is { Muted: true },
            describe: Describe,
            givesUp: DeviceHandle.AtOnce
        );

    public static Task ShouldShowVolumeAsync(this PlayerPage page, double level) =>
        page.Expect.ShouldAsync(
            "did not follow the volume",
            $"controls.volume at {Words.Percent(level)}",
            () => page.Controls.LookForAsync(PlayerControl.Volume),
            found => found.Any(element => element.StandsAt(level)),
            found =>
                found is [{ Fraction: { } shown }, ..] ? Words.Percent(shown)
                : found is [{ Visible: true, Fills: [_, ..] }, ..] ? "a slider whose fill ends elsewhere"
                : ElementView.Describe(found)
        );

    public static async Task ShouldShowVolumeOfAsync(this PlayerPage page, DeviceHandle tv)
    {
        var abilities = page.Player.Abilities;
        var hasValue = await page.Controls.ReadSliderAsync(PlayerControl.Volume) is [_, ..];
        if (!hasValue && !abilities.Can(Ability.VolumeValue))
        {
            throw page.Waiter.Skip(
                "controls.volume has no value that can be read. Name an element that has one, such as aria-valuenow."
            );
        }

        await page.ShouldShowVolumeAsync((abilities.UsesStreamVolume ? tv.State.StreamVolume : tv.State.Volume).Level);
    }

    // A page may mute its video and let it run. One that was muted all along has done nothing.
    public static Task ShouldBeSilentAsync(this PlayerPage page) =>
        page.VideoShouldAsync(
            "did not fall silent",
            "No video playing aloud",
            all => !all.Any(media => media.IsRunning && (!media.Muted || page.Casting.VideoBefore?.Muted == true)),
            "The page and the TV would both be heard. Pause the local video when casting starts."
        );

    public static Task ShouldHaveItsSoundBackAsync(this PlayerPage page) =>
        page.VideoShouldAsync(
            "left its own video muted",
            "Sound, unless it was muted before casting",
            all => all is [{ Muted: false }, ..] || page.Casting.VideoBefore?.Muted == true,
            "If the page mutes its video while casting, unmute it when the session ends."
        );

    private static string Describe(DeviceState state) =>
        $"Device volume {Describe(state.Volume)}, stream volume {Describe(state.StreamVolume)}";

    private static string Describe(VolumeState volume) =>
        Words.Percent(volume.Level) + (volume.Muted ? " (muted)" : "");
}
