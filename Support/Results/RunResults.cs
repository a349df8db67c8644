namespace CastAcceptance.Support;

/// <summary>How a run went. It is stored as results.json, from which every other report is made.</summary>
internal sealed record RunResults
{
    public const string FileName = "results.json";

    private static readonly JsonSerializerOptions Format = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Converters = { new JsonStringEnumConverter() },
    };

    public int FormatVersion { get; init; } = 1;

    public DateTimeOffset Started { get; init; }

    public double Seconds { get; init; }

    /// <summary>What was tested, and with what, as label and value.</summary>
    public IReadOnlyDictionary<string, string> Facts { get; init; } = new Dictionary<string, string>();

    /// <summary>Why the run could not start, if it could not.</summary>
    public string? SetupProblem { get; init; }

    /// <summary>Whether that was a signal, such as Ctrl+C or a CI server's time limit.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool IsCutShort { get; init; }

    /// <summary>The page as it was then, if that is where the trouble lay.</summary>
    public ScenarioEvidence? SetupEvidence { get; init; }

    /// <summary>The discovery's trace, from the results folder.</summary>
    public string? Trace { get; init; }

    /// <summary>How many scenarios of each item of the checklist have no result, for a filter or an early end.</summary>
    public IReadOnlyDictionary<int, int>? LeftOutOfChecklist { get; init; }

    /// <summary>Whether there was nothing to test, which is the one good reason for no scenario to run.</summary>
    public bool IsNothingLive { get; init; }

    public IReadOnlyList<Warning> Warnings { get; init; } = [];

    /// <summary>The writes that pages made where the run chose the actions.</summary>
    public IReadOnlyList<WriteCount> Writes { get; init; } = [];

    /// <summary>For the stream that fewest models play. Null if no stream's codecs were read.</summary>
    public StreamTable? Stream { get; init; }

    public IReadOnlyList<ScenarioResult> Scenarios { get; init; } = [];

    /// <summary>Whether the trouble was the run's own, so that it says nothing about the player.</summary>
    [JsonIgnore]
    public bool CouldNotTest =>
        SetupProblem is not null
        || Has(CauseKind.OurBug)
        || Has(CauseKind.WrongStep)
        || ((Has(CauseKind.BrowserLost) || Has(CauseKind.Untestable)) && !Scenarios.Any(each => each.BlamesPlayer));

    [JsonIgnore]
    public IEnumerable<Screenshot> Screenshots =>
        Scenarios.Select(each => each.Evidence).Append(SetupEvidence).SelectMany(each => each?.Screenshots ?? []);

    [JsonIgnore]
    public int ExitCode =>
        CouldNotTest ? 2
        : Succeeded ? 0
        : 1;

    [JsonIgnore]
    public bool Succeeded =>
        SetupProblem is null && Count(Outcome.Failed) == 0 && (Count(Outcome.Passed) > 0 || IsNothingLive);

    [JsonIgnore]
    public string Tally =>
        $"{Count(Outcome.Passed)} passed, {Count(Outcome.Failed)} failed, {Count(Outcome.Skipped)} skipped";

    [JsonIgnore]
    public string Verdict =>
        (SetupProblem, Count(Outcome.Failed), Count(Outcome.Passed)) switch
        {
            _ when IsCutShort => "The run was cut short",
            (not null, _, _) => Scenarios.Count == 0 ? "The run could not start" : "The run stopped early",
            _ when Has(CauseKind.OurBug) => OurBug.Headline,
            _ when Has(CauseKind.WrongStep) => "A scenario cannot run as it is written",
            _ when Has(CauseKind.Untestable) && CouldNotTest => "Some scenarios could not be tested",
            (_, 1, _) => "1 scenario failed",
            (_, > 1 and var failed, _) => $"{failed} scenarios failed",
            (_, _, 0) => IsNothingLive ? "Skipped, because nothing is live" : "No scenario ran",
            _ => (Count(Outcome.Skipped) == 0 ? "Every scenario passed" : "Every scenario that ran passed")
                + (Warnings.Count == 0 ? "" : $", with {Words.Count(Warnings.Count, "warning")}"),
        };

    public static RunResults Read(string folder) =>
        JsonSerializer.Deserialize<RunResults>(File.ReadAllBytes(Path.Combine(folder, FileName)), FormatIn(folder))!;

    public int Count(Outcome outcome) => Scenarios.Count(scenario => scenario.Outcome == outcome);

    /// <summary>With this problem before any other, unless one like it is told already.</summary>
    public RunResults StoppedBy(string problem)
    {
        var isTold = SetupProblem?.Contains(problem.Split(": ")[0]) == true;
        return isTold ? this : this with { SetupProblem = $"{problem}\n{SetupProblem}".TrimEnd() };
    }

    public string ToJson() => JsonSerializer.Serialize(this, FormatIn(""));

    private static JsonSerializerOptions FormatIn(string folder) =>
        new(Format) { Converters = { new Screenshot.AsFile(folder) } };

    private bool Has(CauseKind cause) =>
        Scenarios.Any(each => each.Outcome == Outcome.Failed && each.CauseKind == cause);
}
