using System.CommandLine;
using System.Reflection;
using CastAcceptance.Runner.Options;
using CastAcceptance.Runner.Running;

namespace CastAcceptance.Assurance;

/// <summary>Runs a project of scenarios as a scheduled check.</summary>
internal static class AssuranceCommand
{
    /// <summary>Given by the supervisor to the process that runs the scenarios.</summary>
    public const string AttemptArgument = "--assurance-attempt";

    private static readonly string[] SupervisorsSettings =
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

    /// <summary>Null if the options ask for an ordinary run.</summary>
    public static Task<int>? RunIfAskedAsync(Assembly features, RunOptions options, ParseResult given)
    {
        if (given.GetValue(AsAttempt))
            return ConsoleRun.RunAsync(features, options, () => Attempt.Begin(options.Settings));
        return given.GetValue(Check) || given.GetValue(TestMail) ? SuperviseAsync(options, given) : null;
    }

    private static async Task<int> SuperviseAsync(RunOptions options, ParseResult given)
    {
        var buildLog = given.GetValue(BuildFailed);
        var isTestMail = given.GetValue(TestMail) && buildLog is null;
        Action<string> print = new ConsoleProgress(Console.Out).Write;
        if (options.Explores)
        {
            print("The scheduled check does not explore. Leave out one of the two.");
            return 2;
        }

        AllSettings settings;
        Supervisor supervisor;
        try
        {
            // A mistake in any other setting is for the attempt to find, so that it can be mailed.
            settings = options.Settings.LoadOnly<AllSettings>(SupervisorsSettings, problem =>
                print(new Secrets().Hide(problem))
            );
            supervisor = new(settings, print);
        }
        catch (SetupException problem)
        {
            print($"The check was not run. {options.Respell(problem.Message)}");
            if (isTestMail)
                return 2;
            var url = options.Settings.LoadOnly<AllSettings>(["Assurance:PingUrl"], _ => { }).Assurance.PingUrl;
            await new Ping(url, print).EndAsync(succeeded: false);
            return 2;
        }

        if (isTestMail)
            return await supervisor.SendTestMailAsync();
        StopSignals.Watch(supervisor.Stop.Request);
        var passedOn = CommandLine.ArgumentsOf(
            options with
            {
                Given = [.. options.Given.Where(each => each.Setting != "Run:Tag")],
            }
        );
        string[] command = [.. ThisProgram(), .. passedOn, AttemptArgument];
        if (buildLog is null)
        {
            return await supervisor.CheckAsync(
                (check, say) => new Attempt(command, settings, check, say).RunAsync(supervisor.Stop)
            );
        }

        var failure = string.Join('\n', ["The project could not be built.", .. File.ReadLines(buildLog).TakeLast(20)]);
        return await supervisor.CheckAsync((_, _) => Task.FromResult(Attempt.Trouble(failure)));
    }

    private static string[] ThisProgram() =>
        Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet"
            ? [Environment.ProcessPath!, Assembly.GetEntryAssembly()!.Location]
            : [Environment.ProcessPath!];
}
