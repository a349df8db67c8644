using System.Runtime.ExceptionServices;
using CastAcceptance.Runner.Exploring;

namespace CastAcceptance.Runner.Running;

/// <summary>Hands one worker's scenarios to Reqnroll, as its generated tests do, so that every hook runs.</summary>
internal sealed class StepRunner(Assembly features) : IAsyncDisposable
{
    private readonly ITestRunner runner = TestRunnerManager.GetTestRunnerForAssembly(features);

    /// <summary>What the step or the hook that failed threw.</summary>
    public Exception? Error => runner.ScenarioContext.TestError;

    /// <summary>From the scenario under way, or else from the whole run.</summary>
    public T Resolve<T>() =>
        (runner.ScenarioContext?.ScenarioContainer ?? runner.TestThreadContext.TestThreadContainer).Resolve<T>();

    /// <summary>Runs one scenario, whose steps <paramref name="body"/> gives to <see cref="RunAsync"/>. Our hooks record how it went.</summary>
    /// <param name="source">A <see cref="GherkinScenario"/> or an <see cref="ExploredScenario"/>, for our hooks.</param>
    public async Task PlayAsync(
        FeatureInfo feature,
        RuleInfo? rule,
        ScenarioInfo scenario,
        object source,
        Func<Task> body
    )
    {
        // A team's steps may use NUnit's assertions, and Reqnroll traces each step to NUnit's current test.
        using var isolated = new NUnit.Framework.Internal.TestExecutionContext.IsolatedContext();
        if (runner.FeatureContext?.FeatureInfo != feature)
        {
            await EndFeatureAsync();
            await runner.OnFeatureStartAsync(feature);
        }

        if (runner.FeatureContext!.BeforeFeatureHookError is { } earlier)
            ExceptionDispatchInfo.Throw(earlier);

        runner.OnScenarioInitialize(scenario, rule);
        var context = runner.ScenarioContext;
        context.ScenarioContainer.RegisterInstanceAs(NUnit.Framework.TestContext.CurrentContext);
        context.ScenarioContainer.RegisterInstanceAs(source, source.GetType());
        try
        {
            await runner.OnScenarioStartAsync();
            if (!context.ScenarioContainer.IsRegistered<CastScenario>())
            {
                throw context.TestError
                    ?? new SetupException(
                        "reqnroll.json must name CastAcceptance.StepDefinitions under bindingAssemblies."
                    );
            }
            await body();
            await runner.CollectScenarioErrorsAsync().IgnoringFailure();
        }
        finally
        {
            await runner.OnScenarioEndAsync().IgnoringFailure();
        }
    }

    /// <summary>Tells whether every step passed. After one that does not, Reqnroll only looks the others up.</summary>
    public async Task<bool> RunAsync(IEnumerable<ScriptStep> steps)
    {
        foreach (var step in steps)
        {
            Func<string, string?, Table?, string, Task> run = step.Type switch
            {
                StepDefinitionType.Given => runner.GivenAsync,
                StepDefinitionType.When => runner.WhenAsync,
                _ => runner.ThenAsync,
            };
            // What a step or a hook throws is kept in the scenario's context.
            await run(step.Text, step.DocString, step.Table, $"{step.Keyword} ").IgnoringFailure();
        }

        return runner.ScenarioContext.ScenarioExecutionStatus == ScenarioExecutionStatus.OK;
    }

    public async ValueTask DisposeAsync()
    {
        await EndFeatureAsync();
        TestRunnerManager.ReleaseTestRunner(runner);
    }

    private Task EndFeatureAsync() => runner.FeatureContext is null ? Task.CompletedTask : runner.OnFeatureEndAsync();
}
