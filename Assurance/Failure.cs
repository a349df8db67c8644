namespace CastAcceptance.Assurance;

/// <summary>One thing to tell people about: a scenario that failed, or the check's own trouble.</summary>
internal sealed record Failure(string Key, string Title, string Reason)
{
    public const string OwnTrouble = "The check itself is in trouble";

    public string? Step { get; init; }

    public string? Url { get; init; }

    public byte[]? Screenshot { get; init; }

    public bool IsOwnTrouble => Key == OwnTrouble;

    public string Headline => $"{Title}: {Reason.Split('\n')[0]}";

    public static string KeyOf(ScenarioResult scenario) => $"{scenario.Feature}: {scenario.Name}";

    public static IReadOnlyList<Failure> AllIn(RunResults results)
    {
        if (results.SetupProblem is { } problem)
            return [new(OwnTrouble, OwnTrouble, problem)];
        return
        [
            .. results
                .Scenarios.Where(scenario => scenario.Outcome == Outcome.Failed)
                .DistinctBy(KeyOf)
                .Select(scenario => new Failure(KeyOf(scenario), scenario.Name, scenario.Reason ?? "")
                {
                    Step = scenario.Steps.FirstOrDefault(step => step.Outcome != Outcome.Passed)?.Text,
                    Url = scenario.Evidence?.Url,
                    Screenshot = scenario.Evidence?.Screenshots is [var first, ..] ? first.Png : null,
                }),
        ];
    }
}
