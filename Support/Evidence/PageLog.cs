using CastAcceptance.FakeCast;

namespace CastAcceptance.Support;

/// <summary>What a scenario's pages logged and threw. It keeps the first 200 exceptions and the last 200 lines.</summary>
internal sealed class PageLog(Journal journal)
{
    private const int MostLines = 200;
    private const int LongestLine = 2000;

    private readonly Lock gate = new();
    private readonly Queue<string> lines = new();
    private readonly List<string> exceptions = [];

    public IReadOnlyList<string> Lines
    {
        get
        {
            lock (gate) return [.. lines];
        }
    }

    public IReadOnlyList<string> Exceptions
    {
        get
        {
            lock (gate) return [.. exceptions];
        }
    }

    /// <summary>The exceptions, and then the recent lines that were logged as errors.</summary>
    public IEnumerable<string> Errors => Exceptions.Concat(Lines.Where(line => line.StartsWith("[error]", StringComparison.Ordinal)));

    public void Add(PageLogEntry entry)
    {
        var text = entry.Text[..Math.Min(entry.Text.Length, LongestLine)];
        lock (gate)
        {
            lines.Enqueue($"[{(entry.IsException ? "exception" : entry.Level)}] {text}");
            if (lines.Count > MostLines) lines.Dequeue();
            if (!entry.IsException || exceptions.Count == MostLines) return;
            exceptions.Add(text);
        }

        journal.Note(ScenarioTimeline.ConsoleSource, text);
    }
}
