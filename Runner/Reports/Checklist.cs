namespace CastAcceptance.Runner.Reports;

internal sealed record ChecklistRow(int Number, string Item, Outcome Outcome, IReadOnlyList<ScenarioResult> Scenarios)
{
    public string Verdict =>
        Outcome switch
        {
            Outcome.Failed => "Fails",
            Outcome.Skipped => "Not checked",
            _ => Scenarios.All(each =>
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
internal static class Checklist
{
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

    private static ChecklistRow Row(int number, string item, RunResults results)
    {
        var scenarios = results.Scenarios.Where(scenario => scenario.Tags.Contains($"checklist-{number}")).ToList();
        var passes = scenarios.Exists(scenario => scenario.Outcome == Outcome.Passed);
        var fails = scenarios.Exists(scenario => scenario.BlamesPlayer || scenario.CauseKind == CauseKind.KnownFailure);
        var otherwise = passes ? Outcome.Passed : Outcome.Skipped;
        return new(number, item, fails ? Outcome.Failed : otherwise, scenarios);
    }
}
