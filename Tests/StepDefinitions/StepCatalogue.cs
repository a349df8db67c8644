using System.Reflection;
using CastAcceptance.StepDefinitions;
using Reqnroll;

namespace CastAcceptance.Tests;

internal sealed record PublishedStep(Type Subject, string Keyword, string Expression)
{
    private static readonly Dictionary<string, string> Patterns = typeof(CastRunner)
        .Assembly.GetTypes()
        .SelectMany(type => type.GetMethods())
        .SelectMany(method => method.GetCustomAttributes<StepArgumentTransformationAttribute>())
        .Where(parameter => parameter.Name is not null)
        .Select(parameter => (parameter.Name, parameter.Regex))
        .Concat([("string", "(\"[^\"]*\"|'[^']*')"), ("int", @"-?\d+"), ("double", @"[\d.]+"), ("word", @"\S+")])
        .ToDictionary();

    /// <summary>Matches a line that begins with the keyword.</summary>
    public Regex Pattern { get; } =
        new($"^{Keyword} {Regex.Replace(Expression, @"\{\w+\}|\(\w+\)|[^{(]+", PatternOf)}$");

    private static string PatternOf(Match part) =>
        part.Value[0] switch
        {
            '{' => Patterns[part.Value[1..^1]],
            '(' => $"({part.Value[1..^1]})?",
            _ => Regex.Replace(Regex.Escape(part.Value), @"(\w+)/(\w+)", "($1|$2)"),
        };
}

/// <summary>Every step that the package publishes, in the order of its source.</summary>
internal static class StepCatalogue
{
    public static IReadOnlyList<PublishedStep> All { get; } =
    [
        .. from type in typeof(CastRunner).Assembly.GetTypes().OrderBy(type => type.Name, StringComparer.Ordinal)
        from method in type.GetMethods().OrderBy(method => method.MetadataToken)
        from step in method.GetCustomAttributes<StepDefinitionBaseAttribute>()
        select new PublishedStep(
            type,
            step.GetType().Name.Replace("Attribute", "", StringComparison.Ordinal),
            step.Expression
        ),
    ];
}
