namespace CastAcceptance.Support;

internal enum Outcome
{
    Failed,
    Skipped,
    Passed,
}

internal sealed record StepResult(string Text, Outcome Outcome);

/// <summary>How one scenario went.</summary>
internal sealed record ScenarioResult(string Feature, string Name, Outcome Outcome)
{
    public IReadOnlyList<string> Tags { get; init; } = [];

    /// <summary>Why it failed or was skipped.</summary>
    public string? Reason { get; init; }

    /// <summary>The steps that ran.</summary>
    public IReadOnlyList<StepResult> Steps { get; init; } = [];

    public double Seconds { get; init; }

    public ScenarioEvidence? Evidence { get; init; }
}
