namespace CastAcceptance.Assurance;

/// <summary>Whether the run has been asked to stop. A check that this cuts short says nothing about the player.</summary>
internal sealed class StopRequest
{
    private readonly TaskCompletionSource<(string Cause, int ExitCode)> requested = new(
        TaskCreationOptions.RunContinuationsAsynchronously
    );

    public Task Requested => requested.Task;

    public bool IsRequested => Requested.IsCompleted;

    public int ExitCode => requested.Task.Result.ExitCode;

    public void Request(string cause, int exitCode) => requested.TrySetResult((cause, exitCode));

    /// <summary>What had finished, marked as no more than that.</summary>
    public RunResults CutShort(RunResults? results = null) =>
        (results ?? new() { Started = DateTimeOffset.UtcNow }) with
        {
            IsCutShort = true,
            SetupProblem =
                $"It was cut short by {requested.Task.Result.Cause}. The report has only the scenarios that had finished.",
        };
}
