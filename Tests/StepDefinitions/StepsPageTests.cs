using System.Xml.Linq;
using CastAcceptance.StepDefinitions;

namespace CastAcceptance.Tests;

/// <summary>Makes docs/steps.md from the bindings, with examples from the features.</summary>
public sealed partial class StepsPageTests
{
    private const string Marker = "<!-- The rest is made from the bindings: see contributing.md. -->";

    private static readonly string[] Lines =
    [
        .. from folder in new[] { "Features", "StepDefinitions/Suite", "Runner/Exploring" }
        from file in Directory.EnumerateFiles(Repository.PathTo(folder), "*.feature").Order(StringComparer.Ordinal)
        from line in StepsIn(file)
        select line,
    ];

    [Test]
    public void Every_step_has_an_example_in_a_feature() =>
        StepCatalogue
            .All.Where(step => ExampleOf(step) is null)
            .Select(step => $"{step.Keyword} {step.Expression}")
            .Should()
            .BeEmpty();

    [Test]
    public void The_page_lists_the_steps_as_they_are()
    {
        var file = Repository.PathTo("docs/steps.md");
        var page = new StringBuilder(File.ReadAllText(file).Split(Marker)[0] + Marker + "\n");
        var summaries = XDocument
            .Load(Path.ChangeExtension(typeof(CastRunner).Assembly.Location, "xml"))
            .Descendants("member");
        foreach (var subject in StepCatalogue.All.GroupBy(step => step.Subject))
        {
            var summary = summaries
                .Single(member => member.Attribute("name")!.Value == $"T:{subject.Key.FullName}")
                .Value;
            var sentences = Spaces().Replace(summary, " ").Trim().Split(". ", 2);
            page.Append("\n## ")
                .Append(sentences[0].TrimEnd('.'))
                .Append("\n\n")
                .Append(sentences.Length > 1 ? $"{sentences[1]}\n\n" : "");
            page.Append("| Step | Example |\n|---|---|\n");
            foreach (var step in subject)
            {
                page.Append("| ")
                    .Append(step.Keyword)
                    .Append(" `")
                    .Append(step.Expression)
                    .Append("` | ")
                    .Append(Cell(step))
                    .Append(" |\n");
            }
        }

        if (Environment.GetEnvironmentVariable("CASTACCEPTANCE_UPDATE_DOCS") == "true")
            File.WriteAllText(file, page.ToString());
        File.ReadAllText(file).Should().Be(page.ToString(), "docs/contributing.md says how to refresh it");
    }

    private static string Cell(PublishedStep step) =>
        ExampleOf(step) is { } example && example != step.Expression
            ? $"`{example.Replace("|", "\\|", StringComparison.Ordinal)}`"
            : "";

    private static string? ExampleOf(PublishedStep step) =>
        Lines.FirstOrDefault(step.Pattern.IsMatch)?[(step.Keyword.Length + 1)..];

    // Each step with the keyword that it stands for, and with its outline's examples filled in.
    private static IEnumerable<string> StepsIn(string file)
    {
        var document = new Gherkin.Parser().Parse(file);
        var keyword = "";
        foreach (
            var scenario in document
                .Feature.Children.SelectMany(child => child is Gherkin.Ast.Rule rule ? rule.Children : [child])
                .OfType<Gherkin.Ast.StepsContainer>()
        )
        {
            var rows = ((scenario as Gherkin.Ast.Scenario)?.Examples ?? [])
                .SelectMany(examples => examples.TableBody.Select(row => examples.TableHeader.Cells.Zip(row.Cells)))
                .DefaultIfEmpty([])
                .ToList();
            foreach (var step in scenario.Steps)
            {
                if (step.Keyword.Trim() is "Given" or "When" or "Then")
                    keyword = step.Keyword.Trim();
                foreach (var row in rows)
                    yield return $"{keyword} {row.Aggregate(step.Text, (text, cell) => text.Replace($"<{cell.First.Value}>", cell.Second.Value, StringComparison.Ordinal))}";
            }
        }
    }

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
