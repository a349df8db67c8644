using Gherkin;
using Gherkin.Ast;

namespace CastAcceptance.Runner.Planning;

/// <summary>A feature file as it was written, with what Reqnroll's generated tests do not tell.</summary>
internal sealed class FeatureFile
{
    private readonly string[] lines;
    private readonly MistypedKeywords mistyped;

    private FeatureFile(string path, string text, Feature feature, MistypedKeywords mistyped) =>
        (Path, lines, Feature, this.mistyped) = (
            path,
            text.Split('\n', StringSplitOptions.TrimEntries),
            feature,
            mistyped
        );

    /// <summary>From the project's folder.</summary>
    public string Path { get; }

    public Feature Feature { get; }

    /// <summary>The mistakes of a file that has no scenario to fail for them.</summary>
    public string? Unclaimed =>
        Groups.Any(group => group.Children.OfType<Scenario>().Any()) ? null : Explain(Groups.SelectMany(SharedIn));

    private IEnumerable<IHasChildren> Groups => [Feature, .. Feature.Children.OfType<Rule>()];

    /// <summary>Null if the file has no feature.</summary>
    /// <param name="path">What messages call it.</param>
    /// <param name="text">Its content.</param>
    /// <param name="language">For a file that names none.</param>
    /// <param name="isStep">Whether some step has these words.</param>
    public static FeatureFile? Parse(string path, string text, string language, Predicate<string> isStep)
    {
        var dialects = new Dialects(language);
        var feature = new Parser().Parse(new TokenScanner(new StringReader(text)), new TokenMatcher(dialects)).Feature;
        return feature is null
            ? null
            : new(
                path,
                text,
                feature,
                new([dialects.GetDialect(feature.Language, null), dialects.GetDialect("en", null)], isStep)
            );
    }

    /// <summary>Why the scenario with this title cannot be trusted to run as it was meant, or null.</summary>
    public string? MistakesIn(string title)
    {
        var own = Groups
            .SelectMany(group => group.Children)
            .OfType<Scenario>()
            .Where(each => each.Name == title)
            .ToList();
        var empty = own.Where(scenario => !scenario.Steps.Any())
            .Select(scenario => $"{Path}:{scenario.Location.Line}: The scenario has no steps, so it tests nothing.");
        string?[] all =
        [
            Explain([.. Groups.SelectMany(SharedIn), .. own, .. own.SelectMany(each => each.Examples)]),
            .. empty,
        ];
        return string.Join('\n', all.OfType<string>()) is { Length: > 0 } text ? text : null;
    }

    /// <summary>How many steps run before those of the scenario with this title.</summary>
    public int BackgroundStepsOf(string title) =>
        Groups
            .Where(group => group is Feature || group.Children.OfType<Scenario>().Any(each => each.Name == title))
            .SelectMany(group => group.Children.OfType<Background>())
            .Sum(background => background.Steps.Count());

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
