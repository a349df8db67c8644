namespace CastAcceptance.Support;

/// <summary>A device's subtitles and audio.</summary>
internal sealed class TrackChecks(DeviceHandle tv)
{
    /// <summary>With no name, no track of that type may be active.</summary>
    public Task ShouldUseTrackAsync(TrackKind kind, string? name) =>
        tv.ShouldAsync(
            tv.Expect(
                    $"did not switch its {kind.Noun}",
                    name is null ? $"No {kind.Noun}" : $"\"{name}\" {kind.Noun}",
                    state =>
                        state.PlayerState != PlayerState.Idle
                        && (
                            name is null
                                ? !kind.ActiveOn(state).Any()
                                : kind.ActiveOn(state).ToList() is [var only] && TrackKind.IsCalled(only, name)
                        ),
                    $"{kind.Noun} control",
                    "EDIT_TRACKS_INFO",
                    "LOAD"
                )
                .With(describe: state => $"{state}, with {kind.Noun}: {TrackKind.List(kind.ActiveOn(state))}")
        );

    public Task ShouldScaleSubtitlesAsync(double scale) =>
        tv.ShouldAsync(
            tv.Expect(
                    "did not resize its subtitles",
                    $"A fontScale of {Words.Number(scale)}",
                    state =>
                        JsonNode.Parse(state.TextTrackStyleJson ?? "{}")?["fontScale"] is JsonValue value
                        && value.TryGetValue(out double actual)
                        && Math.Abs(actual - scale) < 0.001,
                    "subtitle size control",
                    "EDIT_TRACKS_INFO",
                    "LOAD"
                )
                .With(describe: state => $"The style {state.TextTrackStyleJson ?? "is not set"}")
        );
}
