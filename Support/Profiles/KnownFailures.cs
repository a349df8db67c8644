namespace CastAcceptance.Support;

/// <summary>
/// Scenarios that a profile expects to fail. They still run, so that the list cannot outlive the bug.
/// </summary>
internal static class KnownFailures
{
    /// <summary>The reason, which may be empty, or null if the scenario is expected to pass.</summary>
    public static string? ReasonFor(PlayerProfile profile, string title) =>
        profile.KnownFailures.Where(entry => Names(entry.Key, title)).Select(entry => entry.Value).FirstOrDefault();

    public static string SkipReason(string reason, string failure) =>
        $"Known failure{(reason.Length > 0 ? $": {reason}" : ".")}\n{failure}";

    public static string Outdated(PlayerProfile profile) =>
        $"This scenario passes, but knownFailures lists it. Take it out of {profile.File}.";

    /// <exception cref="SetupException">An entry names no scenario.</exception>
    public static void Check(PlayerProfile profile, IReadOnlyList<string> titles)
    {
        if (
            titles.Count > 0
            && profile.KnownFailures.Keys.FirstOrDefault(entry => !titles.Any(title => Names(entry, title)))
                is { } stray
        )
        {
            var nearest = Spelling.Nearest(stray, titles);
            throw new SetupException(
                $"{profile.File}: knownFailures names no scenario with \"{stray}\". Did you mean \"{nearest}\"?"
            );
        }
    }

    // The console writes "Feature: title", which people paste.
    private static bool Names(string entry, string title) =>
        entry.Equals(title, StringComparison.OrdinalIgnoreCase)
        || entry.EndsWith($": {title}", StringComparison.OrdinalIgnoreCase);
}
