using System.Reflection;
using CastAcceptance.Runner.Options;

namespace CastAcceptance.StepDefinitions;

/// <summary>
/// Runs a project's scenarios as a console program. They give the same results as under `dotnet test`, but start sooner
/// and print one line each.
/// </summary>
public static class CastRunner
{
    /// <summary>Runs the scenarios that the settings choose, and writes the reports.</summary>
    /// <remarks>It reads the program's options, which <c>--help</c> lists.</remarks>
    /// <param name="features">The assembly that holds the feature files.</param>
    /// <returns>The exit code: 0 if all passed, 1 if one failed or none ran, 2 if the run could not test.</returns>
    public static Task<int> RunAsync(Assembly features) =>
        RunAsync(features, Environment.GetCommandLineArgs()[1..], verb: null);

    internal static Task<int> RunAsync(Assembly features, string[] arguments, string? verb) =>
        CommandLine.RunAsync(arguments, verb, AssuranceCommand.Options, (options, given) =>
            AssuranceCommand.RunIfAskedAsync(features, options, given)
            ?? ConsoleRun.RunAsync(features, options, options.Settings.Load<AllSettings>)
        );
}
