using System.Reflection;
using Reqnroll.Bindings;
using Reqnroll.Configuration;

namespace CastAcceptance.Runner.Planning;

/// <summary>A project's feature files, which our build targets embed in its assembly.</summary>
internal sealed class FeatureFiles(
    ITestRunnerManager tests,
    ReqnrollConfiguration configuration,
    IBindingRegistry bindings
)
{
    private const string Prefix = "CastAcceptance.FeatureFile:";

    private static readonly ConcurrentDictionary<Assembly, IReadOnlyList<FeatureFile>> Parsed = new();

    private IReadOnlyList<FeatureFile> All =>
        Parsed.GetOrAdd(tests.TestAssembly, assembly =>
            [.. Read(assembly, configuration.FeatureLanguage.Name, IsStep)]
        );

    /// <summary>What is wrong with the files in which Gherkin found no scenario at all, or null.</summary>
    public string? Unclaimed => UnclaimedOf(All);

    /// <summary>The same for a run that chooses no scenario, so that Reqnroll does not start and no step is known.</summary>
    public static string? UnclaimedIn(Assembly assembly)
    {
        try
        {
            return UnclaimedOf(Read(assembly, "en", _ => false));
        }
        catch (Gherkin.ParserException)
        {
            // Only Reqnroll's configuration says which other language the files are in.
            return null;
        }
    }

    /// <summary>Two folders may each have a feature with this title.</summary>
    public FeatureFile? Of(FeatureInfo feature) =>
        All.Where(file => file.Feature.Name == feature.Title)
            .OrderByDescending(file => Path.GetDirectoryName(file.Path)?.Replace('\\', '/') == feature.FolderPath)
            .FirstOrDefault();

    private static string? UnclaimedOf(IEnumerable<FeatureFile> files) =>
        string.Join('\n', files.Select(file => file.Unclaimed).OfType<string>()) is { Length: > 0 } text ? text : null;

    private static IEnumerable<FeatureFile> Read(Assembly assembly, string language, Predicate<string> isStep)
    {
        foreach (
            var name in assembly
                .GetManifestResourceNames()
                .Where(name => name.StartsWith(Prefix, StringComparison.Ordinal))
        )
        {
            using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
            var path = name[Prefix.Length..].Replace('\\', '/');
            if (FeatureFile.Parse(path, reader.ReadToEnd(), language, isStep) is { } file)
                yield return file;
        }
    }

    private bool IsStep(string text) =>
        bindings.GetStepDefinitions().Any(step => step.IsValid && step.Regex.IsMatch(text));
}
