namespace CastAcceptance.Support;

/// <summary>Scenarios that a profile expects to fail. They still run, so that the list cannot outlive the bug.</summary>
internal static class KnownFailures
{
    public const string Heading = "Known failure";

    /// <summary>The reason, which may be empty, or null if the scenario is expected to pass.</summary>
    public static string? ReasonFor(PlayerProfile profile, string title) =>
        profile.KnownFailures.Where(entry => Names(entry.Key, title)).Select(entry => entry.Value).FirstOrDefault();

    public static string Excuse(string reason, string failure) => $"{Heading}{(reason.Length > 0 ? $": {reason}" : ".")}\n{failure}";

    public static string Outdated(PlayerProfile profile) => $"This scenario passes, but knownFailures lists it. Take it out of {profile.File}.";

    /// <exception cref="SetupException">An entry names no scenario.</exception>
    public static void Check(PlayerProfile profile, IReadOnlyList<PlannedScenario> plan)
    {
        if (plan.Count > 0 && profile.KnownFailures.Keys.FirstOrDefault(entry => !plan.Any(scenario => Names(entry, scenario.Title))) is { } stray)
        {
            var nearest = Spelling.Nearest(stray, plan.Select(scenario => scenario.Title));
            throw new SetupException($"{profile.File}: knownFailures names no scenario with \"{stray}\". Did you mean \"{nearest}\"?");
        }
    }

    // The console writes "Feature: title", which people paste.
    private static bool Names(string entry, string title) =>
        entry.Equals(title, StringComparison.OrdinalIgnoreCase) || entry.EndsWith($": {title}", StringComparison.OrdinalIgnoreCase);
}
