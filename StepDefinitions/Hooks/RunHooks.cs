using CastAcceptance.Runner.Options;
using Reqnroll.BoDi;

namespace CastAcceptance.StepDefinitions;

/// <summary>Takes `dotnet test` through the first and the last stages of a run, which our own runner has in hand itself.</summary>
[Binding]
internal static class RunHooks
{
    // After a project's own hooks, which may set variables.
    [BeforeTestRun(Order = int.MaxValue)]
    public static async Task StartAsync(IObjectContainer container, ITestRunnerManager tests, FeatureFiles files)
    {
        if (!container.IsRegistered<TestRun>())
        {
            var options = new RunOptions([]);
            var started = await TestRun.StartAsync(
                tests.TestAssembly,
                options,
                options.Settings.Load<AllSettings>,
                console: null
            );
            started.Plan(files);
            container.RegisterInstanceAs(started);
        }

        Api.Named = NamedApis.In(container.Resolve<TestRun>().Shared.Settings.Stubs);
    }

    [AfterTestRun]
    public static async Task FinishAsync(IObjectContainer container)
    {
        if (container.IsRegistered<TestRun>() && container.Resolve<TestRun>() is { HasConsole: false } run)
            await run.FinishAsync();
    }
}
