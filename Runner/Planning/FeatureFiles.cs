using Reqnroll.Configuration;

namespace CastAcceptance.Runner.Planning;

/// <summary>A run's feature files: those that our build targets embed in a project's assembly, and any loose ones.</summary>
internal sealed class FeatureFiles
{
    private const string Prefix = "CastAcceptance.FeatureFile:";

    private readonly List<FeatureFile> all = [];
    private readonly Dictionary<string, FeatureFile> loose = [];
    private readonly IBindingRegistry bindings;
    private readonly string language;

    public FeatureFiles(ITestRunnerManager tests, ReqnrollConfiguration configuration, IBindingRegistry bindings)
    {
        (this.bindings, language) = (bindings, configuration.FeatureLanguage.Name);
        all.AddRange(ReadEmbedded(tests.TestAssembly));
    }

    public IReadOnlyList<FeatureFile> All => all;

    /// <summary>Adds those that it does not have yet, and returns all that these names lead to.</summary>
    /// <exception cref="SetupException">One is missing, or is not Gherkin.</exception>
    public IReadOnlyList<FeatureFile> AddLoose(IEnumerable<string> names)
    {
        var files = LooseFeatures.Find(names);
        foreach (var file in files.Where(file => !loose.ContainsKey(file)))
            all.Add(loose[file] = LooseFeatures.Read(file, language, IsStep));
        return [.. files.Select(file => loose[file])];
    }

    /// <summary>No compiler has seen a loose file, so its mistakes are looked for before the run, each with its line.</summary>
    public IEnumerable<string> MistakesIn(GherkinScenario scenario)
    {
        if (!loose.ContainsValue(scenario.File))
            return [];
        var unmatched =
            from step in scenario.Steps
            where !bindings.GetConsideredStepDefinitions(step.Type, step.Text).Any(each => Matches(each, step.Text))
            select $"{scenario.File.Path}:{step.Line}: {StepAdvice.For(step, bindings.GetStepDefinitions())}";
        return unmatched.Prepend(scenario.File.MistakesIn(scenario)).OfType<string>();
    }

    /// <summary>Two folders may each have a feature with this title.</summary>
    public GherkinScenario? Find(FeatureInfo feature, ScenarioInfo scenario) =>
        All.Where(file => file.Feature.Name == feature.Title)
            .OrderByDescending(file => file.Folder == feature.FolderPath)
            .SelectMany(file => file.Scenarios)
            .Where(each => each.Source.Name == scenario.Title)
            .Select(each => each.With(scenario.Arguments))
            .FirstOrDefault();

    private static bool Matches(IStepDefinitionBinding step, string text) => step.IsValid && step.Regex.IsMatch(text);

    private bool IsStep(string text) => bindings.GetStepDefinitions().Any(step => Matches(step, text));

    private IEnumerable<FeatureFile> ReadEmbedded(Assembly assembly)
    {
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
