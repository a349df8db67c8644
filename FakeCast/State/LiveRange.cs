namespace CastAcceptance.FakeCast;

/// <summary>The part of a live stream that can be played.</summary>
/// <param name="Start">The earliest position.</param>
/// <param name="End">The live edge.</param>
/// <param name="IsMovingWindow">Whether the start moves with the edge.</param>
public sealed record LiveRange(TimeSpan Start, TimeSpan End, bool IsMovingWindow);
