namespace CastAcceptance.FakeCast;

/// <summary>One message crossing one boundary.</summary>
internal sealed record Hop(
    Boundary Boundary,
    string From,
    string To,
    string? Device = null,
    string? Namespace = null,
    string? Type = null,
    string? Payload = null
);
