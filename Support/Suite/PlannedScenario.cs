namespace CastAcceptance.Support;

/// <summary>A scenario of the project, and whether this run will run it.</summary>
internal sealed record PlannedScenario(string Title, IReadOnlyList<string> Tags, bool IsChosen);
