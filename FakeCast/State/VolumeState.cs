namespace CastAcceptance.FakeCast;

/// <summary>A volume.</summary>
/// <param name="Level">From 0 to 1.</param>
/// <param name="Muted">Whether it is silent, whatever the level.</param>
public sealed record VolumeState(double Level, bool Muted);
