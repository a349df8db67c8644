using System.Runtime.InteropServices;

namespace CastAcceptance.Runner.Running;

/// <summary>The ways in which a run is asked to stop.</summary>
internal static class StopSignals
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

    /// <summary>From now on no signal ends the process. Each goes to <paramref name="stop"/>, in words and as an exit code.</summary>
    public static void Watch(Action<string, int> stop)
    {
        void Receive(PosixSignalContext context)
        {
            context.Cancel = true;
            stop($"{context.Signal}", ExitCodes[context.Signal]);
        }

        Registrations.AddRange(ExitCodes.Keys.Select(signal => PosixSignalRegistration.Create(signal, Receive)));
        if (int.TryParse(Environment.GetEnvironmentVariable(ScriptVariable), out var script))
            _ = FollowAsync(script, stop);
    }

    private static async Task FollowAsync(int scriptId, Action<string, int> stop)
    {
        using var script = Process.GetProcessById(scriptId);
        await script.WaitForExitAsync();
        stop("the end of the PowerShell that started it", ExitCodes[PosixSignal.SIGHUP]);
    }
}
