using System.Runtime.CompilerServices;

namespace CastAcceptance.Support;

/// <summary>
/// What a device is expected to do. Each check waits up to <c>Waiting:CheckSeconds</c>, and otherwise fails the
/// scenario with the device's state and the recent traffic.
/// </summary>
public sealed class CastTv
{
    private readonly DeviceHandle tv;

    internal CastTv(DeviceHandle tv) => this.tv = tv;

    /// <summary>The fake itself: its state, its remote control and its faults.</summary>
    public FakeChromecast Device => tv.Device;

    /// <summary>Expects any state.</summary>
    /// <param name="expected">The condition in words. The default is its source text.</param>
    public Task ShouldReachAsync(
        Func<DeviceState, bool> condition,
        [CallerArgumentExpression(nameof(condition))] string expected = ""
    ) => tv.ShouldAsync("did not reach the state", expected, condition);

    /// <summary>Expects it to play anything or, given a title, that programme and no ad.</summary>
    public Task ShouldPlayAsync(string? title = null) => tv.ShouldPlayAsync(title);

    /// <summary>Expects it to be paused.</summary>
    public Task ShouldBePausedAsync() => tv.ShouldBePausedAsync();

    /// <summary>Expects it to have no media, with its app still open.</summary>
    public Task ShouldBeIdleAsync() => tv.ShouldBeIdleAsync();

    /// <summary>Expects it to be back on its home screen.</summary>
    public Task ShouldHaveNoAppAsync() => tv.ShouldHaveNoAppAsync();

    /// <summary>Expects a position, to within two seconds and the time for which the page may have played.</summary>
    public Task ShouldBeAtAsync(TimeSpan position) => tv.ShouldBeAtAsync(position);

    /// <summary>Expects a level from 0 to 1. Pages set the device's volume or the stream's, so this is their product.</summary>
    public Task ShouldHaveVolumeAsync(double level) => tv.ShouldHaveVolumeAsync(level);

    /// <summary>Expects the device or the stream to be muted, or else neither.</summary>
    public Task ShouldBeMutedAsync(bool muted = true) => tv.ShouldBeMutedAsync(muted);
}
