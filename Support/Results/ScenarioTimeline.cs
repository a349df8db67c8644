namespace CastAcceptance.Support;

/// <summary>One line of a scenario's story.</summary>
/// <param name="Seconds">Since the scenario began.</param>
/// <param name="Lane">step, page, device, note or problem.</param>
/// <param name="Route">Who spoke, and to whom.</param>
/// <param name="Summary">What was said.</param>
/// <param name="Payload">The whole message, if it was one.</param>
internal sealed record TimelineEntry(double Seconds, string Lane, string Route, string Summary, string? Payload);

/// <summary>The journal as a report tells it.</summary>
internal static class ScenarioTimeline
{
    public const string StepSource = "step";
    public const string ConsoleSource = "console";

    private const int MostEntries = 400;
    private const int LongestPayload = 4000;

    public static IReadOnlyList<TimelineEntry> Of(Journal journal) =>
        [
            .. journal
                .Entries.TakeLast(MostEntries)
                .Select(entry => new TimelineEntry(
                    Math.Round(entry.Elapsed.TotalSeconds, 2),
                    LaneOf(entry),
                    entry.To is null ? entry.From : $"{entry.From} → {entry.To}",
                    entry.Summary,
                    entry is { Kind: JournalEntryKind.Message, Payload: { } payload }
                        ? Words.Cut(payload, LongestPayload)
                        : null
                )),
        ];

    private static string LaneOf(JournalEntry entry) =>
        entry switch
        {
            { Kind: JournalEntryKind.Problem } => "problem",
            { Kind: JournalEntryKind.Note } => entry.From == StepSource ? "step" : "note",
            { Boundary: Boundary.ToDevice or Boundary.FromDevice } => "device",
            _ => "page",
        };
}
