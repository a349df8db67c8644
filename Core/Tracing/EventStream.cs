namespace CastAcceptance.Core.Tracing;

/// <summary>
/// What happened in one scenario, or in the discovery. Failure messages and evidence only read it. Of each kind of
/// event it keeps the latest 500, counting failed requests apart, so that a flood of one kind hides no other.
/// </summary>
internal sealed class EventStream
{
    private const int MostOfAKind = 500;

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Dictionary<(EventKind, EventSource, bool), Queue<(long Order, TraceEvent Event)>> kinds = [];
    private long count;

    public event Action<TraceEvent>? Added;

    public int Step { get; private set; }

    public IReadOnlyList<TraceEvent> All => Where(_ => true);

    public IReadOnlyList<TraceEvent> Where(Func<TraceEvent, bool> isWanted)
    {
        lock (kinds)
        {
            var wanted = kinds.Values.SelectMany(kind => kind).Where(each => isWanted(each.Event));
            return [.. wanted.OrderBy(each => each.Order).Select(each => each.Event)];
        }
    }

    public void RestartClock() => clock.Restart();

    /// <summary>For what the run itself does.</summary>
    public void Add(EventKind kind, string text) => Add(new(kind, EventSource.Run, "run", text));

    public void Add(TraceEvent happened)
    {
        lock (kinds)
        {
            Step += happened.Kind == EventKind.StepBegan ? 1 : 0;
            var key = (happened.Kind, happened.Source, happened.Request?.HasFailed == true);
            var kind = kinds.GetValueOrDefault(key) ?? (kinds[key] = new());
            kind.Enqueue((++count, happened with { Time = clock.Elapsed, Step = Step }));
            if (kind.Count > MostOfAKind)
                kind.Dequeue();
        }

        Added?.Invoke(happened);
    }
}
