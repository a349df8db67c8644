namespace CastAcceptance.Support;

/// <summary>Makes the exception with which the test framework skips the rest of a scenario. Throw the result.</summary>
internal delegate Exception ScenarioSkip(string reason, CauseKind? cause = null);
