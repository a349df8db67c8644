namespace CastAcceptance.Runner.Exploring;

/// <summary>Marks a scenario as the explorer's, which judges it and leaves it out of the run's results.</summary>
internal sealed class ExploredScenario(RunSetup setup)
{
    public RunSetup Setup => setup;

    /// <summary>Whether it ends as a written scenario does, with the last checks and the evidence.</summary>
    public bool IsJudged { get; init; }

    /// <summary>Given when it ends.</summary>
    public ScenarioResult? Result { get; set; }
}
