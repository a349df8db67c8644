namespace CastAcceptance.FakeCast;

/// <summary>Runs a network's work one action at a time, on whichever thread brings it.</summary>
/// <param name="failed">Told of an exception that has no caller to go to.</param>
/// <param name="settled">Told, outside the lock, that a run of work has ended.</param>
internal sealed class Dispatcher(Action<Exception> failed, Action settled)
{
    private readonly Lock gate = new();
    private readonly Queue<Action> waiting = new();
    private readonly Queue<Action> last = new();
    private bool changed;

    public void Post(Action action)
    {
        if (gate.IsHeldByCurrentThread)
            waiting.Enqueue(action);
        else
            Invoke(action);
    }

    public void PostLast(Action action) => Invoke(() => last.Enqueue(action));

    public void Invoke(Action action) => Read(() =>
    {
        changed = true;
        action();
        return true;
    });

    public T Read<T>(Func<T> read)
    {
        if (gate.IsHeldByCurrentThread)
            return read();

        gate.Enter();
        try
        {
            return read();
        }
        finally
        {
            Drain();
            var tell = changed;
            changed = false;
            gate.Exit();
            if (tell)
                settled();
        }
    }

    /// <summary>Runs everything that has been posted so far, and all that it leads to.</summary>
    public void Drain()
    {
        while (waiting.TryDequeue(out var action) || last.TryDequeue(out action))
        {
            changed = true;
            Guard(action);
        }
    }

    public void Guard(Action action)
    {
        try
        {
            action();
        }
        catch (Exception exception)
        {
            failed(exception);
        }
    }
}
