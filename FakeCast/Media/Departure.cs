namespace CastAcceptance.FakeCast;

/// <summary>What the last status about an item still says of it.</summary>
internal sealed record Departure(
    int SessionId,
    int ItemId,
    JsonObject? Media,
    double Time,
    bool HadBreaks,
    int? PreloadedItemId
)
{
    /// <summary>The break that it was left in.</summary>
    public RunningBreak? Break { get; init; }
}
