namespace CastAcceptance.Support;

/// <summary>Makes the exception with which the test framework skips a test.</summary>
internal delegate Exception ScenarioSkip(string reason);
