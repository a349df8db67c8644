using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Runtime.Loader;

namespace CastAcceptance.StepDefinitions;

/// <summary>
/// Ends a run that is asked to stop, with a report of what had finished. It waits for no scenario, because a CI server
/// kills the process within seconds. The browsers' watchdogs end the browsers.
/// </summary>
internal static class Interruption
{
    // The id of run-tests.ps1's process, where that waits for this one. It passes no signal on.
    private const string ScriptVariable = "CASTACCEPTANCE_SCRIPT";

    // As a shell reports them: 128 and the signal's number.
    private static readonly Dictionary<PosixSignal, int> ExitCodes = new()
    {
        [PosixSignal.SIGHUP] = 129,
        [PosixSignal.SIGINT] = 130,
        [PosixSignal.SIGTERM] = 143,
    };

    // A registration ends when it is collected.
    private static readonly List<PosixSignalRegistration> Registrations = [];
    private static int hasCome;

    /// <summary>Records what is known but not yet in the log.</summary>
    public static event Action? Coming;

    public static void Watch(CastRun run)
    {
        void Hear(PosixSignalContext context)
        {
            context.Cancel = true;
            End(run, $"{context.Signal}", ExitCodes[context.Signal]);
        }

        Registrations.AddRange(ExitCodes.Keys.Select(signal => PosixSignalRegistration.Create(signal, Hear)));

        // As when `dotnet test` has gone, and its test host follows it. This event comes before ProcessExit, at which
        // Reqnroll ends the run as if it were whole.
        AssemblyLoadContext.Default.Unloading += _ =>
        {
            if (IsFirst() && CutShort(run, "the end of its process") is not null && Environment.ExitCode == 0)
                Environment.ExitCode = 2;
        };
        if (int.TryParse(Environment.GetEnvironmentVariable(ScriptVariable), out var script))
            _ = FollowAsync(run, script);
    }

    private static async Task FollowAsync(CastRun run, int scriptId)
    {
        using var script = Process.GetProcessById(scriptId);
        await script.WaitForExitAsync();
        End(run, "the end of the PowerShell that started it", ExitCodes[PosixSignal.SIGHUP]);
    }

    // One request may arrive twice: from the terminal, and from a parent that passes it on.
    private static bool IsFirst() => Interlocked.Exchange(ref hasCome, 1) == 0;

    private static void End(CastRun run, string cause, int exitCode)
    {
        if (!IsFirst())
            return;
        var results = CutShort(run, cause);

        // Stopping is how a search usually ends, and what it has found by then stands.
        var hasFindings = run.Settings.Explore.IsOn && results?.Count(Outcome.Failed) > 0;
        Environment.Exit(hasFindings ? 1 : exitCode);
    }

    private static RunResults? CutShort(CastRun run, string cause) =>
        SharedRun.FinishEarly(() =>
        {
            try
            {
                Coming?.Invoke();
            }
            catch (SetupException problem)
            {
                run.Log.Warn(new("Run:Results", problem.Message));
            }

            run.Log.CutShort(cause);
            run.OwnRouterBrowsers.Dispose();
        });
}
