namespace CastAcceptance.FakeCast;

/// <summary>A network's time: what its clock has counted, plus what tests have skipped.</summary>
internal sealed class NetworkClock : IDisposable
{
    private static readonly TimeSpan LongestAlarm = TimeSpan.FromDays(1);

    private readonly TimeProvider clock;
    private readonly Dispatcher dispatcher;
    private readonly DateTimeOffset epoch;
    private readonly long started;
    private readonly ITimer alarm;
    private readonly SortedDictionary<(TimeSpan Due, long Order), Action> scheduled = [];
    private readonly HashSet<object> workBlockingSkip = [];
    private readonly HashSet<object> pendingWork = [];
    private TimeSpan skipped;
    private TimeSpan remainingSkip;
    private TimeSpan latest;
    private bool isRunningDue;
    private bool disposed;
    private long nextOrder;

    public NetworkClock(TimeProvider clock, Dispatcher dispatcher)
    {
        this.clock = clock;
        this.dispatcher = dispatcher;
        started = clock.GetTimestamp();
        epoch = clock.GetUtcNow();
        var never = Timeout.InfiniteTimeSpan;
        alarm = clock.CreateTimer(_ => dispatcher.Post(RunDue), null, never, never);
    }

    public event Action? SkipEnded;

    public bool IsSkipping { get; private set; }

    /// <summary>Whether a device is waiting, in real time, for a probe or a load interceptor.</summary>
    public bool HasPendingWork => dispatcher.Read(() => pendingWork.Count > 0);

    /// <summary>Never runs backwards. While a scheduled action runs, it reads the time at which that was due.</summary>
    public TimeSpan Now => dispatcher.Read(() => isRunningDue ? latest : latest = ClockTime);

    public DateTimeOffset UtcNow => epoch + Now;

    private TimeSpan ClockTime => clock.GetElapsedTime(started) + skipped;

    private TimeSpan AvailableSkip => workBlockingSkip.Count == 0 ? remainingSkip : TimeSpan.Zero;

    public IDisposable Schedule(TimeSpan delay, Action action) =>
        dispatcher.Read(() =>
        {
            var key = (Now + (delay > TimeSpan.Zero ? delay : TimeSpan.Zero), nextOrder++);
            scheduled.Add(key, action);
            if (delay > TimeSpan.Zero)
                SetAlarm();
            else if (!isRunningDue)
                dispatcher.Post(RunDue);
            return new Undo(() => dispatcher.Read(() => scheduled.Remove(key)));
        });

    /// <summary>Also runs the action after that much real time, since this clock may stand still.</summary>
    public IDisposable ScheduleOnBoth(TimeSpan delay, TimeProvider realTime, Action action)
    {
        var here = Schedule(delay, action);
        var real = realTime.CreateTimer(_ => dispatcher.Post(action), null, delay, Timeout.InfiniteTimeSpan);
        return new Undo(() =>
        {
            here.Dispose();
            real.Dispose();
        });
    }

    public void Skip(TimeSpan time)
    {
        remainingSkip += time;
        IsSkipping = true;
        RunDue();
    }

    /// <summary>
    /// Marks something that takes real time, such as fetching the next item of a queue. One that begins during a skip
    /// keeps the rest of the skip back. Otherwise that item would start only after the whole skip, however long.
    /// </summary>
    public IDisposable BeginPendingWork()
    {
        var work = new object();
        pendingWork.Add(work);
        if (IsSkipping)
            workBlockingSkip.Add(work);
        return new Undo(() =>
            dispatcher.Post(() =>
            {
                pendingWork.Remove(work);
                workBlockingSkip.Remove(work);
                RunDue();
            })
        );
    }

    public void Dispose()
    {
        disposed = true;
        IsSkipping = false;
        scheduled.Clear();
        alarm.Dispose();
    }

    private void RunDue()
    {
        if (isRunningDue)
            return;

        isRunningDue = true;
        dispatcher.Drain();
        while (!disposed && scheduled.Count > 0 && scheduled.First().Key.Due <= ClockTime + AvailableSkip)
        {
            var (key, action) = scheduled.First();
            scheduled.Remove(key);
            ApplySkip(key.Due - ClockTime);
            latest = key.Due > latest ? key.Due : latest;
            dispatcher.RunSafely(action);
            dispatcher.Drain();
        }

        isRunningDue = false;
        ApplySkip(AvailableSkip);
        SetAlarm();
        if (IsSkipping && workBlockingSkip.Count == 0)
        {
            IsSkipping = false;
            SkipEnded?.Invoke();
        }
    }

    private void ApplySkip(TimeSpan time)
    {
        if (time <= TimeSpan.Zero)
            return;

        remainingSkip -= time;
        skipped += time;
    }

    private void SetAlarm()
    {
        if (disposed || isRunningDue || scheduled.Count == 0)
            return;

        var wait = scheduled.First().Key.Due - ClockTime;
        alarm.Change(TimeSpan.FromTicks(Math.Clamp(wait.Ticks, 0, LongestAlarm.Ticks)), Timeout.InfiniteTimeSpan);
    }

    private sealed class Undo(Action cancel) : IDisposable
    {
        public void Dispose() => cancel();
    }
}
