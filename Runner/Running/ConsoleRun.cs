using CastAcceptance.Runner.Exploring;
using CastAcceptance.Runner.Options;
using Reqnroll.BoDi;
using Reqnroll.Configuration;

namespace CastAcceptance.Runner.Running;

/// <summary>Runs a project's feature files in this process, with a line for each scenario, or explores in their place.</summary>
internal static class ConsoleRun
{
    /// <returns>The exit code.</returns>
    public static async Task<int> RunAsync(Assembly features, RunOptions options, Func<CastSettings> readSettings)
    {
        var console = new ConsoleProgress(Console.Out, ProgressBar.SuitsThisConsole ? new(TimeProvider.System) : null);

        // Reqnroll traces every step there.
        Console.SetOut(TextWriter.Null);
        var run = await TestRun.StartAsync(features, options, readSettings, console);
        try
        {
            if (run.Shared.Log.SetupProblem is null)
                await RunInReqnrollAsync(features, run, console, options);
        }
        catch (Exception problem)
        {
            // Whatever it was, what has been found is still reported.
            run.Shared.Log.Abort(problem);
        }

        console.End();
        var results = await run.FinishAsync();

        // The interruption has told the user, and is ending the process.
        if (results.IsCutShort)
            await Task.Delay(Timeout.Infinite);
        console.Conclude(results, run.Shared.Settings.Policy.KeepsReport ? run.Shared.Results.Report : null);
        return results.ExitCode;
    }

    private static async Task RunInReqnrollAsync(
        Assembly features,
        TestRun run,
        ConsoleProgress console,
        RunOptions options
    )
    {
        // While Reqnroll starts. A scenario may yet bring a driver of its own, so no Grid's session is taken up.
        // A loose feature file is checked first.
        var (shared, explores) = (run.Shared, options.Explores);
        if (shared.Settings is { Browser.Grid: null, Run.Features: null } && options.Files is [])
            _ = shared.Browsers.WarmUpAsync(explores ? int.MaxValue : 1);

        OwnBindings.AddTo(features, options.Steps);

        IObjectContainer reqnroll;
        await using (var first = new StepRunner(features))
            reqnroll = first.Resolve<ITestRunContext>().TestRunContainer;
        reqnroll.RegisterInstanceAs(run);
        var chosen = run.Plan(reqnroll.Resolve<FeatureFiles>());
        if (shared.Log.SetupProblem is not null || (!explores && !Announce(shared, console, chosen.Length)))
            return;

        await AsHooksAsync(TestRunnerManager.OnTestRunStartAsync(features));
        try
        {
            await (
                explores
                    ? new Explorer(run, features, console).RunAsync()
                    : new ScenarioQueue(features, shared, reqnroll.Resolve<ReqnrollConfiguration>()).RunAsync(chosen)
            );
        }
        finally
        {
            await AsHooksAsync(TestRunnerManager.OnTestRunEndAsync(features));
        }
    }

    private static async Task AsHooksAsync(Task hooks)
    {
        try
        {
            await hooks;
        }
        catch (Exception error)
        {
            throw new SetupException($"One of the project's hooks failed. {error}", error);
        }
    }

    /// <summary>Says what the filter has done. Returns false if it has left nothing.</summary>
    private static bool Announce(CastRun run, ConsoleProgress console, int total)
    {
        console.Begin(total);
        run.Log.ScenarioFinished += console.Report;
        var left = run.Plan.All.Count(planned => !planned.IsChosen && planned.Tags.Contains(SuiteGate.Tag));
        if (left > 0 && run.Plan.WillRun(SuiteGate.Tag))
            run.Log.Facts["Left out by the filter"] = $"{Words.Count(left, "scenario")} of the ready-made suite";
        foreach (var problem in new ScenarioFilter(run.Settings).FindMistypedTags(run.Plan))
            run.Log.Warn(new("Run:Tag", problem));
        if (total == 0)
            console.Write("Nothing matches the filter.");
        return total > 0;
    }
}
