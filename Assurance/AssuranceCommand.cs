using System.CommandLine;
using System.Reflection;
using CastAcceptance.Runner.Options;

namespace CastAcceptance.Assurance;

/// <summary>Runs a project of scenarios as a scheduled check.</summary>
internal static class AssuranceCommand
{
    /// <summary>Given by the supervisor to the process that runs the scenarios.</summary>
    public const string AttemptArgument = "--assurance-attempt";

    private static readonly string[] OwnSettings =
    [
        "Assurance",
        "Run:Results",
        "Run:Tag",
        "Run:Scenario",
        "Player:Url",
        "Player:Profile",
        "Receiver:Url",
        "Browser:CaFile",
    ];

    private static readonly Option<bool> Check = new("--assurance")
    {
        Description = "The scheduled check, which tells people of failures",
    };
    private static readonly Option<bool> TestMail = new("--test-mail")
    {
        Description = "Send a test to each of that check's destinations",
    };
    private static readonly Option<bool> AsAttempt = new(AttemptArgument) { Hidden = true };

    // Given by run-tests.ps1 to an earlier build, with a file that holds the compiler's output.
    private static readonly Option<string> BuildFailed = new("--build-failed") { Hidden = true };

    public static IEnumerable<Option> Options => [Check, TestMail, AsAttempt, BuildFailed];

    public static bool IsAskedFor(ParseResult given) => given.GetValue(Check) || given.GetValue(TestMail);

    public static bool IsAttempt(ParseResult given) => given.GetValue(AsAttempt);

    /// <param name="given">The program's options.</param>
    /// <param name="print">Writes to the console.</param>
    public static async Task<int> RunAsync(ParseResult given, Action<string> print)
    {
        if (given.GetValue(RunnerCommand.Explore))
        {
            print("The scheduled check does not explore. Leave out one of the two.");
            return 2;
        }

        var (isTestMail, buildLog) = (given.GetValue(TestMail), given.GetValue(BuildFailed));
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
            if (!isTestMail)
            {
                await new Ping(
                    SettingsLoader.LoadOnly(["Assurance:PingUrl"], _ => { }).Assurance.PingUrl,
                    print
                ).EndAsync(succeeded: false);
            }

            return 2;
        }

        if (isTestMail)
            return await supervisor.SendTestMailAsync();
        StopSignals.Watch(supervisor.Stop.Ask);
        if (buildLog is null)
        {
            return await supervisor.CheckAsync(
                (check, say) => new Attempt(ThisProgram(), settings, check, say).RunAsync(supervisor.Stop)
            );
        }

        var trouble = Attempt.Trouble(
            $"The project could not be built.\n{string.Join('\n', File.ReadLines(buildLog).TakeLast(20))}"
        );
        return await supervisor.CheckAsync((_, _) => Task.FromResult(trouble));
    }

    private static string[] ThisProgram() =>
        Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet"
            ? [Environment.ProcessPath!, Assembly.GetEntryAssembly()!.Location, AttemptArgument]
            : [Environment.ProcessPath!, AttemptArgument];
}
