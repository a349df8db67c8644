namespace CastAcceptance.Core.Tracing;

/// <summary>What happened in one scenario, or in the discovery. Failure messages, evidence and traces only read it.</summary>
internal sealed class EventStream
{
    public const int MostEvents = 20_000;
    public const long MostBytes = 25_000_000;

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly FairQueue<TraceEvent> kept = new(MostEvents, MostBytes);

    private volatile bool isClosed;

    public event Action<TraceEvent>? Added;

    public int Step { get; private set; }

    public IReadOnlyList<TraceEvent> All => Where(_ => true);

    /// <summary>How many events of each <see cref="TraceEvent.Group"/> have made room for later ones.</summary>
    public IReadOnlyList<KeyValuePair<string, int>> Dropped
    {
        get
        {
            lock (kept)
                return [.. kept.Dropped];
        }
    }

    public IReadOnlyList<TraceEvent> Where(Func<TraceEvent, bool> isWanted)
    {
        lock (kept)
            return kept.Where(isWanted);
    }

    public void RestartClock() => clock.Restart();

    /// <summary>Takes no more events, so that clearing up is not taken for part of the story.</summary>
    public void Close() => isClosed = true;

    /// <summary>For what the run itself does.</summary>
    public void Add(EventKind kind, string text) => Add(new(kind, EventSource.Run, "run", text));

    public void Add(TraceEvent happened)
    {
        if (isClosed)
            return;

        lock (kept)
        {
            Step += happened.Kind == EventKind.StepBegan ? 1 : 0;
            var size = happened.Text.Length + (happened.Detail?.Length ?? 0) + happened.PictureBytes;
            kept.Add(happened.Group, happened with { Time = clock.Elapsed, Step = Step }, size);
        }

        Added?.Invoke(happened);
    }
}
