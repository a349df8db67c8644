using System.Runtime.CompilerServices;

namespace CastAcceptance.Support;

/// <summary>
/// What a device is expected to do. Each check waits up to <c>Waiting:CheckSeconds</c>, and otherwise fails the
/// scenario with the device's state and the recent traffic.
/// </summary>
public sealed class CastTv
{
    private readonly DeviceHandle tv;
    private readonly Tolerance tolerance;

    internal CastTv(DeviceHandle tv, Tolerance tolerance) => (this.tv, this.tolerance) = (tv, tolerance);

    /// <summary>The fake itself: its state, its remote control and its faults.</summary>
    public FakeChromecast Device => tv.Device;

    internal DeviceHandle Handle => tv;

    internal MediaChecks Media => new(tv);

    internal TrackChecks Tracks => new(tv);

    internal QueueChecks Queue => new(tv);

    internal TrafficChecks Traffic => new(tv);

    /// <summary>Expects any state.</summary>
    /// <param name="condition">What the state should satisfy.</param>
    /// <param name="expected">The condition in words. The default is its source text.</param>
    public Task ShouldReachAsync(
        Func<DeviceState, bool> condition,
        [CallerArgumentExpression(nameof(condition))] string expected = ""
    ) => tv.ShouldAsync(tv.Expect("did not reach the state", expected, condition));

    /// <summary>Expects it to play anything or, given a title, that programme and no ad.</summary>
    public Task ShouldPlayAsync(string? title = null) =>
        tv.ShouldAsync(
            title is null
                ? tv.ExpectPlaying("did not play", state => state.PlayerState == PlayerState.Playing)
                : tv.Expect(
                    $"did not play \"{title}\"",
                    $"Playing \"{title}\"",
                    state => state is { PlayerState: PlayerState.Playing, AdBreak: null } && state.Title == title,
                    "player",
                    ["LOAD", "QUEUE_LOAD", "QUEUE_UPDATE", "QUEUE_REMOVE", "PLAY", "SKIP_AD"]
                )
        );

    /// <summary>Expects it to be paused.</summary>
    public Task ShouldBePausedAsync() =>
        tv.ShouldAsync(
            tv.Expect(
                "did not pause",
                "Paused",
                state => state.PlayerState == PlayerState.Paused,
                "pause control",
                "PAUSE",
                "LOAD"
            )
        );

    /// <summary>Expects it to have no media, with its app still open.</summary>
    public Task ShouldBeIdleAsync() =>
        tv.ShouldAsync(
            tv.Expect("did not go idle", "Idle, with its app still open", state =>
                state is { App: not null, PlayerState: PlayerState.Idle, IsLoading: false }
            )
        );

    /// <summary>Expects it to be back on its home screen.</summary>
    public Task ShouldHaveNoAppAsync() =>
        tv.ShouldAsync(tv.Expect("did not go back to its home screen", "No app running", state => state.App is null));

    /// <summary>Expects a position, to within two seconds and the time for which the page may have played.</summary>
    public Task ShouldBeAtAsync(TimeSpan position) => ShouldBeNearAsync(position, TimeSpan.Zero);

    /// <summary>
    /// Expects a level from 0 to 1. Pages set the device's volume or the stream's, so this is their product.
    /// </summary>
    public Task ShouldHaveVolumeAsync(double level) =>
        tv.ShouldAsync(
            tv.Expect(
                    $"did not have the volume {Words.Percent(level)}",
                    $"Volume {Words.Percent(level)}",
                    state => Tolerance.IsNearVolume(state.HeardLevel(), level),
                    "volume control",
                    "SET_VOLUME"
                )
                .With(describe: DescribeVolume)
        );

    /// <summary>Expects the device or the stream to be muted, or else neither.</summary>
    public Task ShouldBeMutedAsync(bool muted = true) =>
        tv.ShouldAsync(
            tv.Expect(
                    muted ? "did not mute" : "did not unmute",
                    muted ? "Muted" : "Not muted",
                    state => state.IsSilenced() == muted,
                    "mute control",
                    "SET_VOLUME"
                )
                .With(describe: DescribeVolume)
        );

    internal Task ShouldBeNearAsync(TimeSpan position, TimeSpan extra)
    {
        var isNear = tolerance.Near(position, extra);
        var expectation = tv.Expect(
            $"did not reach {Words.Time(position)}",
            $"At {Words.Time(position)}",
            state => state.PlayerState != PlayerState.Idle && isNear(state.Position),
            "seek control",
            ["SEEK", "LOAD"]
        );
        return tv.ShouldAsync(expectation.With(advise: state => expectation.Advise!(state) ?? HandOverAdvice(state)));
    }

    internal static string DescribeVolume(DeviceState state) =>
        $"Device volume {Describe(state.Volume)}, stream volume {Describe(state.StreamVolume)}";

    private static string Describe(VolumeState volume) =>
        Words.Percent(volume.Level) + (volume.Muted ? " (muted)" : "");

    private string? HandOverAdvice(DeviceState state) =>
        tv.Requests("LOAD").Any() && !tv.Requests("SEEK").Any()
            ? $"The media was loaded and never sought, and stands at {Words.Time(state.Position)}. "
                + $"Check that the load request's currentTime is the page's position."
            : null;
}
