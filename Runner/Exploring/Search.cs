namespace CastAcceptance.Runner.Exploring;

/// <summary>
/// One worker's choice of moves. It prefers those not yet made under the facts that hold, and those that should lead to a
/// rule that has seldom applied. Nothing that another worker does has a say, so a seed gives the same walks again.
/// </summary>
internal sealed class Search(Random random, ExploreTally tally, Func<bool> hasTime) : IRoute
{
    public const int MostMoves = 14;

    private const double Usual = 8;
    private const double Rare = 0.25;
    private const double WorthOfARule = 30;

    private readonly Dictionary<(string Fact, PlaybookEntry Move), int> tries = [];
    private readonly Dictionary<PlaybookEntry, int> checks = [];
    private readonly Dictionary<(string State, PlaybookEntry Move), Observation> outcomes = [];
    private readonly List<(PlaybookEntry Entry, IReadOnlyList<string> History)> avoided = [];
    private readonly HashSet<(string State, PlaybookEntry Move)> made = [];
    private (string State, PlaybookEntry Move) last;

    /// <summary>Whether there is still a way to begin a walk.</summary>
    public bool CanBegin => Open(tally.Moves, Situation.Start).Any();

    public PlaybookEntry? Next(Situation now)
    {
        if (now == Situation.Start)
            made.Clear();
        var facts = now.Present.Append(now.State).ToList();
        var options = Open(tally.Moves, now).Where(move => !made.Contains((now.State, move))).ToList();
        if (options.Count == 0 || made.Count == MostMoves || !hasTime())
            return null;

        // The least of these exponential draws falls to each move in proportion to its weight.
        var chosen = options.MinBy(move => -Math.Log(1 - random.NextDouble()) / WeightOf(move, now, facts))!;
        facts.ForEach(fact => tries[(fact, chosen)] = tries.GetValueOrDefault((fact, chosen)) + 1);
        made.Add(last = (now.State, chosen));
        return chosen;
    }

    public IEnumerable<PlaybookEntry> RulesFor(Situation now)
    {
        outcomes[last] = now.Seen;
        var rules = Open(Playbook.Rules, now).ToList();
        rules.ForEach(rule => checks[rule] = checks.GetValueOrDefault(rule) + 1);
        return rules;
    }

    public void Passed(PlaybookEntry entry, Situation at) => tally.Count(entry, at);

    public void Skipped(PlaybookEntry entry, Situation at, string reason)
    {
        tally.Skip(entry, reason);
        avoided.Add((entry, at.History));
    }

    /// <summary>Keeps later walks from ending at the same fault, wherever they have as much behind them.</summary>
    public void Avoid(Violation violation)
    {
        var last = violation.Turns[^1];
        var blamesMove = violation.Broken.Is("derails") || violation.Broken == Playbook.StaysAlive;
        avoided.Add(blamesMove ? (last.Move, last.Before.History) : (violation.Broken, violation.History));
    }

    private IEnumerable<PlaybookEntry> Open(IEnumerable<PlaybookEntry> entries, Situation now)
    {
        var history = now.History;
        return entries.Where(entry =>
            tally.Suits(entry)
            && entry.AppliesIn(now)
            && !avoided.Exists(each => each.Entry == entry && each.History.All(history.Contains))
        );
    }

    private double WeightOf(PlaybookEntry move, Situation now, List<string> facts)
    {
        static double Novelty(int times) => 1 / Math.Pow(1 + times, 2);
        var expected = now.After(move, outcomes.GetValueOrDefault((now.State, move), now.Seen));
        var novelty =
            facts.Sum(fact => Novelty(tries.GetValueOrDefault((fact, move))))
            + (WorthOfARule * Open(Playbook.Rules, expected).Sum(rule => Novelty(checks.GetValueOrDefault(rule))));
        if (move.Is("usual"))
            return novelty * Usual;
        return move.Is("rare") ? novelty * Rare : novelty;
    }
}
