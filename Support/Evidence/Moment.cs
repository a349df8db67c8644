namespace CastAcceptance.Support;

/// <summary>Every screen of a scenario at one time.</summary>
internal sealed record Moment(
    IReadOnlyList<(OpenPage Page, Photo Photo)> Pages,
    IReadOnlyList<(string Name, DeviceState State)> Tvs
);

/// <summary>Where a press landed, from the corner of its document.</summary>
internal sealed record PressedPoint(Frame Frame, Point Point);
