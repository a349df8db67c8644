namespace CastAcceptance.Runner.Exploring;

/// <summary>
/// The explorer's moves and rules, read from the feature files of this folder. Under a title there may be these lines:
/// <list type="bullet">
/// <item>If: a tag expression. It may name what is seen, a note, a tag of the last move, and "was-" any of these.</item>
/// <item>Forgets: drops the notes that begin with each word.</item>
/// <item>Notes: facts that last. One written as position=30 also fills {position} in a step.</item>
/// <item>Means: facts that hold until the next move.</item>
/// </list>
/// A move is chosen more often with @usual, and less with @rare. It may change whether the TV plays only with
/// @changes-playback,
/// and must leave the page's own video alone with @aside. After a move that breaks a rule with @derails, other rules
/// would fail for the same cause, so the move is avoided. Any other broken rule is merely no longer checked. A walk
/// that is cut down begins with @plain-cast or @plain-watch. No move or rule follows one with @ends-walk. The other tags
/// of moves are there for conditions to name.
/// </summary>
internal static class Playbook
{
    public static IReadOnlyList<PlaybookEntry> Moves { get; } = [.. Read("ViewerMoves"), .. Read("OtherMoves")];

    public static IReadOnlyList<PlaybookEntry> Rules { get; } = Read("Rules");

    public static IReadOnlyList<PlaybookEntry> Facts { get; } = Read("Facts");

    /// <summary>Broken by whichever step finds the page hung or crashed.</summary>
    public static PlaybookEntry StaysAlive { get; } = Rules.Single(rule => rule.Is("hangs"));

    public static PlaybookEntry Casting { get; } = Moves.Single(move => move.Is("plain-cast"));

    public static PlaybookEntry Watching { get; } = Moves.Single(move => move.Is("plain-watch"));

    public static ScriptStep Background { get; } = new(StepDefinitionType.Given, "a Chromecast named \"Kitchen TV\"");

    /// <summary>The moves, with one for each of the player's other controls in place of the move tagged @each-control.</summary>
    public static IReadOnlyList<PlaybookEntry> MovesFor(PageAbilities abilities)
    {
        // Those after the first change of programme were pressed in another programme.
        var stays = abilities.Mirrored.TakeWhile(press => !press.Change.IsAnotherProgramme).Count();
        var presses = abilities.Mirrored.Take(stays + 1).DistinctBy(press => press.Label).ToList();
        return
        [
            .. Moves.SelectMany(move =>
                move.Is("each-control") && presses.Count > 0 ? presses.Select(press => For(press, move)) : [move]
            ),
        ];
    }

    public static bool IsTitleOfFinding(string title) =>
        Moves.Concat(Rules).Any(entry => title.Contains(entry.Title, StringComparison.OrdinalIgnoreCase));

    private static PlaybookEntry For(MirroredPress press, PlaybookEntry move) =>
        new()
        {
            Title = move.Title,
            Tags = move.Tags,
            Condition = move.Condition,
            Forgets = [.. move.Forgets, .. press.Change.IsAnotherProgramme ? ["chosen"] : Array.Empty<string>()],
            Notes =
                press.Change.IsAnotherProgramme ? ["changed"]
                : press.Change.HasJumped ? []
                : ["muting"],
            Means = move.Means,
            Steps = [.. move.Steps.Select(step => step with { Text = step.Text.Replace("{control}", press.Label) })],
        };

    private static List<PlaybookEntry> Read(string name)
    {
        var file = FeatureFile.Parse(name, Embedded.Text(typeof(Playbook), $"{name}.feature"), "en", _ => false)!;
        return [.. file.Scenarios.SelectMany(each => each.Examples()).Select(EntryOf)];
    }

    private static PlaybookEntry EntryOf(GherkinScenario scenario)
    {
        var lines = (scenario.Source.Description ?? "")
            .Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line.Split(':', 2, StringSplitOptions.TrimEntries))
            .ToDictionary(line => line[0], line => line[1]);
        string[] WordsAfter(string key) => lines.GetValueOrDefault(key)?.Split(' ') ?? [];
        return new()
        {
            Title = scenario.Source.Name,
            Tags = scenario.OwnTags,
            Condition = lines.TryGetValue("If", out var condition) ? new(condition) : null,
            Forgets = WordsAfter("Forgets"),
            Notes = WordsAfter("Notes"),
            Means = WordsAfter("Means"),
            Steps = [.. scenario.Steps.Select(step => new ScriptStep(step.Type, step.Text))],
        };
    }
}
