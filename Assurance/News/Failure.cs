namespace CastAcceptance.Assurance;

/// <summary>One thing to tell people about: a scenario that failed, or the check's own trouble.</summary>
internal sealed partial record Failure(string Key, string Title, string Cause, string Reason)
{
    public const string OwnTrouble = "The check itself is in trouble";

    private const int LongestCause = 300;

    public string? Step { get; init; }

    public string? Url { get; init; }

    public byte[]? Screenshot { get; init; }

    public bool IsOwnTrouble => Key == OwnTrouble;

    public bool IsInstability => Key == Instability.Key;

    /// <summary>As much of the cause as the state keeps.</summary>
    public string ShortCause => Words.Cut(Cause, LongestCause);

    /// <summary>The same for checks that fail alike at one host.</summary>
    public string SharedCause => PathOfUrl().Replace(Cause, "$1");

    /// <summary>The reason, less the lines that only repeat the cause.</summary>
    public string Evidence
    {
        get
        {
            var gist = Cause.Split(": ", 2)[^1].TrimEnd('.');
            return string.Join('\n', Reason.Split('\n').Where(line => !line.Contains(gist)));
        }
    }

    public static string KeyOf(ScenarioResult scenario) => $"{scenario.Feature}: {scenario.Name}";

    /// <summary>What broke first comes first: a video that does not play explains a Cast button that does nothing.</summary>
    public static IReadOnlyList<Failure> AllIn(RunResults results)
    {
        if (results.SetupProblem is { } problem)
            return [new(OwnTrouble, OwnTrouble, problem.Split('\n')[0], problem)];
        return
        [
            .. results
                .Scenarios.Where(scenario => scenario.Outcome == Outcome.Failed)
                .OrderBy(scenario => scenario.Tags.Contains("needs-casting"))
                .DistinctBy(KeyOf)
                .Select(scenario => new Failure(
                    KeyOf(scenario),
                    scenario.Name,
                    scenario.Cause ?? (scenario.Reason ?? "").Split('\n')[0],
                    scenario.Reason ?? ""
                )
                {
                    Step = scenario.Steps.FirstOrDefault(step => step.Outcome < Outcome.Passed)?.Text,
                    Url = scenario.Evidence?.Url,
                    Screenshot = scenario.Evidence?.Screenshots is [var first, ..] ? first.Png : null,
                }),
        ];
    }

    [GeneratedRegex(@"(https?://[^/\s]+)/\S*")]
    private static partial Regex PathOfUrl();
}
