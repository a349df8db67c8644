namespace CastAcceptance.Runner.Exploring;

/// <summary>What holds at one point of a walk, as the words that the playbook's conditions use.</summary>
internal sealed class Situation
{
    private const string Was = "was-";

    private readonly ImmutableDictionary<string, string> notes;
    private readonly ImmutableHashSet<string> passing;

    private Situation(ImmutableDictionary<string, string> notes, ImmutableHashSet<string> passing, Observation seen) =>
        (this.notes, this.passing, Seen, Facts) = (notes, passing, seen, passing.Union(notes.Keys));

    public static Situation Start { get; } = new(ImmutableDictionary<string, string>.Empty, [], new([], "no page"));

    public Observation Seen { get; }

    public ImmutableHashSet<string> Facts { get; }

    /// <summary>The facts of now, without those of the moment before.</summary>
    public IEnumerable<string> Present => Facts.Where(fact => !fact.StartsWith(Was, StringComparison.Ordinal));

    /// <summary>The session, the TV and the page's own video, in words.</summary>
    public string State => Seen.State;

    /// <summary>What has gone before that a bug may depend on, such as "after a reload".</summary>
    public IReadOnlyList<string> History =>
        [.. Playbook.Facts.Where(fact => fact.Is("history") && fact.AppliesIn(this)).Select(fact => fact.Title)];

    public Situation After(PlaybookEntry move, Observation seen)
    {
        var next = new Situation(notes, [.. seen.Facts, .. move.Tags, .. Present.Select(fact => Was + fact)], seen);
        return Playbook.Facts.Aggregate(next.With(move), (now, fact) => fact.AppliesIn(now) ? now.With(fact) : now);
    }

    public IEnumerable<ScriptStep> StepsOf(PlaybookEntry entry) =>
        entry.Steps.Select(step =>
            step with
            {
                Text = notes.Aggregate(step.Text, (text, note) => text.Replace($"{{{note.Key}}}", note.Value)),
            }
        );

    private Situation With(PlaybookEntry entry)
    {
        var forgotten = notes.Keys.Where(name =>
            entry.Forgets.Any(start => name.StartsWith(start, StringComparison.Ordinal))
        );
        var noted = entry.Notes.Select(note => note.Split('=')).Select(note => KeyValuePair.Create(note[0], note[^1]));
        return new(notes.RemoveRange(forgotten).SetItems(noted), passing.Union(entry.Means), Seen);
    }
}
