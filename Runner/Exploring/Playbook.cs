using Gherkin;
using Gherkin.Ast;
using Reqnroll.Bindings;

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
/// would fail for the same cause, so the move is avoided. Any other broken rule is merely no longer checked. The other tags
/// of moves are there for conditions to name.
/// </summary>
internal static class Playbook
{
    public static IReadOnlyList<PlaybookEntry> Moves { get; } = [.. Read("ViewerMoves"), .. Read("OtherMoves")];

    public static IReadOnlyList<PlaybookEntry> Rules { get; } = Read("Rules");

    public static IReadOnlyList<PlaybookEntry> Facts { get; } = Read("Facts");

    /// <summary>Broken by whichever step finds the page hung or crashed.</summary>
    public static PlaybookEntry StaysAlive { get; } = Rules.Single(rule => rule.Is("hangs"));

    public static PlaybookEntry Casting { get; } = Moves.Single(move => move.Title == "The viewer can cast");

    public static PlaybookEntry Watching { get; } = Moves.Single(move => move.Title == "The viewer can watch");

    public static ScriptStep Background { get; } = new(StepDefinitionType.Given, "a Chromecast named \"Kitchen TV\"");

    public static bool IsTitleOfFinding(string title) =>
        Moves.Concat(Rules).Any(entry => title.Contains(entry.Title, StringComparison.OrdinalIgnoreCase));

    private static List<PlaybookEntry> Read(string name)
    {
        using var text = new StringReader(Embedded.Text(typeof(Playbook), $"{name}.feature"));
        return [.. new Parser().Parse(text).Feature.Children.OfType<Scenario>().SelectMany(EntriesOf)];
    }

    private static IEnumerable<PlaybookEntry> EntriesOf(Scenario scenario)
    {
        var lines = (scenario.Description ?? "")
            .Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line.Split(':', 2, StringSplitOptions.TrimEntries))
            .ToDictionary(line => line[0], line => line[1]);
        string[] WordsAfter(string key) => lines.GetValueOrDefault(key)?.Split(' ') ?? [];
        var examples = scenario.Examples.SelectMany(table =>
            table.TableBody.Select(row => ($"<{table.TableHeader.Cells.Single().Value}>", row.Cells.Single().Value))
        );
        return examples
            .DefaultIfEmpty(("<>", ""))
            .Select(example => new PlaybookEntry
            {
                Title = scenario.Name,
                Tags = [.. scenario.Tags.Select(tag => tag.Name.TrimStart('@'))],
                Condition = lines.TryGetValue("If", out var condition) ? new(condition) : null,
                Forgets = WordsAfter("Forgets"),
                Notes = WordsAfter("Notes"),
                Means = WordsAfter("Means"),
                Steps = [.. StepsOf(scenario, example)],
            });
    }

    private static IEnumerable<ScriptStep> StepsOf(Scenario scenario, (string Mark, string Value) example)
    {
        var type = StepDefinitionType.Given;
        foreach (var step in scenario.Steps)
        {
            type = Enum.TryParse<StepDefinitionType>(step.Keyword, out var own) ? own : type;
            yield return new(type, step.Text.Replace(example.Mark, example.Value, StringComparison.Ordinal));
        }
    }
}
