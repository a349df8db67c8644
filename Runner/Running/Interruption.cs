using System.Runtime.Loader;

namespace CastAcceptance.Runner.Running;

/// <summary>
/// Ends a run that is asked to stop, with a report of what had finished. It waits for no scenario, because a CI server
/// kills the process within seconds. The browsers' watchdogs end the browsers.
/// </summary>
internal static class Interruption
{
    private static int hasCome;

    /// <summary>Records what is known but not yet in the log.</summary>
    public static event Action? Coming;

    public static void Watch(TestRun run, bool explores)
    {
        StopSignals.Watch((cause, exitCode) => End(run, cause, exitCode, explores));

        // As when `dotnet test` has gone, and its test host follows it. This event comes before ProcessExit, at which
        // Reqnroll ends the run as if it were whole.
        AssemblyLoadContext.Default.Unloading += _ =>
        {
            // If a signal has come too, this waits for its report.
            Volatile.Write(ref hasCome, 1);
            if (CutShort(run, "the end of its process") is not null && Environment.ExitCode == 0)
                Environment.ExitCode = 2;
        };
    }

    // One request may arrive twice: from the terminal, and from a parent that passes it on.
    private static bool IsFirst() => Interlocked.Exchange(ref hasCome, 1) == 0;

    private static void End(TestRun run, string cause, int exitCode, bool explores)
    {
        if (!IsFirst())
            return;
        var results = CutShort(run, cause);

        // Stopping is how a search usually ends, and what it has found by then stands.
        var hasFindings = explores && results?.Count(Outcome.Failed) > 0;
        Environment.Exit(hasFindings ? 1 : exitCode);
    }

    private static RunResults? CutShort(TestRun run, string cause) =>
        run.FinishEarly(() =>
        {
            try
            {
                Coming?.Invoke();
            }
            catch (SetupException problem)
            {
                run.Shared.Log.Warn(new("Run:Results", problem.Message));
            }

            run.Shared.Log.CutShort(cause);
            run.Shared.ChromeRouterBrowsers.Dispose();
        });
}
