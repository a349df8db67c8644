namespace CastAcceptance.Support;

/// <summary>
/// What a scenario's pages logged and threw. It keeps the first 200 exceptions and the last 200 lines.
/// </summary>
internal sealed class PageLog(Journal journal)
{
    private const int MostLines = 200;
    private const int LongestLine = 2000;

    private readonly Lock sync = new();
    private readonly Queue<PageLogEntry> lines = new();
    private readonly List<string> exceptions = [];

    public IReadOnlyList<string> Lines
    {
        get
        {
            lock (sync)
                return [.. lines.Select(LineOf)];
        }
    }

    public IReadOnlyList<string> Exceptions
    {
        get
        {
            lock (sync)
                return [.. exceptions];
        }
    }

    /// <summary>Among the recent lines.</summary>
    public IReadOnlyList<FailedRequest> FailedRequests
    {
        get
        {
            lock (sync)
                return [.. lines.Select(line => line.Request).OfType<FailedRequest>()];
        }
    }

    /// <summary>The exceptions, and then the recent lines that were logged as errors.</summary>
    public IReadOnlyList<string> Errors
    {
        get
        {
            lock (sync)
            {
                return
                [
                    .. exceptions,
                    .. lines.Where(line => line is { Level: "error", IsException: false }).Select(LineOf),
                ];
            }
        }
    }

    public void Add(PageLogEntry entry)
    {
        var text = entry.Text[..Math.Min(entry.Text.Length, LongestLine)];
        lock (sync)
        {
            lines.Enqueue(entry with { Text = text });
            if (lines.Count > MostLines)
                lines.Dequeue();
            if (!entry.IsException || exceptions.Count == MostLines)
                return;
            exceptions.Add(text);
        }

        journal.Note(ScenarioTimeline.ConsoleSource, text);
    }

    private static string LineOf(PageLogEntry entry) =>
        $"[{(entry.IsException ? "exception" : entry.Level)}] {entry.Text}";
}
