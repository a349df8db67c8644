namespace CastAcceptance.FakeCast;

/// <summary>A network's time: what its clock has counted, plus what tests have skipped.</summary>
internal sealed class Scheduler : IDisposable
{
    private static readonly TimeSpan LongestAlarm = TimeSpan.FromDays(1);

    private readonly TimeProvider clock;
    private readonly Dispatcher dispatcher;
    private readonly long started;
    private readonly ITimer alarm;
    private readonly SortedDictionary<(TimeSpan Due, long Order), Action> appointments = [];
    private readonly HashSet<object> interruptions = [];
    private readonly HashSet<object> errands = [];
    private TimeSpan skipped;
    private TimeSpan owed;
    private TimeSpan latest;
    private bool pinned;
    private bool disposed;
    private long made;

    public Scheduler(TimeProvider clock, Dispatcher dispatcher)
    {
        this.clock = clock;
        this.dispatcher = dispatcher;
        started = clock.GetTimestamp();
        Epoch = clock.GetUtcNow();
        alarm = clock.CreateTimer(_ => dispatcher.Post(RunDue), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
    }

    public event Action? SkipEnded;

    public DateTimeOffset Epoch { get; }

    public bool IsSkipping { get; private set; }

    public bool HasErrands => errands.Count > 0;

    /// <summary>Never runs backwards. During an appointment it reads the time for which that was made.</summary>
    public TimeSpan Now => pinned ? latest : latest = ClockTime;

    private TimeSpan ClockTime => clock.GetElapsedTime(started) + skipped;

    private TimeSpan Payable => interruptions.Count == 0 ? owed : TimeSpan.Zero;

    public IDisposable Schedule(TimeSpan delay, Action action)
    {
        var key = (Now + (delay > TimeSpan.Zero ? delay : TimeSpan.Zero), made++);
        appointments.Add(key, action);
        if (delay > TimeSpan.Zero)
            SetAlarm();
        else if (!pinned)
            dispatcher.Post(RunDue);
        return new Undo(() => dispatcher.Read(() => appointments.Remove(key)));
    }

    public void Skip(TimeSpan time)
    {
        owed += time;
        IsSkipping = true;
        RunDue();
    }

    /// <summary>
    /// Marks something that takes real time, such as fetching the next item of a queue. One that begins during a skip
    /// keeps the rest of the skip back. Otherwise that item would start only after the whole skip, however long.
    /// </summary>
    public IDisposable BeginErrand()
    {
        var errand = new object();
        errands.Add(errand);
        if (IsSkipping)
            interruptions.Add(errand);
        return new Undo(() => dispatcher.Post(() =>
        {
            errands.Remove(errand);
            interruptions.Remove(errand);
            RunDue();
        }));
    }

    public void Dispose()
    {
        disposed = true;
        IsSkipping = false;
        appointments.Clear();
        alarm.Dispose();
    }

    private void RunDue()
    {
        if (pinned)
            return;

        pinned = true;
        dispatcher.Drain();
        while (!disposed && appointments.Count > 0 && appointments.First() is var (key, action) && key.Due <= ClockTime + Payable)
        {
            appointments.Remove(key);
            Pay(key.Due - ClockTime);
            latest = key.Due > latest ? key.Due : latest;
            dispatcher.Guard(action);
            dispatcher.Drain();
        }

        pinned = false;
        Pay(Payable);
        SetAlarm();
        if (IsSkipping && interruptions.Count == 0)
        {
            IsSkipping = false;
            SkipEnded?.Invoke();
        }
    }

    private void Pay(TimeSpan time)
    {
        if (time <= TimeSpan.Zero)
            return;

        owed -= time;
        skipped += time;
    }

    private void SetAlarm()
    {
        if (disposed || pinned || appointments.Count == 0)
            return;

        var wait = appointments.First().Key.Due - ClockTime;
        alarm.Change(TimeSpan.FromTicks(Math.Clamp(wait.Ticks, 0, LongestAlarm.Ticks)), Timeout.InfiniteTimeSpan);
    }

    private sealed class Undo(Action cancel) : IDisposable
    {
        public void Dispose() => cancel();
    }
}
