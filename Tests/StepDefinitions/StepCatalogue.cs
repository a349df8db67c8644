using System.Reflection;
using CastAcceptance.StepDefinitions;
using Reqnroll;

namespace CastAcceptance.Tests;

internal sealed record PublishedStep(Type Subject, string Keyword, string Expression);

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
