namespace CastAcceptance.Support;

internal enum Outcome
{
    Failed,
    Skipped,
    Passed,

    /// <summary>Of a step that could not look.</summary>
    NotChecked,
}

/// <summary>Why a scenario did not pass, where that decides what happens next.</summary>
internal enum CauseKind
{
    KnownFailure,
    NothingLive,
    BrowserLost,
    Warning,
    RunStopped,
    WrongStep,
    OurBug,
    Untestable,

    /// <summary>It passed, although the profile lists it as a known failure.</summary>
    Mended,
}

/// <param name="Binding">The expression of the step definition that it matched.</param>
/// <param name="Reason">Why it was not checked.</param>
internal sealed record StepResult(string Text, Outcome Outcome, string? Binding = null, string? Reason = null);

/// <summary>How one scenario went.</summary>
internal sealed record ScenarioResult(string Feature, string Name, Outcome Outcome)
{
    public IReadOnlyList<string> Tags { get; init; } = [];

    /// <summary>The free text under its title.</summary>
    public string? Description { get; init; }

    /// <summary>Its feature file, from the root of the repository. That of a ready-made scenario begins with "Suite/".</summary>
    public string? File { get; init; }

    public int? Line { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool IsReadyMade { get; init; }

    [JsonIgnore]
    public string? Place => File is null ? null : $"{File}:{Line}";

    /// <summary>Runs it again, if it failed.</summary>
    public string? Command { get; init; }

    /// <summary>Its trace, from the results folder.</summary>
    public string? Trace { get; init; }

    /// <summary>What the trace is to be made of.</summary>
    [JsonIgnore]
    public EventStream? Events { get; init; }

    /// <summary>The items of the checklist that the step which failed is about.</summary>
    public IReadOnlyList<int>? FailedItems { get; init; }

    /// <summary>Why it failed or was skipped.</summary>
    public string? Reason { get; init; }

    /// <summary>One line on why it failed. Scenarios with the same cause are one finding.</summary>
    public string? Cause { get; init; }

    public CauseKind? CauseKind { get; init; }

    /// <summary>Where and how a check failed, for the explorer to compare with a known failure.</summary>
    [JsonIgnore]
    public FailurePoint? FailedAt { get; init; }

    /// <summary>The steps that ran.</summary>
    public IReadOnlyList<StepResult> Steps { get; init; } = [];

    public double Seconds { get; init; }

    /// <summary>Whether it passed only on a rerun. The reason and the evidence are then those of the failure.</summary>
    public bool IsFlaky { get; init; }

    public ScenarioEvidence? Evidence { get; init; }

    /// <summary>Whether it failed for the player's sake, and not for ours or a step's.</summary>
    [JsonIgnore]
    public bool BlamesPlayer =>
        Outcome == Outcome.Failed
        && CauseKind
            is not (
                Support.CauseKind.BrowserLost
                or Support.CauseKind.WrongStep
                or Support.CauseKind.OurBug
                or Support.CauseKind.Untestable
            );
}
