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

    public IReadOnlyList<FeatureFile> All { get; } =
    [.. Read(tests.TestAssembly, configuration.FeatureLanguage.Name, bindings)];

    /// <summary>Two folders may each have a feature with this title.</summary>
    public GherkinScenario? Find(FeatureInfo feature, ScenarioInfo scenario) =>
        All.Where(file => file.Feature.Name == feature.Title)
            .OrderByDescending(file => file.Folder == feature.FolderPath)
            .SelectMany(file => file.Scenarios)
            .Where(each => each.Source.Name == scenario.Title)
            .Select(each => each.With(scenario.Arguments))
            .FirstOrDefault();

    private static IEnumerable<FeatureFile> Read(Assembly assembly, string language, IBindingRegistry bindings)
    {
        bool IsStep(string text) => bindings.GetStepDefinitions().Any(step => step.IsValid && step.Regex.IsMatch(text));
        var folder = assembly
            .GetCustomAttributes<AssemblyMetadataAttribute>()
            .FirstOrDefault(each => each.Key == "CastProjectFolder");
        var names = assembly
            .GetManifestResourceNames()
            .Where(name => name.StartsWith(Prefix, StringComparison.Ordinal));
        foreach (var name in names.Order())
        {
            using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
            var path = name[Prefix.Length..].Replace('\\', '/');
            if (FeatureFile.Parse(path, reader.ReadToEnd(), language, IsStep) is not { } file)
                continue;
            file.ProjectFolder = folder?.Value?.Replace('\\', '/') ?? "";
            yield return file;
        }
    }
}
