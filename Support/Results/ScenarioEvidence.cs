namespace CastAcceptance.Support;

/// <summary>What is kept of a failed scenario.</summary>
internal sealed record ScenarioEvidence(
    IReadOnlyList<Screenshot> Screenshots,
    IReadOnlyList<string> PageLog,
    IReadOnlyList<string> StubRequests,
    IReadOnlyList<TimelineEntry> Timeline
)
{
    /// <summary>The address of the first page, if it opened.</summary>
    public string? Url { get; init; }
}
