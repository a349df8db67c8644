namespace CastAcceptance.FakeCast;

/// <summary>What is known about a stream.</summary>
/// <param name="Duration">In seconds: its length, or the length of its seek window if it is live.</param>
/// <param name="Category"><c>VIDEO</c>, <c>AUDIO</c> or <c>IMAGE</c>.</param>
internal sealed record MediaFacts(double? Duration = null, string? Category = null)
{
    public bool IsLive { get; init; }

    /// <summary>Whether a live stream keeps its beginning, so that its window grows and does not move.</summary>
    public bool IsGrowing { get; init; }

    public IReadOnlyList<StreamTrack> Tracks { get; init; } = [];
}
