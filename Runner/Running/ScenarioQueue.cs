using NUnit.Framework;
using Reqnroll.Configuration;

namespace CastAcceptance.Runner.Running;

/// <summary>Runs the chosen scenarios on as many workers as the project allows.</summary>
internal sealed class ScenarioQueue(Assembly features, CastRun run, ReqnrollConfiguration configuration)
{
    private readonly ConcurrentDictionary<FeatureFile, FeatureInfo> described = new();

    // Reqnroll's formatters report only on features that carry its messages, as those of its generated classes do.
    private readonly List<FeatureInfo> generated =
    [
        .. features
            .GetTypes()
            .SelectMany(type => type.GetFields(BindingFlags.NonPublic | BindingFlags.Static))
            .Where(each => each.FieldType == typeof(FeatureInfo))
            .Select(each => each.GetValue(null))
            .OfType<FeatureInfo>(),
    ];

    /// <summary>As under `dotnet test`, scenarios run side by side only if the project says that they may.</summary>
    public async Task RunAsync(GherkinScenario[] chosen)
    {
        if (run.Settings.Run.Shuffle is { } seed)
            new Random(seed).Shuffle(chosen);
        else
            chosen = [.. chosen.OrderBy(TurnOf)];
        var isParallel =
            features.GetCustomAttribute<ParallelizableAttribute>()?.Properties.Get("ParallelScope")
                is ParallelScope scope
            && scope.HasFlag(ParallelScope.Children);
        var loners = chosen.ToLookup(each =>
            !isParallel || each.Tags.Intersect(configuration.AddNonParallelizableMarkerForTags ?? []).Any()
        );

        var queue = new ConcurrentQueue<GherkinScenario>(loners[false]);
        await Task.WhenAll(Enumerable.Range(0, run.Settings.Run.Workers).Select(_ => Task.Run(() => WorkAsync(queue))));
        await WorkAsync(new(loners[true]));
    }

    // First come those that need the least discovery, and then those whose failures say the most.
    private static int TurnOf(GherkinScenario scenario) =>
        SuiteGate.RepeatsTheTrial(scenario.Tags) ? 0
        : scenario.Tags.Contains("smoke", StringComparer.OrdinalIgnoreCase) ? 1
        : 2;

    private async Task WorkAsync(ConcurrentQueue<GherkinScenario> queue)
    {
        await using var steps = new StepRunner(features);
        while (queue.TryDequeue(out var next))
        {
            var (feature, source) = (described.GetOrAdd(next.File, Describe), next.Source);
            var index =
                next.File.Scenarios.TakeWhile(each => each.Source != source).Sum(each => each.Examples().Count())
                + next.Row;
            var scenario = new ScenarioInfo(
                source.Name,
                source.Description,
                next.OwnTags,
                next.Arguments,
                next.InheritedTags,
                $"{index}"
            );
            var rule = next.Rule is { } around
                ? new RuleInfo(around.Name, around.Description, GherkinScenario.TagsOf(around))
                : null;
            try
            {
                await steps.PlayAsync(feature, rule, scenario, next, () => steps.RunAsync(next.Steps));
            }
            catch (Exception error) when (error is not SetupException)
            {
                // A hook of the feature threw, where our own hooks cannot see it.
                var isSkip = error is IgnoreException;
                run.Log.Record(
                    new(feature.Title, source.Name, isSkip ? Outcome.Skipped : Outcome.Failed)
                    {
                        Reason = isSkip ? error.Message : $"{error}",
                    }
                );
            }
        }
    }

    private FeatureInfo Describe(FeatureFile file) =>
        generated.Find(each => each.Title == file.Feature.Name && each.FolderPath == file.Folder)
        ?? new(
            new(file.Feature.Language),
            file.Folder,
            file.Feature.Name,
            file.Feature.Description,
            GherkinScenario.TagsOf(file.Feature)
        );
}
