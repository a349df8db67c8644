using System.Reflection;

namespace CastAcceptance.Assurance;

/// <summary>The arguments that turn a project of scenarios into a scheduled check.</summary>
internal static class AssuranceCommand
{
    /// <summary>Given by the supervisor to the process that runs the scenarios.</summary>
    public const string AttemptArgument = "--assurance-attempt";

    private const string CheckArgument = "--assurance";
    private const string TestMailArgument = "--test-mail";

    // Given by run-tests.ps1 to an earlier build, with a file that holds the compiler's output.
    private const string BuildFailedArgument = "--build-failed";

    private static readonly string[] OwnSettings =
    [
        "Assurance",
        "Run:Results",
        "Run:Tag",
        "Run:Scenario",
        "Player:Url",
        "Player:Profile",
    ];

    public static bool IsIn(IReadOnlyList<string> arguments) =>
        arguments.Contains(CheckArgument) || arguments.Contains(TestMailArgument);

    public static async Task<int> RunAsync(IReadOnlyList<string> arguments, Action<string> print)
    {
        CastSettings settings;
        Supervisor supervisor;
        try
        {
            // A mistake in any other setting is for the attempt to find, so that it can be mailed.
            settings = SettingsLoader.LoadOnly(OwnSettings, problem => print(new Secrets().Hide(problem)));
            supervisor = new(settings, print);
        }
        catch (SetupException problem)
        {
            print($"The check was not run. {problem.Message}");
            if (!arguments.Contains(TestMailArgument))
            {
                await new Ping(
                    SettingsLoader.LoadOnly(["Assurance:PingUrl"], _ => { }).Assurance.PingUrl,
                    print
                ).EndAsync(succeeded: false);
            }

            return 2;
        }

        if (arguments.Contains(TestMailArgument))
            return await supervisor.SendTestMailAsync();
        if (arguments.SkipWhile(argument => argument != BuildFailedArgument).ElementAtOrDefault(1) is not { } log)
            return await supervisor.CheckAsync(() => new Attempt(ThisProgram(), settings, supervisor.Say).RunAsync());

        var trouble = Attempt.Trouble(
            $"The project could not be built.\n{string.Join('\n', File.ReadLines(log).TakeLast(20))}"
        );
        return await supervisor.CheckAsync(() => Task.FromResult(trouble));
    }

    private static string[] ThisProgram() =>
        Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet"
            ? [Environment.ProcessPath!, Assembly.GetEntryAssembly()!.Location, AttemptArgument]
            : [Environment.ProcessPath!, AttemptArgument];
}
