namespace CastAcceptance.Support;

/// <summary>The one wording of every failed check.</summary>
internal sealed record FailureMessage(string Failure, TimeSpan? Waited, string Expected, string LastSeen)
{
    private const int TrafficLines = 6;
    private const int LongestError = 400;
    private const int RequestLines = 5;
    private const int ReceiverErrorLines = 5;

    public IReadOnlyList<TraceEvent> Events { get; init; } = [];

    public string? Advice { get; init; }

    /// <summary>Whose state was looked at.</summary>
    public EventSource Subject { get; init; }

    /// <summary>For a page with its own receiver: what passed between them, and which to look at.</summary>
    public Halves? Halves { get; init; }

    /// <summary>Names the writes that were held back, if the page may have needed their answers.</summary>
    public string? HeldWrites { get; init; }

    /// <summary>It is said first, and its advice takes the place of the check's own guess.</summary>
    public Cause? Cause { get; init; }

    /// <summary>What failures that belong together have in common.</summary>
    public string Headline => Cause?.Text ?? $"{Failure}.";

    /// <summary>An error that was logged over several lines, such as one in JSON, without its stack.</summary>
    public static string OneLine(string error)
    {
        var lines = error
            .Split('\n', StringSplitOptions.TrimEntries)
            .TakeWhile(line => !line.StartsWith("at ", StringComparison.Ordinal));
        var joined = string.Join(' ', lines);
        var code = Regex.Match(joined, @"(?i)(?:detailed ?error ?code\W{1,4})(\d{3})\b").Groups[1].Value;
        return joined[..Math.Min(joined.Length, LongestError)]
            + (code.Length == 0 ? "" : ErrorCodes.Gloss(int.Parse(code, CultureInfo.InvariantCulture)));
    }

    public override string ToString()
    {
        var invariant = CultureInfo.InvariantCulture;
        var text = new StringBuilder(Cause is null ? Failure : $"{Cause.Text}\n{Failure}").Append(
            Waited is { } waited ? string.Create(invariant, $" within {waited.TotalSeconds:0.##} s.") : "."
        );
        text.Append(invariant, $"\n  Expected:  {Expected}\n  Last seen: {LastSeen}");
        foreach (var line in Halves?.Lines ?? [])
            text.Append(invariant, $"\n  {line}");
        if (Events.LastOrDefault(each => each is { Kind: EventKind.Exception, Source: EventSource.Page }) is { } thrown)
            text.Append(invariant, $"\n  Page error: {thrown.Text.Split('\n')[0]}");

        var failed = Events
            .Where(each => each.Request?.HasFailed == true)
            .Select(each =>
                each.Text
                + (each.Source == EventSource.Tv ? ", on the receiver" : "")
                + (RequestNote.MissingValueIn(each.Detail) is { } line ? $". It was sent with {line}" : "")
            )
            .Distinct()
            .ToList();
        foreach (var request in failed.TakeLast(RequestLines))
            text.Append(invariant, $"\n  Failed request: {request}");
        if (failed.Count > RequestLines)
            text.Append(invariant, $"\n  The report has {failed.Count - RequestLines} more that failed.");

        var errors = Events
            .Where(each =>
                each is { Source: EventSource.Tv, Kind: EventKind.Exception or EventKind.Log, Detail: "error" }
            )
            .OrderBy(each => each.Kind == EventKind.Log);
        foreach (var error in errors.Select(each => OneLine(each.Text)).Distinct().Take(ReceiverErrorLines))
            text.Append(invariant, $"\n  Receiver error: {error}");

        var traffic = Events
            .Where(each => each is { Kind: EventKind.Message or EventKind.Note or EventKind.Problem, IsRoutine: false })
            .ToList();
        if (traffic.Count > 0)
            text.Append("\n  Recent traffic:");
        foreach (var entry in traffic.TakeLast(TrafficLines))
            text.Append(invariant, $"\n    {entry.Time.TotalSeconds:0.0} s  {entry}");

        var advice = Cause is null ? Advice : Cause.Advice;
        return string.Join('\n', new[] { text.ToString(), Halves?.Advice, advice, HeldWrites }.OfType<string>());
    }
}
