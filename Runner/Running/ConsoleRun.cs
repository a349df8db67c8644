using System.Reflection;
using CastAcceptance.Runner.Exploring;
using CastAcceptance.Runner.Planning;
using NUnit;
using NUnit.Framework.Api;
using NUnit.Framework.Interfaces;
using NUnit.Framework.Internal;

namespace CastAcceptance.Runner.Running;

/// <summary>Runs a project's NUnit tests in this process, with a line for each, or explores in their place.</summary>
internal static class ConsoleRun
{
    /// <returns>The exit code.</returns>
    public static async Task<int> RunAsync(Assembly features, bool explores)
    {
        var run = SharedRun.Current;
        SharedRun.HasConsole = true;
        run.IsTitleOfFinding = Playbook.IsTitleOfFinding;

        var runner = new NUnitTestAssemblyRunner(new DefaultTestAssemblyBuilder());
        var tests = runner.Load(
            features,
            new Dictionary<string, object> { [FrameworkPackageSettings.NumberOfTestWorkers] = run.Settings.Run.Workers }
        );
        var filter = new ScenarioFilter(
            run.Settings.Run,
            run.Settings.Receiver.Url is not null,
            run.Settings.Player.IsNamed
        );
        run.Plan = [.. filter.Plan(tests)];
        if (explores)
            return await ExploreAsync(run, features);

        var total = runner.CountTestCases(filter);
        if (run.Settings.Run.Shuffle is { } seed)
            Shuffle(tests, new Random(seed));

        // Taken now, because NUnit redirects the console while it runs.
        var progress = new ConsoleProgress(Console.Out, total);
        run.Log.ScenarioFinished += progress.Report;
        run.Log.Announced += progress.Write;
        if (
            run.Plan.Count(planned => !planned.IsChosen && planned.Tags.Contains(SuiteGate.Tag)) is > 0 and var left
            && run.Plan.Any(planned => planned.IsChosen && planned.Tags.Contains(SuiteGate.Tag))
        )
        {
            run.Log.Facts["Left out by the filter"] = $"{Words.Count(left, "scenario")} of the ready-made suite";
        }

        foreach (var problem in filter.FindMistypedTags(run.Plan))
            run.Log.Warn(new("Run:Tag", problem));
        if (total == 0 && FeatureFiles.UnclaimedIn(features) is { } unclaimed)
            run.Log.Abort(new(unclaimed));
        if (total == 0)
            progress.Write("Nothing matches the filter.");
        if (total > 0 && run.Log.SetupProblem is null)
        {
            // While Reqnroll starts. A scenario may yet bring a driver of its own, so no Grid's session is taken up.
            if (run.Settings.Browser.Grid is null)
                _ = run.WarmUpAsync();
            RecordUnseenFailures(run, await Task.Run(() => runner.Run(TestListener.NULL, filter)));
        }

        return await ConcludeAsync(run, progress);
    }

    private static async Task<int> ConcludeAsync(CastRun run, ConsoleProgress progress)
    {
        var results = await SharedRun.FinishAsync();

        // The interruption has told the user, and is ending the process.
        if (results.IsCutShort)
            await Task.Delay(Timeout.Infinite);

        progress.Conclude(results, run.Settings.Policy.KeepsReport ? run.Results.Report : null);
        return results.ExitCode;
    }

    private static async Task<int> ExploreAsync(CastRun run, Assembly features)
    {
        var progress = new ConsoleProgress(Console.Out, total: 0);
        run.Log.Announced += progress.Write;
        run.Settings.Explore.IsOn = true;
        if (run.Log.SetupProblem is null)
            await new Explorer(run, features, progress).RunAsync();
        return await ConcludeAsync(run, progress);
    }

    // A plain NUnit test, or a hook that throws, fails where our own hooks cannot see it.
    private static void RecordUnseenFailures(CastRun run, ITestResult result)
    {
        if (
            run.Log.Summarize() is not { SetupProblem: null } seen
            || seen.Count(Outcome.Failed) > 0
            || result.ResultState.Status != TestStatus.Failed
        )
        {
            return;
        }

        while (
            result.ResultState.Site == FailureSite.Child
            && result.Children.FirstOrDefault(child => child.ResultState.Status == TestStatus.Failed) is { } child
        )
        {
            result = child;
        }

        run.Log.Record(
            new("Outside the scenarios", result.Name, Outcome.Failed)
            {
                Reason = run.Secrets.Hide($"{result.Message}\n{result.StackTrace}"),
            }
        );
    }

    private static void Shuffle(ITest suite, Random random)
    {
        var children = suite.Tests.ToArray();
        random.Shuffle(children);
        for (var index = 0; index < children.Length; index++)
            Shuffle(suite.Tests[index] = children[index], random);
    }
}
