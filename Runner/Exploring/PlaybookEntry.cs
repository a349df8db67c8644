namespace CastAcceptance.Runner.Exploring;

/// <summary>A move, a rule or a derived fact. <see cref="Playbook"/> explains the parts.</summary>
internal sealed class PlaybookEntry
{
    public required string Title { get; init; }

    public required IReadOnlyList<string> Tags { get; init; }

    /// <summary>Null if it never applies by itself.</summary>
    public required TagFilter? Condition { get; init; }

    public required IReadOnlyList<string> Forgets { get; init; }

    public required IReadOnlyList<string> Notes { get; init; }

    public required IReadOnlyList<string> Means { get; init; }

    public required IReadOnlyList<ScriptStep> Steps { get; init; }

    public bool Is(string tag) => Tags.Contains(tag);

    public bool AppliesIn(Situation situation) => Condition?.Matches(situation.Facts) == true;

    public override string ToString() => Title;
}
