namespace CastAcceptance.FakeCast;

/// <summary>
/// Every message on a network, in order. It keeps the last 10,000 entries or 16 million characters,
/// whichever is less, and the first 100 problems. What apps report on channels of their own is forgotten first.
/// </summary>
public sealed class Journal
{
    internal const int MaxEntries = 10_000;
    internal const int MaxCharacters = 16_000_000;
    internal const int MaxProblems = 100;

    private const int FewestReports = 100;

    private readonly Dispatcher dispatcher;
    private long started = Stopwatch.GetTimestamp();
    private readonly LinkedList<JournalEntry> entries = new();
    private readonly Queue<LinkedListNode<JournalEntry>> reports = new();
    private readonly List<JournalEntry> problems = [];
    private long sequence;
    private long characters;
    private long messages;

    internal Journal(Dispatcher dispatcher) => this.dispatcher = dispatcher;

    /// <summary>Raised for each entry, in order, while the network is locked. Handlers must not block.</summary>
    public event Action<JournalEntry>? Added;

    /// <summary>A copy of the entries, oldest first.</summary>
    public IReadOnlyList<JournalEntry> Entries => dispatcher.Read(entries.ToArray);

    /// <summary>A copy of the problems, including those that <see cref="Entries"/> has forgotten.</summary>
    public IReadOnlyList<JournalEntry> Problems => dispatcher.Read(problems.ToArray);

    /// <summary>How many messages have ever passed.</summary>
    internal long MessageCount => dispatcher.Read(() => messages);

    internal long LastSequence => dispatcher.Read(() => sequence);

    /// <summary>Records something that is not a message.</summary>
    public void Note(string source, string text) => Add(Remark(JournalEntryKind.Note, source, text));

    /// <summary>Records something that must fail the scenario.</summary>
    public void Problem(string source, string text) => Add(Remark(JournalEntryKind.Problem, source, text));

    internal void Clear() =>
        dispatcher.Invoke(() =>
        {
            entries.Clear();
            reports.Clear();
            problems.Clear();
            characters = 0;
        });

    /// <summary>What an entry made now would have as its <see cref="JournalEntry.Elapsed"/>.</summary>
    internal TimeSpan Elapsed => dispatcher.Read(() => Stopwatch.GetElapsedTime(started));

    /// <summary>Counts <see cref="JournalEntry.Elapsed"/> from now.</summary>
    internal void RestartClock() => dispatcher.Invoke(() => started = Stopwatch.GetTimestamp());

    /// <summary>The first exception that handling a message threw. It is a bug of ours, and no verdict.</summary>
    internal Exception? Crash { get; private set; }

    internal void Crashed(Exception exception)
    {
        Crash ??= exception;
        Problem("network", $"Handling a message failed: {exception}");
    }

    /// <summary>Keeps a problem without announcing it, because the same listener would throw again.</summary>
    internal void ListenerFailed(Exception exception)
    {
        Crash ??= exception;
        dispatcher.Read(() => Keep(Remark(JournalEntryKind.Problem, "network", $"A listener failed: {exception}")));
    }

    internal void Record(Hop hop, FaultEffect? fault) =>
        Add(
            new()
            {
                Boundary = hop.Boundary,
                From = hop.From,
                To = hop.To,
                Device = hop.Device,
                Namespace = hop.Namespace,
                Type = hop.Type,
                Payload = hop.Payload,
                Fault = fault,
            }
        );

    // A receiver may send its whole state several times a second, which must not push out how the session began.
    private static bool IsReport(JournalEntry entry) =>
        entry is { Boundary: Boundary.BrowserToPage, Type: "app_message" }
        || (
            entry.Boundary == Boundary.FromDevice
            && entry.Namespace?.StartsWith(CastNamespaces.Google, StringComparison.Ordinal) == false
        );

    private static JournalEntry Remark(JournalEntryKind kind, string source, string text) =>
        new()
        {
            Kind = kind,
            From = source,
            Payload = text,
        };

    private void Add(JournalEntry draft) =>
        dispatcher.Invoke(() =>
        {
            var entry = Keep(draft);
            try
            {
                Added?.Invoke(entry);
            }
            catch (Exception exception)
            {
                ListenerFailed(exception);
            }
        });

    private JournalEntry Keep(JournalEntry draft)
    {
        var entry = draft with { Sequence = ++sequence, Elapsed = Stopwatch.GetElapsedTime(started) };
        var node = entries.AddLast(entry);
        if (IsReport(entry))
            reports.Enqueue(node);
        if (entry.Kind == JournalEntryKind.Message)
            messages++;
        characters += entry.Payload?.Length ?? 0;
        while (entries.Count > MaxEntries || (characters > MaxCharacters && entries.Count > 1))
        {
            var oldest =
                reports.Count > FewestReports || entries.First == reports.FirstOrDefault()
                    ? reports.Dequeue()
                    : entries.First!;
            entries.Remove(oldest);
            characters -= oldest.Value.Payload?.Length ?? 0;
        }

        if (entry.Kind == JournalEntryKind.Problem && problems.Count < MaxProblems)
            problems.Add(entry);
        return entry;
    }
}
