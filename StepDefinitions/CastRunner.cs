using System.Reflection;
using CastAcceptance.Runner.Options;
using CastAcceptance.Runner.Running;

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
        RunnerCommand.RunAsync(Environment.GetCommandLineArgs()[1..], AssuranceCommand.Options, given =>
        {
            if (AssuranceCommand.IsAskedFor(given))
                return AssuranceCommand.RunAsync(given, new ConsoleProgress(Console.Out, total: 0).Write);
            prepare();
            if (AssuranceCommand.IsAttempt(given))
                Attempt.Begin(SharedRun.Current);
            return ConsoleRun.RunAsync(features, explores: given.GetValue(RunnerCommand.Explore));
        });
}
