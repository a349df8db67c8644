namespace CastAcceptance.Support;

internal enum Stage
{
    Opened,
    Playing,
    Paused,
    Muted,
    Unmuted,
    Casting,
    CastingPaused,
    CastingMuted,
}

/// <summary>What was on the page at each stage of the trial visit.</summary>
internal sealed class CandidatesByStage : SortedDictionary<Stage, IReadOnlyList<Candidate>>
{
    public IEnumerable<Candidate> Usable(Stage stage, params string[] roles) =>
        this.GetValueOrDefault(stage, []).Where(each => each.Usable && roles.Contains(each.Role));
}
