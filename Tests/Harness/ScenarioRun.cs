using CastAcceptance.Support;

namespace CastAcceptance.Tests;

/// <summary>One run of a project's scenarios in a process of its own, as run-tests.ps1 would start it.</summary>
internal sealed record ScenarioRun(int ExitCode, string Output, RunResults Results)
{
    /// <summary>The command for a project in this checkout, with settings such as ("Run:Tag", "smoke").</summary>
    public static Command CommandFor(string project, params (string Key, string Value)[] settings)
    {
        var configuration = new DirectoryInfo(AppContext.BaseDirectory).Name;
        var command = new Command(
            "dotnet",
            Repository.PathTo($"artifacts/bin/{project}/{configuration}/CastAcceptance.{project}.dll")
        );
        command.Environment["GITHUB_STEP_SUMMARY"] = null;
        command.Environment["CASTACCEPTANCE_COMMAND"] = null;

        // These runs are over before optimised code would repay its compiling.
        command.Environment["DOTNET_TC_CallCounting"] = "0";
        foreach (var (key, value) in settings)
            command.Environment[VariableOf(key)] = value;
        return command;
    }

    public static string VariableOf(string setting) => $"CAST_{setting.Replace(":", "__", StringComparison.Ordinal)}";

    public static async Task<ScenarioRun> OfAsync(string project, params (string Key, string Value)[] settings)
    {
        using var results = new TempFolder();
        var (exitCode, output) = await CommandFor(project, [("Run:Results", results.Path), .. settings]).RunAsync();
        File.Exists(results.PathTo(RunResults.FileName)).Should().BeTrue(output);
        return new(exitCode, output, RunResults.Read(results.Path));
    }
}
