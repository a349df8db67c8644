namespace CastAcceptance.Runner.Exploring;

/// <summary>Cuts a walk down to the fewest moves that go wrong in the same way.</summary>
internal static class Shrinker
{
    public const int MostReplays = 20;

    private static readonly TimeSpan TimeLimit = TimeSpan.FromSeconds(60);

    public static async Task<Violation> ShrinkAsync(Violation violation, Func<IRoute, Task<Violation?>> walk)
    {
        var (tried, clock) = (new List<PlaybookEntry[]>(), Stopwatch.StartNew());
        while (
            tried.Count < MostReplays
            && clock.Elapsed < TimeLimit
            && Cuts(violation.Turns).FirstOrDefault(cut => !tried.Exists(cut.SequenceEqual)) is { } moves
        )
        {
            tried.Add(moves);
            if (await walk(new Replay(moves, violation.Broken)) is { } shorter && shorter.Subject == violation.Subject)
                violation = shorter;
        }

        return violation;
    }

    // The boldest first. Most bugs need only a plain beginning and the last few moves.
    private static IEnumerable<PlaybookEntry[]> Cuts(IReadOnlyList<Turn> turns)
    {
        PlaybookEntry[] moves = [.. turns.Select(turn => turn.Move)];
        var tails =
            from start in Enumerable.Range(1, turns.Count - 1).Reverse()
            let facts = turns[start].Before.Facts
            where facts.Contains("session") || facts.Contains("castable")
            select (PlaybookEntry[])
                [facts.Contains("session") ? Playbook.Casting : Playbook.Watching, .. moves[start..]];

        // Moves that lead back to the state where they began.
        var loops =
            from length in Enumerable.Range(1, turns.Count - 1).Reverse()
            from start in Enumerable.Range(1, turns.Count - 1 - length)
            where turns[start].Before.State == turns[start + length].Before.State
            select (PlaybookEntry[])[.. moves[..start], .. moves[(start + length)..]];
        var singles = Enumerable
            .Range(1, Math.Max(0, turns.Count - 2))
            .Select(index => (PlaybookEntry[])[.. moves[..index], .. moves[(index + 1)..]]);
        return tails.Take(3).Concat(loops).Concat(tails).Concat(singles).Where(cut => !cut.SequenceEqual(moves));
    }
}
