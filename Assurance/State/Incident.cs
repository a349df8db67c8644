namespace CastAcceptance.Assurance;

/// <summary>A scenario, or the check itself, that has failed during an incident.</summary>
/// <param name="Key">Its feature and title.</param>
internal sealed record Problem(string Key, DateTimeOffset Since, bool IsOpen = true)
{
    /// <summary>Those that people have been told of, the latest last. The first releases stored none.</summary>
    public IReadOnlyList<string> Causes { get; init; } = [];
}

/// <summary>The time from a first failure until everything that failed has passed again.</summary>
/// <param name="ThreadId">The Message-Id of its first mail.</param>
/// <param name="Headline">What that mail said had failed.</param>
/// <param name="Problems">All that people have been told of. One that passes stays here, so that flapping is not
/// news.</param>
internal sealed record Incident(
    string ThreadId,
    string Headline,
    DateTimeOffset Since,
    DateTimeOffset LastTold,
    IReadOnlyList<Problem> Problems
);
