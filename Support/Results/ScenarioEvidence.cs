namespace CastAcceptance.Support;

/// <summary>One line of a scenario's story.</summary>
/// <param name="Lane">step, page, device, note or problem.</param>
/// <param name="Payload">The whole message, if it was one.</param>
internal sealed record TimelineEntry(double Seconds, string Lane, string Route, string Summary, string? Payload);

/// <summary>What is kept of a failed scenario's events.</summary>
internal sealed record ScenarioEvidence(
    IReadOnlyList<Screenshot> Screenshots,
    IReadOnlyList<string> PageLog,
    IReadOnlyList<string> StubRequests,
    IReadOnlyList<TimelineEntry> Timeline
)
{
    private const int MostLines = 200;
    private const int LongestPayload = 4000;

    /// <summary>The address of the first page, if it opened.</summary>
    public string? Url { get; init; }

    /// <summary>Those that no stub answered.</summary>
    public IReadOnlyList<string> Requests { get; init; } = [];

    public static ScenarioEvidence Of(IReadOnlyList<TraceEvent> events)
    {
        string[] Lines(Func<TraceEvent, bool> isWanted, Func<TraceEvent, string> text) =>
            [
                .. events
                    .Where(isWanted)
                    .TakeLast(MostLines)
                    .Select(each => (each.Source == EventSource.Tv ? $"[{each.From}] " : "") + text(each)),
            ];

        var pictures = events
            .Where(each => each.Data is Photo { Picture: not null })
            .GroupBy(each => (each.Context, each.From), (_, same) => same.Last());
        return new(
            [
                .. pictures
                    .OrderBy(each => each.Source)
                    .Select(each => new Screenshot(each.Text, ((Photo)each.Data!).Picture!)),
            ],
            Lines(each => each.Kind is EventKind.Log or EventKind.Exception, Support.PageLog.LineOf),
            Lines(each => each.Request is { IsStubbed: true }, each => each.Text),
            [.. events.Select(EntryOf).OfType<TimelineEntry>().TakeLast(2 * MostLines)]
        )
        {
            Requests = Lines(each => each.Request is { IsStubbed: false }, each => each.Text),
        };
    }

    private static TimelineEntry? EntryOf(TraceEvent happened)
    {
        var lane = happened switch
        {
            { Kind: EventKind.StepBegan } => "step",
            { Kind: EventKind.Problem } => "problem",
            { Kind: EventKind.Message or EventKind.TvState } => happened.IsRoutine ? "page" : "device",
            { Kind: EventKind.StepEnded or EventKind.Picture or EventKind.Screenshot or EventKind.Log }
            or { Request.HasFailed: false } => null,
            _ => "note",
        };
        var route = happened.To is null ? happened.From : $"{happened.From} → {happened.To}";
        var payload = happened is { Kind: EventKind.Message, Detail: { } whole }
            ? Words.Cut(whole, LongestPayload)
            : null;
        return lane is null
            ? null
            : new(Math.Round(happened.Time.TotalSeconds, 2), lane, route, Words.OneLine(happened.Text), payload);
    }
}
