namespace CastAcceptance.FakeCast;

/// <summary>One ad of a break.</summary>
internal sealed record AdClip(string Id, string? Title, double Duration, double? WhenSkippable, MediaFailure? Failure);
