namespace CastAcceptance.Support;

/// <summary>The parts of a profile that list scenarios by title, each with a reason.</summary>
internal static class ScenarioTitles
{
    /// <summary>Null if the list does not name this scenario.</summary>
    public static T? EntryIn<T>(IReadOnlyDictionary<string, T> list, string title)
        where T : class => list.Where(entry => Names(entry.Key, title)).Select(entry => entry.Value).FirstOrDefault();

    /// <exception cref="SetupException">An entry names no scenario.</exception>
    public static void Check(PlayerProfile profile, IReadOnlyList<string> titles, Predicate<string> isAlsoKnown)
    {
        var risks = MediaRisk
            .All.Select(risk => risk.Title)
            .Concat([SearchLimit.Title, ProofVisit.WarningTitle])
            .ToList();
        var accepted = profile.AcceptedWarnings.Keys.Where(entry => !risks.Exists(risk => Names(entry, risk)));
        var entries = profile
            .KnownFailures.Keys.Select(entry => ("knownFailures", entry))
            .Concat(accepted.Select(entry => ("acceptedWarnings", entry)));
        foreach (var (list, entry) in entries)
        {
            // A known failure may name one example of an outline, as "title [example]".
            var outline = list == "knownFailures" && entry.EndsWith(']') ? entry.Split(" [")[0] : entry;
            var isKnown = titles.Any(title => Names(entry, title) || Names(outline, title)) || isAlsoKnown(entry);
            if (isKnown || titles.Count == 0)
                continue;
            var nearest = Spelling.Nearest(entry, list == "knownFailures" ? titles : [.. titles, .. risks]);
            throw new SetupException(
                $"{profile.File}: {list} names no scenario with \"{entry}\". Did you mean \"{nearest}\"?"
            );
        }
    }

    // The console writes "Feature: title", which people paste.
    private static bool Names(string entry, string title) =>
        entry.Equals(title, StringComparison.OrdinalIgnoreCase)
        || entry.EndsWith($": {title}", StringComparison.OrdinalIgnoreCase);
}
