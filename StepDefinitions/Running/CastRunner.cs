using System.Reflection;
using NUnit;
using NUnit.Framework.Api;
using NUnit.Framework.Interfaces;
using NUnit.Framework.Internal;

namespace CastAcceptance.StepDefinitions;

/// <summary>
/// Runs a project's scenarios as a console program. They are the same NUnit tests that `dotnet test` runs,
/// but start sooner and print one line each.
/// </summary>
public static class CastRunner
{
    /// <summary>Runs the scenarios that the settings choose, and writes the reports.</summary>
    /// <remarks>It reads the program's options, which <c>--help</c> lists.</remarks>
    /// <param name="features">The assembly that holds the compiled feature files.</param>
    /// <returns>The exit code: 0 if all passed, 1 if one failed or none ran, 2 if the run could not test.</returns>
    public static Task<int> RunAsync(Assembly features) => RunAsync(features, () => { });

    /// <summary>The same, with a chance to adjust the settings once the options have been read.</summary>
    internal static Task<int> RunAsync(Assembly features, Action prepare) =>
        RunnerCommand.RunAsync(Environment.GetCommandLineArgs()[1..], kind =>
        {
            prepare();
            return RunScenariosAsync(features, kind);
        });

    private static async Task<int> RunScenariosAsync(Assembly features, RunKind kind)
    {
        var run = SharedRun.Current;
        SharedRun.HasConsole = true;
        if (kind == RunKind.Attempt)
            Attempt.Begin(run.Settings);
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
        if (kind == RunKind.Search)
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

        // The supervisor of a scheduled check deletes an attempt's report, and writes its own.
        progress.Conclude(results, run.Settings.Assurance.IsAttempt ? null : run.Results.Report);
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
