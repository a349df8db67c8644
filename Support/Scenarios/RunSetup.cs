namespace CastAcceptance.Support;

/// <summary>What a scenario starts from. The preflight makes it, and the trial visit makes a completed copy.</summary>
internal sealed record RunSetup(PlayerProfile Profile, SenderSdk Sdk, ReceiverSdk ReceiverSdk)
{
    /// <summary>Whether a user chose the actions, as in a login or their own scenario. No write is then held back.</summary>
    public bool IsScriptedByUser { get; init; }

    /// <summary>The only ids that a new selector may use, on a page that draws the others anew. Null allows all.</summary>
    public IReadOnlyList<string>? LastingIds { get; init; }

    /// <summary>Null until there has been a trial visit.</summary>
    public PageAbilities? Abilities { get; init; }

    /// <summary>The run's one gate, made after the trial visit.</summary>
    public SuiteGate? Gate { get; init; }

    /// <summary>Why the trial visit did not get to its end, in a run that goes on all the same.</summary>
    public string? TrialTrouble { get; init; }

    /// <summary>What a trial visit that could not cast left to look at.</summary>
    public ScenarioEvidence? TrialEvidence { get; init; }
}
