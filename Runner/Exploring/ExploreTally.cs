namespace CastAcceptance.Runner.Exploring;

/// <summary>Which moves and rules suit the player, and in which states the workers have passed them.</summary>
internal sealed class ExploreTally(RunSetup setup)
{
    private readonly ConcurrentDictionary<PlaybookEntry, string?> lacks = new();
    private readonly ConcurrentDictionary<(PlaybookEntry Entry, string State), int> counts = new();
    private readonly ConcurrentDictionary<PlaybookEntry, string> skips = new();

    public IReadOnlyList<PlaybookEntry> Moves { get; } = Playbook.MovesFor(setup.Abilities!);

    public bool HasCast { get; private set; }

    public IEnumerable<string> States => counts.Keys.Select(key => key.State).Distinct().Order(StringComparer.Ordinal);

    public bool Suits(PlaybookEntry entry) => LackOf(entry) is null;

    public void Count(PlaybookEntry entry, Situation at)
    {
        counts.AddOrUpdate((entry, at.State), 1, (_, count) => count + 1);
        if (at.Facts.Contains("engaged"))
            HasCast = true;
    }

    public void Skip(PlaybookEntry entry, string reason) => skips.TryAdd(entry, reason);

    /// <summary>One result for each title: passed, with where it was tried, or else skipped, with why.</summary>
    public IEnumerable<ScenarioResult> ResultsOf(IEnumerable<PlaybookEntry> entries, string feature) =>
        entries.GroupBy(entry => entry.Title).Select(same => ResultOf([.. same], feature));

    public override string ToString()
    {
        var made = counts.Where(count => Moves.Contains(count.Key.Entry)).ToList();
        return $"{Words.Count(made.Sum(count => count.Value), "move")} of {made.DistinctBy(count => count.Key.Entry).Count()} kinds, "
            + $"out of {Moves.Count(Suits)}; {Words.Count(made.Count, "pair")} of state and move";
    }

    private string? LackOf(PlaybookEntry entry) =>
        lacks.GetOrAdd(entry, _ => Needs.Unmet(entry.Tags, setup.Profile, setup.Abilities!));

    private ScenarioResult ResultOf(List<PlaybookEntry> entries, string feature)
    {
        var (first, tried) = (entries[0], counts.Where(count => entries.Contains(count.Key.Entry)).ToList());
        var states = tried.Select(count => count.Key.State).Distinct().Order(StringComparer.Ordinal);
        return tried.Count == 0
            ? new(feature, first.Title, Outcome.Skipped)
            {
                Reason = LackOf(first)
                    ?? skips.GetValueOrDefault(first)
                    ?? "No walk came to it. More Explore:Seconds may.",
            }
            : new(feature, first.Title, Outcome.Passed)
            {
                Reason = $"{Words.Count(tried.Sum(count => count.Value), "time")}: {string.Join("; ", states)}",
            };
    }
}
