namespace CastAcceptance.Runner.Reports;

/// <param name="LeftOut">How many more scenarios the item has, which did not run.</param>
internal sealed record ChecklistRow(
    int Number,
    string Item,
    Outcome Outcome,
    IReadOnlyList<ScenarioResult> Scenarios,
    int LeftOut
)
{
    public string Verdict =>
        Outcome switch
        {
            Outcome.Failed => "Fails",
            Outcome.Skipped => "Not checked",
            _ => LeftOut == 0
            && Scenarios.All(each =>
                each.Outcome == Outcome.Passed && each.Steps.All(step => step.Outcome != Outcome.NotChecked)
            )
                ? "Passes"
                : "Passes, partly checked",
        };
}

/// <summary>
/// Google's Cast Design Checklist for web senders (developers.google.com/cast/docs/design_checklist), in our words.
/// A scenario tagged @checklist-3 counts towards item 3.
/// </summary>
internal static partial class Checklist
{
    private const string Tag = "checklist-";

    private static readonly string[] Items =
    [
        "The Cast button is shown with playable content",
        "It opens the device list or, when connected, offers to stop",
        "Both orders work: connect then play, and play then connect",
        "The sender controls what is cast",
        "Status and controls follow the device, whoever changed it",
        "A sender that joins gets controls for what is playing",
        "The volume control takes and follows the device's level",
        "The sender never sets a volume that the viewer did not choose",
        "Title or artwork, a loading state and the receiver's state are shown",
        "Only relevant controls are offered, with elapsed time and duration",
    ];

    /// <summary>Empty when no scenario of the run is about the checklist.</summary>
    public static IReadOnlyList<ChecklistRow> Of(RunResults results)
    {
        var rows = Items.Select((item, index) => Row(index + 1, item, results)).ToList();
        return rows.Exists(row => row.Scenarios.Count > 0) ? rows : [];
    }

    /// <summary>Null if the run has a result for each.</summary>
    public static Dictionary<int, int>? CountLeftOut(RunPlan plan, RunResults results)
    {
        var ran = results.Scenarios.SelectMany(each => NumbersIn(each.Tags)).ToLookup(number => number);
        var left = plan
            .All.SelectMany(each => NumbersIn(each.Tags))
            .CountBy(number => number)
            .Where(item => ran.Count > 0 && item.Value > ran[item.Key].Count())
            .ToDictionary(item => item.Key, item => item.Value - ran[item.Key].Count());
        return left.Count > 0 ? left : null;
    }

    /// <summary>
    /// The items that a step is about. One that sets the scenario up is about none. Any other is about all of the scenario's,
    /// unless a comment above it says otherwise: "# checklist: 4" or "# checklist: none".
    /// </summary>
    /// <param name="index">Counted from the first step of the background.</param>
    public static IReadOnlyList<int> ItemsOf(GherkinScenario scenario, int index)
    {
        var step = scenario.Source.Steps.ElementAtOrDefault(index - scenario.Background.Count);
        if (step is null || scenario.Steps[index].Type == StepDefinitionType.Given)
            return [];
        var comment = scenario
            .File.CommentsBefore(step, scenario.Source)
            .FirstOrDefault(line => Comment().IsMatch(line));
        return
        [
            .. NumbersIn(
                comment is null ? scenario.Tags : Regex.Matches(comment, "[0-9]+").Select(each => Tag + each.Value)
            ),
        ];
    }

    private static IEnumerable<int> NumbersIn(IEnumerable<string> tags) =>
        Enumerable
            .Range(1, Items.Length)
            .Where(number => tags.Contains($"{Tag}{number}", StringComparer.OrdinalIgnoreCase));

    private static ChecklistRow Row(int number, string item, RunResults results)
    {
        var scenarios = results.Scenarios.Where(scenario => NumbersIn(scenario.Tags).Contains(number)).ToList();
        var passes = scenarios.Exists(scenario =>
            scenario.Outcome == Outcome.Passed || scenario.CauseKind == CauseKind.Mended
        );
        var fails = scenarios.Exists(scenario =>
            (scenario.BlamesPlayer || scenario.CauseKind == CauseKind.KnownFailure)
            && scenario.FailedItems?.Contains(number) == true
        );
        var otherwise = passes ? Outcome.Passed : Outcome.Skipped;
        var leftOut = results.LeftOutOfChecklist?.GetValueOrDefault(number) ?? 0;
        return new(number, item, fails ? Outcome.Failed : otherwise, scenarios, leftOut);
    }

    [GeneratedRegex(@"^#\s*checklist\s*:", Words.AnyCase)]
    private static partial Regex Comment();
}
