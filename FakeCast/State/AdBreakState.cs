namespace CastAcceptance.FakeCast;

/// <summary>The ad that is on the screen.</summary>
/// <param name="BreakId">The id of its break.</param>
/// <param name="ClipId">The id of the clip.</param>
/// <param name="Position">The position in the clip.</param>
/// <param name="CanSkip">Whether it can be skipped now.</param>
public sealed record AdBreakState(
    string BreakId,
    string ClipId,
    string? Title,
    TimeSpan Position,
    TimeSpan Duration,
    bool CanSkip
);
