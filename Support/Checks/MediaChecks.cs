namespace CastAcceptance.Support;

/// <summary>What kind of media a device plays, and how.</summary>
internal sealed class MediaChecks(DeviceHandle tv)
{
    private static readonly TimeSpan LiveEdge = TimeSpan.FromSeconds(15);

    public Task ShouldPlayAtRateAsync(double rate) =>
        tv.ShouldAsync(
            tv.Expect(
                    "did not change speed",
                    $"{Words.Number(rate)} times normal speed",
                    state => Math.Abs(state.PlaybackRate - rate) < 0.001,
                    "speed control",
                    "SET_PLAYBACK_RATE"
                )
                .With(describe: state => $"{state}, at {Words.Number(state.PlaybackRate)} times normal speed")
        );

    public Task ShouldNotPlayAsync() =>
        tv.ShouldAsync(
            tv.Expect("started to play", "Paused, or idle", state =>
                    state is { IsLoading: false, PlayerState: PlayerState.Paused or PlayerState.Idle }
                )
                .With(givesUp: state => state.PlayerState == PlayerState.Playing)
        );

    public Task ShouldPlayAdAsync() =>
        tv.ShouldAsync(tv.Expect("did not start an ad", "An ad break", state => state.AdBreak is not null));

    /// <summary>Zero stands for the live edge, which devices keep some seconds clear of.</summary>
    public Task ShouldBeBehindLiveAsync(TimeSpan behind) =>
        tv.ShouldAsync(
            tv.Expect(
                    behind == TimeSpan.Zero ? "did not reach the live edge" : "did not fall behind live",
                    behind == TimeSpan.Zero ? "At the live edge" : $"{Words.Time(behind)} behind live",
                    state =>
                        state.LiveRange is { } range && (range.End - state.Position - behind).Duration() <= LiveEdge
                )
                .With(describe: state =>
                    state.LiveRange is { } range
                        ? $"{state}, {Words.Time(range.End - state.Position)} behind live"
                        : $"{state}, which is not live"
                )
        );

    public Task ShouldHaveContentTypeAsync(string type) =>
        tv.ShouldAsync(
            tv.Expect($"was not sent a stream of the type {type}", type, state =>
                    type.Equals(state.ContentType, StringComparison.OrdinalIgnoreCase)
                )
                .With(describe: state => $"{state}, of the type {state.ContentType ?? "(none)"}")
        );

    public Task ShouldFailLoadAsync(string cause) =>
        tv.ShouldAsync(
            tv.Expect("did not refuse the media", $"A failed load that mentions \"{cause}\"", state =>
                state.LastLoadFailure?.Contains(cause, StringComparison.OrdinalIgnoreCase) == true
            )
        );

    public Task ShouldHaveStatusTextAsync(string text) =>
        tv.ShouldAsync(
            tv.Expect("did not change its status text", $"\"{text}\"", state => state.App?.StatusText == text)
                .With(describe: state => state.App is { } app ? $"\"{app.StatusText}\"" : state.ToString())
        );
}
