using System.Collections.Specialized;
using Gherkin;
using Gherkin.Ast;

namespace CastAcceptance.Runner.Planning;

/// <summary>A step as Reqnroll takes it. "And" has the type of the step before it.</summary>
internal sealed record ScriptStep(StepDefinitionType Type, string Text)
{
    public string Keyword { get; init; } = $"{Type}";

    public int Line { get; init; }

    public string? DocString { get; init; }

    public Table? Table { get; init; }

    public override string ToString() => $"{Keyword} {Text}";
}

/// <summary>One scenario of a feature file, or one example of an outline.</summary>
/// <param name="Arguments">The example's values, by their column.</param>
internal sealed partial record GherkinScenario(
    FeatureFile File,
    Rule? Rule,
    Scenario Source,
    IOrderedDictionary Arguments
)
{
    /// <summary>Its own, and those of its examples.</summary>
    public string[] OwnTags { get; init; } = TagsOf(Source);

    /// <summary>Which of the outline's examples it is, from 0.</summary>
    public int Row { get; init; }

    /// <summary>The line of its title, or of its row of examples.</summary>
    public int Line { get; init; } = Source.Location.Line;

    public string[] InheritedTags => [.. TagsOf(File.Feature), .. Rule is null ? [] : TagsOf(Rule)];

    public string[] Tags => [.. OwnTags, .. InheritedTags];

    public IReadOnlyList<Step> Background =>
        [.. File.Feature.Children.Concat(Rule?.Children ?? []).OfType<Background>().SelectMany(each => each.Steps)];

    /// <summary>The background's, and then its own with the example's values filled in.</summary>
    public IReadOnlyList<ScriptStep> Steps
    {
        get
        {
            var (steps, type, shared) = (new List<ScriptStep>(), StepDefinitionType.Given, Background);
            foreach (var step in shared.Concat(Source.Steps))
            {
                type = step.KeywordType switch
                {
                    StepKeywordType.Context => StepDefinitionType.Given,
                    StepKeywordType.Action => StepDefinitionType.When,
                    StepKeywordType.Outcome => StepDefinitionType.Then,
                    _ => type,
                };
                steps.Add(Read(step, type, steps.Count < shared.Count ? text => text : Fill));
            }

            return steps;
        }
    }

    public static string[] TagsOf(IHasTags part) => [.. part.Tags.Select(tag => tag.Name.TrimStart('@'))];

    /// <summary>An outline with no example gives one all the same, which fails for that.</summary>
    public IEnumerable<GherkinScenario> Examples() =>
        Source
            .Examples.SelectMany(table => table.TableBody, For)
            .Select((each, row) => each with { Row = row })
            .DefaultIfEmpty(this);

    /// <summary>The example that has these values.</summary>
    public GherkinScenario With(IOrderedDictionary values)
    {
        var same = Examples()
            .FirstOrDefault(each => each.Arguments.Values.Cast<string>().SequenceEqual(values.Values.Cast<string>()));
        return this with { Arguments = values, Line = same?.Line ?? Line };
    }

    private static ScriptStep Read(Step step, StepDefinitionType type, Func<string, string> fill)
    {
        var rows = (step.Argument as Gherkin.Ast.DataTable)
            ?.Rows.Select(row => row.Cells.Select(cell => fill(cell.Value)).ToArray())
            .ToList();
        var table = rows is null ? null : new Table(rows[0]);
        rows?[1..].ForEach(row => table!.AddRow(row));
        return new(type, fill(step.Text))
        {
            Keyword = step.Keyword.Trim(),
            Line = step.Location.Line,
            DocString = step.Argument is DocString text ? fill(text.Content) : null,
            Table = table,
        };
    }

    [GeneratedRegex("<([^<>]+)>")]
    private static partial Regex Placeholder();

    private GherkinScenario For(Examples table, Gherkin.Ast.TableRow row)
    {
        var values = new OrderedDictionary();
        foreach (var (column, cell) in table.TableHeader.Cells.Zip(row.Cells))
            values[column.Value] = cell.Value;
        return this with { Arguments = values, Line = row.Location.Line, OwnTags = [.. OwnTags, .. TagsOf(table)] };
    }

    private string Fill(string text) =>
        Placeholder().Replace(text, mark => Arguments[mark.Groups[1].Value.Trim()] as string ?? mark.Value);
}
