namespace CastAcceptance.FakeCast;

/// <summary>Runs a network's work one action at a time, on whichever thread brings it.</summary>
/// <param name="failed">Told of an exception that has no caller to go to.</param>
/// <param name="settled">Told, outside the lock, that a run of work has ended.</param>
internal sealed class Dispatcher(Action<Exception> failed, Action settled)
{
    private readonly Lock sync = new();
    private readonly Queue<Action> waiting = new();
    private readonly Queue<Action> last = new();
    private bool changed;

    /// <summary>Runs an action now, or after the running one. Only the outermost caller sees its exception.</summary>
    public void Post(Action action)
    {
        if (sync.IsHeldByCurrentThread)
            waiting.Enqueue(action);
        else
            Invoke(action);
    }

    /// <summary>Runs an action once everything that can happen without time passing has happened.</summary>
    public void PostLast(Action action) => Invoke(() => last.Enqueue(action));

    /// <summary>Runs an action now, even inside another, so that its exception always reaches the caller.</summary>
    public void Invoke(Action action) =>
        Read(() =>
        {
            changed = true;
            action();
            return true;
        });

    public T Read<T>(Func<T> read)
    {
        if (sync.IsHeldByCurrentThread)
            return read();

        sync.Enter();
        try
        {
            return read();
        }
        finally
        {
            Drain();
            var hasChanged = changed;
            changed = false;
            sync.Exit();
            if (hasChanged)
                settled();
        }
    }

    /// <summary>Runs everything that has been posted so far, and all that it leads to.</summary>
    public void Drain()
    {
        while (waiting.TryDequeue(out var action) || last.TryDequeue(out action))
        {
            changed = true;
            RunSafely(action);
        }
    }

    public void RunSafely(Action action)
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
