using System.Text.Json.Nodes;
using CastAcceptance.FakeCast;

namespace CastAcceptance.Support;

/// <summary>A device's volume and tracks.</summary>
internal static class DeviceSoundChecks
{
    // Pages set either the device's volume or the stream's. The viewer hears their product.
    public static Task ShouldHaveVolumeAsync(this DeviceWatch tv, double level) => tv.ShouldAsync(tv.Expect(
        $"did not have the volume {Words.Percent(level)}",
        $"Volume {Words.Percent(level)}",
        state => Tolerance.IsNearVolume(state.Volume.Level * state.StreamVolume.Level, level),
        "volume control",
        "SET_VOLUME")
        .Describing(DescribeVolume));

    public static Task ShouldBeMutedAsync(this DeviceWatch tv, bool muted) => tv.ShouldAsync(tv.Expect(
        muted ? "did not mute" : "did not unmute",
        muted ? "Muted" : "Not muted",
        state => (state.Volume.Muted || state.StreamVolume.Muted) == muted,
        "mute control",
        "SET_VOLUME")
        .Describing(DescribeVolume));

    /// <summary>With no name, no track of that type may be active.</summary>
    public static Task ShouldUseTrackAsync(this DeviceWatch tv, TrackKind kind, string? name) => tv.ShouldAsync(tv.Expect(
        $"did not switch its {kind.Noun}",
        name is null ? $"No {kind.Noun}" : $"\"{name}\" {kind.Noun}",
        state => state.PlayerState != PlayerState.Idle
            && (name is null ? !kind.ActiveOn(state).Any() : kind.ActiveOn(state).ToList() is [var only] && TrackKind.IsCalled(only, name)),
        $"{kind.Noun} control",
        "EDIT_TRACKS_INFO", "LOAD")
        .Describing(state => $"{state}, with {kind.Noun}: {Words.List(kind.ActiveOn(state).Select(track => track.Name ?? track.Language))}"));

    public static Task ShouldScaleSubtitlesAsync(this DeviceWatch tv, double scale) => tv.ShouldAsync(tv.Expect(
        "did not resize its subtitles",
        $"A fontScale of {Words.Number(scale)}",
        state => JsonNode.Parse(state.TextTrackStyleJson ?? "{}")?["fontScale"] is JsonValue value && value.TryGetValue(out double actual) && Math.Abs(actual - scale) < 0.001,
        "subtitle size control",
        "EDIT_TRACKS_INFO", "LOAD")
        .Describing(state => $"The style {state.TextTrackStyleJson ?? "is not set"}"));

    private static string DescribeVolume(DeviceState state) => $"Device volume {Describe(state.Volume)}, stream volume {Describe(state.StreamVolume)}";

    private static string Describe(VolumeState volume) => Words.Percent(volume.Level) + (volume.Muted ? " (muted)" : "");
}
