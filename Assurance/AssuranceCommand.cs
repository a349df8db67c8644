using System.Reflection;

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

    /// <param name="isTestMail">Whether only to try the destinations.</param>
    /// <param name="buildLog">A file with the compiler's output, if the project could not be built.</param>
    /// <param name="print">Writes to the console.</param>
    public static async Task<int> RunAsync(bool isTestMail, string? buildLog, Action<string> print)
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
