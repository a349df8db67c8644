namespace CastAcceptance.Runner.Exploring;

/// <summary>Makes those of the given moves that still apply, and checks only the one rule.</summary>
internal sealed class Replay(IEnumerable<PlaybookEntry> moves, PlaybookEntry broken) : IRoute
{
    private readonly Queue<PlaybookEntry> left = new(moves);

    public PlaybookEntry? Next(Situation now)
    {
        while (left.TryDequeue(out var move))
        {
            if (move.AppliesIn(now))
                return move;
        }

        return null;
    }

    public IEnumerable<PlaybookEntry> RulesFor(Situation now) =>
        Playbook.Rules.Where(rule => rule == broken && rule.AppliesIn(now));
}
