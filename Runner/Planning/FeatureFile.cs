using System.Collections.Specialized;
using Gherkin;
using Gherkin.Ast;

namespace CastAcceptance.Runner.Planning;

/// <summary>A feature file as it was written: its scenarios, and the mistakes that Gherkin overlooks.</summary>
internal sealed class FeatureFile
{
    // Where the build puts its copies of the ready-made features.
    private const string SuiteFolder = "obj/Suite";

    private readonly string[] lines;
    private readonly MistypedKeywords mistyped;

    private FeatureFile(string path, string[] lines, Feature feature, MistypedKeywords mistyped) =>
        (Path, this.lines, Feature, this.mistyped) = (path, lines, feature, mistyped);

    /// <summary>From the project's folder.</summary>
    public string Path { get; }

    /// <summary>The project's folder, from the root of its repository.</summary>
    public string ProjectFolder { get; set; } = "";

    public bool IsReadyMade => Folder == SuiteFolder;

    /// <summary>Where its reader finds it.</summary>
    public string Shown =>
        IsReadyMade
            ? Path["obj/".Length..]
            : System.IO.Path.GetRelativePath(".", System.IO.Path.Combine(ProjectFolder, Path)).Replace('\\', '/');

    public Feature Feature { get; }

    public string Folder => System.IO.Path.GetDirectoryName(Path)!.Replace('\\', '/');

    /// <summary>In the order of the file. An outline is one.</summary>
    public IEnumerable<GherkinScenario> Scenarios =>
        Groups.SelectMany(group =>
            group
                .Children.OfType<Scenario>()
                .Select(each => new GherkinScenario(this, group as Rule, each, new OrderedDictionary()))
        );

    /// <summary>The mistakes of a file that has no scenario to fail for them.</summary>
    public string? Unclaimed => Scenarios.Any() ? null : Explain(Groups.SelectMany(SharedIn));

    private IEnumerable<IHasChildren> Groups => [Feature, .. Feature.Children.OfType<Rule>()];

    /// <summary>Null if the file has no feature.</summary>
    /// <param name="path">What messages call it.</param>
    /// <param name="language">For a file that names none.</param>
    /// <param name="isStep">Whether some step has these words.</param>
    public static FeatureFile? Parse(string path, string text, string language, Predicate<string> isStep)
    {
        var dialects = new Dialects(language);
        var feature = new Parser().Parse(new TokenScanner(new StringReader(text)), new TokenMatcher(dialects)).Feature;
        if (feature is null)
            return null;
        GherkinDialect[] known = [dialects.GetDialect(feature.Language, null), dialects.GetDialect("en", null)];
        return new(path, text.Split('\n', StringSplitOptions.TrimEntries), feature, new(known, isStep));
    }

    /// <summary>Why the scenario cannot be trusted to run as it was meant, or null.</summary>
    public string? MistakesIn(GherkinScenario scenario)
    {
        var own = scenario.Source;
        var lack =
            !own.Steps.Any() ? "steps"
            : own.Examples.Any() && scenario.Arguments.Count == 0 ? "examples"
            : null;
        var empty = lack is null
            ? null
            : $"{Path}:{own.Location.Line}: The scenario has no {lack}, so it tests nothing.";
        return Explain([.. Groups.SelectMany(SharedIn), own, .. own.Examples]) is { } lines
            ? $"{lines}\n{empty}".TrimEnd()
            : empty;
    }

    /// <summary>The comments in a scenario that come before one of its steps, the nearest first.</summary>
    public IEnumerable<string> CommentsBefore(Step step, Scenario scenario) =>
        lines[scenario.Location.Line..step.Location.Line].Reverse().Where(line => line.StartsWith('#'));

    private static IEnumerable<IHasLocation> SharedIn(IHasChildren group) =>
        [(IHasLocation)group, .. group.Children.OfType<Background>()];

    private string? Explain(IEnumerable<IHasLocation> parts) =>
        string.Join('\n', parts.SelectMany(MistakesUnder)) is { Length: > 0 } text ? text : null;

    private IEnumerable<string> MistakesUnder(IHasLocation part)
    {
        var description = (((IHasDescription)part).Description ?? "").Split('\n', StringSplitOptions.TrimEntries);
        var number = part.Location.Line;
        foreach (var (index, keyword) in mistyped.In(description))
        {
            // A description leaves comments out, so its lines cannot be counted.
            number = Array.IndexOf(lines, description[index], number) + 1;
            var remedy =
                part is IHasChildren && description[index].StartsWith($"{keyword} ", StringComparison.Ordinal)
                    ? "A step needs a scenario or a background above it."
                    : $"Begin it with \"{keyword}\" and a space.";
            yield return $"{Path}:{number}: This line is read as a description, and does not run: {description[index]}\n  {remedy}";
        }
    }

    /// <summary>Reqnroll also takes a language with its region, such as de-AT.</summary>
    private sealed class Dialects(string language) : GherkinDialectProvider(language)
    {
        protected override bool TryGetDialect(string language, Location? location, out GherkinDialect dialect) =>
            base.TryGetDialect(language, location, out dialect)
            || base.TryGetDialect(language.Split('-')[0], location, out dialect);
    }
}
