namespace CastAcceptance.FakeCast;

/// <summary>A track of the loaded media.</summary>
/// <param name="Id">Its <c>trackId</c>.</param>
/// <param name="Type"><c>TEXT</c>, <c>AUDIO</c> or <c>VIDEO</c>.</param>
/// <param name="Name">Its label.</param>
/// <param name="Url">Its <c>trackContentId</c>.</param>
public sealed record TrackState(int Id, string Type, string? Name, string? Language, string? Url, bool IsActive);
