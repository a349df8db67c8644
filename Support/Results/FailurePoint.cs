namespace CastAcceptance.Support;

/// <summary>Where and how a scenario failed. A profile pins a known failure to one of these.</summary>
/// <param name="Step">The step. Null in a pin that holds for any.</param>
/// <param name="Cause">The failure's first line.</param>
/// <param name="Tv">What the TV was doing. Null if it ran no app, and in a pin that does not say.</param>
internal sealed record FailurePoint(string? Step, string Cause, string? Tv)
{
    public const string SessionLost = "session lost";

    public static IReadOnlyList<string> TvStates { get; } = ["playing", "paused", "idle", SessionLost];

    /// <summary>Whether the step is a Given, or one of the background.</summary>
    public bool IsSetUp { get; init; }
}
