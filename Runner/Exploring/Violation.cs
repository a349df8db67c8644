namespace CastAcceptance.Runner.Exploring;

internal sealed record Turn(PlaybookEntry Move, Situation Before);

/// <summary>A walk that went wrong.</summary>
/// <param name="Broken">The rule that failed after the last of them, or else that move itself.</param>
/// <param name="At">The situation in which that applied.</param>
internal sealed partial record Violation(IReadOnlyList<Turn> Turns, PlaybookEntry Broken, Situation At)
{
    private const int LongestError = 80;

    /// <summary>What the page threw, if the rule is the one on errors.</summary>
    public string? Error { get; init; }

    /// <summary>Whether the broken entry is a rule, whose steps follow those of the moves.</summary>
    public bool IsOfRule => Broken != Turns[^1].Move;

    /// <summary>An error is the same wherever it is thrown.</summary>
    public IReadOnlyList<string> History => Error is null ? At.History : [];

    /// <summary>What is wrong, whatever led there. Of the page's own text it holds letters alone.</summary>
    public string Subject => Error is null ? Broken.Title : $"{Broken.Title}, such as {WordsOf(Error)}";

    public string Title => History.Count == 0 ? Subject : $"{Subject}, {string.Join(" and ", History)}";

    public IEnumerable<PlaybookEntry> Entries => Turns.Select(turn => turn.Move).Append(Broken);

    /// <summary>The steps that lead up to those that fail.</summary>
    public IReadOnlyList<ScriptStep> Approach =>
        [
            Playbook.Background,
            .. Turns.SkipLast(IsOfRule ? 0 : 1).SelectMany(turn => turn.Before.StepsOf(turn.Move)),
            // A walk gives the page a viewer's pace before it checks a rule.
            .. IsOfRule ? [new(StepDefinitionType.When, "1 second passes in the browser")] : Array.Empty<ScriptStep>(),
        ];

    public IReadOnlyList<ScriptStep> Script => [.. Approach, .. At.StepsOf(Broken)];

    /// <summary>Whether the other is this one again, perhaps after more has happened.</summary>
    public bool Explains(Violation other) => Subject == other.Subject && History.All(other.History.Contains);

    // An error's place in its script comes last, in brackets.
    private static string WordsOf(string error)
    {
        var words = string.Join(' ', Word().Matches(Place().Replace(error.Split('\n')[0], "")));
        return words[..Math.Min(words.Length, LongestError)].Trim();
    }

    [GeneratedRegex("[A-Za-z]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"\([^()]*:\d+\)$")]
    private static partial Regex Place();
}
