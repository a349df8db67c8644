using System.Collections.Specialized;
using System.Reflection;
using NUnit.Framework;
using Reqnroll.Bindings;

namespace CastAcceptance.Runner.Exploring;

/// <summary>
/// One worker's scenarios, made up step by step. They go through Reqnroll, with every hook, so that the same steps do
/// the same in a feature file.
/// </summary>
internal sealed class StepRunner(Assembly features)
{
    private readonly ITestRunner runner = TestRunnerManager.GetTestRunnerForAssembly(features);

    public CastScenario Scenario => Resolve<CastScenario>();

    /// <summary>What the step that failed threw.</summary>
    public Exception? Error => runner.ScenarioContext.TestError;

    public T Resolve<T>() => runner.ScenarioContext.ScenarioContainer.Resolve<T>();

    public Task OpenAsync() =>
        runner.OnFeatureStartAsync(new(CultureInfo.GetCultureInfo("en-US"), "", ExploreReport.Feature, null));

    public async Task CloseAsync()
    {
        await runner.OnFeatureEndAsync();
        TestRunnerManager.ReleaseTestRunner(runner);
    }

    /// <summary>Runs one scenario, whose steps <paramref name="body"/> gives to <see cref="RunAsync"/>.</summary>
    public async Task<ScenarioResult?> PlayAsync(ExploredScenario scenario, Func<Task> body)
    {
        // Reqnroll traces each step to NUnit's current test, which would otherwise keep it all.
        using var isolated = new NUnit.Framework.Internal.TestExecutionContext.IsolatedContext();
        runner.OnScenarioInitialize(new(ExploreReport.Feature, null, [FindingFile.Tag], new OrderedDictionary()), null);
        runner.ScenarioContext.ScenarioContainer.RegisterInstanceAs(TestContext.CurrentContext);
        runner.ScenarioContext.ScenarioContainer.RegisterInstanceAs(scenario);
        try
        {
            await runner.OnScenarioStartAsync();
            await body();
        }
        finally
        {
            await runner.OnScenarioEndAsync();
        }

        return scenario.Result;
    }

    /// <summary>Tells whether every step passed. After one that does not, the scenario can only end.</summary>
    public async Task<bool> RunAsync(IEnumerable<ScriptStep> steps)
    {
        foreach (var (type, text) in steps)
        {
            await (
                type switch
                {
                    StepDefinitionType.Given => runner.GivenAsync(text, null, null, "Given "),
                    StepDefinitionType.When => runner.WhenAsync(text, null, null, "When "),
                    _ => runner.ThenAsync(text, null, null, "Then "),
                }
            );
            if (runner.ScenarioContext.ScenarioExecutionStatus != ScenarioExecutionStatus.OK)
                return false;
        }

        return true;
    }
}
