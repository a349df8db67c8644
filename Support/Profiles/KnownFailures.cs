namespace CastAcceptance.Support;

/// <summary>Scenarios that a profile expects to fail. They still run, so that the list cannot outlive the bug.</summary>
internal static class KnownFailures
{
    /// <summary>The reason, which may be empty, or null if the scenario is expected to pass.</summary>
    public static string? ReasonFor(PlayerProfile profile, string title) =>
        ScenarioTitles.ReasonIn(profile.KnownFailures, title);

    public static string SkipReason(string reason, string failure) =>
        $"Known failure{(reason.Length > 0 ? $": {reason}" : ".")}\n{failure}";

    public static string Outdated(PlayerProfile profile) =>
        $"This scenario passes, but knownFailures lists it. Take it out of {profile.File}.";
}
