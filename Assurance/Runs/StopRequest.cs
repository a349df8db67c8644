namespace CastAcceptance.Assurance;

/// <summary>Whether the run has been asked to stop. A check that this cuts short says nothing about the player.</summary>
internal sealed class StopRequest
{
    private readonly TaskCompletionSource<(string Cause, int ExitCode)> asked = new(
        TaskCreationOptions.RunContinuationsAsynchronously
    );

    public Task Asked => asked.Task;

    public bool IsAsked => Asked.IsCompleted;

    public int ExitCode => asked.Task.Result.ExitCode;

    public void Ask(string cause, int exitCode) => asked.TrySetResult((cause, exitCode));

    /// <summary>What had finished, marked as no more than that.</summary>
    public RunResults CutShort(RunResults? results = null) =>
        (results ?? new() { Started = DateTimeOffset.UtcNow }) with
        {
            IsCutShort = true,
            SetupProblem =
                $"It was cut short by {asked.Task.Result.Cause}. The report has only the scenarios that had finished.",
        };
}
