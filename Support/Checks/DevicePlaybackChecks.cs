using CastAcceptance.FakeCast;

namespace CastAcceptance.Support;

/// <summary>What a device plays, and where it has got to.</summary>
internal static class DevicePlaybackChecks
{
    private static readonly TimeSpan LiveEdge = TimeSpan.FromSeconds(15);

    public static Task ShouldPlayAsync(this DeviceWatch tv) => tv.ShouldAsync(
        tv.Expect("did not play", "Playing", state => state.PlayerState == PlayerState.Playing, "play control", "PLAY", "LOAD", "QUEUE_LOAD"));

    public static Task ShouldPlayAsync(this DeviceWatch tv, string title) => tv.ShouldAsync(tv.Expect(
        $"did not play \"{title}\"",
        $"Playing \"{title}\"",
        state => state is { PlayerState: PlayerState.Playing, AdBreak: null } && state.Title == title,
        "player",
        "LOAD", "QUEUE_LOAD", "QUEUE_UPDATE", "QUEUE_REMOVE", "PLAY", "SKIP_AD"));

    public static Task ShouldBePausedAsync(this DeviceWatch tv) => tv.ShouldAsync(
        tv.Expect("did not pause", "Paused", state => state.PlayerState == PlayerState.Paused, "pause control", "PAUSE", "LOAD"));

    public static Task ShouldBeIdleAsync(this DeviceWatch tv) => tv.ShouldAsync(tv.Expect(
        "did not go idle", "Idle, with its app still open", state => state is { App: not null, PlayerState: PlayerState.Idle, IsLoading: false }));

    public static Task ShouldHaveNoAppAsync(this DeviceWatch tv) => tv.ShouldAsync(
        tv.Expect("did not go back to its home screen", "No app running", state => state.App is null));

    public static Task ShouldBeAtAsync(this DeviceWatch tv, TimeSpan position)
    {
        var expectation = tv.Expect(
            $"did not reach {Words.Time(position)}",
            $"At {Words.Time(position)}",
            state => state.PlayerState != PlayerState.Idle && tv.Scenario.Tolerance.IsNearPosition(state.Position, position),
            "seek control",
            "SEEK", "LOAD");
        return tv.ShouldAsync(expectation with { Advise = state => expectation.Advise!(state) ?? HandOverAdvice(tv, state) });
    }

    public static Task ShouldPlayAtRateAsync(this DeviceWatch tv, double rate) => tv.ShouldAsync(tv.Expect(
        "did not change speed", $"{Words.Number(rate)} times normal speed", state => Math.Abs(state.PlaybackRate - rate) < 0.001, "speed control", "SET_PLAYBACK_RATE")
        .Describing(state => $"{state}, at {Words.Number(state.PlaybackRate)} times normal speed"));

    public static Task ShouldPlayAdAsync(this DeviceWatch tv) => tv.ShouldAsync(
        tv.Expect("did not start an ad", "An ad break", state => state.AdBreak is not null));

    /// <summary>Zero stands for the live edge, which devices keep some seconds clear of.</summary>
    public static Task ShouldBeBehindLiveAsync(this DeviceWatch tv, TimeSpan behind) => tv.ShouldAsync(tv.Expect(
        behind == TimeSpan.Zero ? "did not reach the live edge" : "did not fall behind live",
        behind == TimeSpan.Zero ? "At the live edge" : $"{Words.Time(behind)} behind live",
        state => state.LiveRange is { } range && (range.End - state.Position - behind).Duration() <= LiveEdge)
        .Describing(state => state.LiveRange is { } range ? $"{state}, {Words.Time(range.End - state.Position)} behind live" : $"{state}, which is not live"));

    public static Task ShouldHaveContentTypeAsync(this DeviceWatch tv, string type) => tv.ShouldAsync(tv.Expect(
        $"was not sent a stream of the type {type}", type, state => type.Equals(state.ContentType, StringComparison.OrdinalIgnoreCase))
        .Describing(state => $"{state}, of the type {state.ContentType ?? "(none)"}"));

    public static Task ShouldFailLoadAsync(this DeviceWatch tv, string cause) => tv.ShouldAsync(tv.Expect(
        "did not refuse the media", $"A failed load that mentions \"{cause}\"", state => state.LastLoadFailure?.Contains(cause, StringComparison.OrdinalIgnoreCase) == true));

    private static string? HandOverAdvice(DeviceWatch tv, DeviceState state) => tv.Requests("LOAD").Any() && !tv.Requests("SEEK").Any()
        ? $"The media was loaded and never sought, and stands at {Words.Time(state.Position)}. Check that the load request's currentTime is the page's position."
        : null;
}
