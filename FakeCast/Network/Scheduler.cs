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
    private TimeSpan skipped;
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

    public DateTimeOffset Epoch { get; }

    /// <summary>Never runs backwards. During an appointment it reads the time for which that was made.</summary>
    public TimeSpan Now => pinned ? latest : latest = ClockTime;

    private TimeSpan ClockTime => clock.GetElapsedTime(started) + skipped;

    public IDisposable Schedule(TimeSpan delay, Action action)
    {
        var key = (Now + (delay > TimeSpan.Zero ? delay : TimeSpan.Zero), made++);
        appointments.Add(key, action);
        if (delay > TimeSpan.Zero)
            SetAlarm();
        else if (!pinned)
            dispatcher.Post(RunDue);
        return new Appointment(() => dispatcher.Read(() => appointments.Remove(key)));
    }

    public void Skip(TimeSpan time)
    {
        skipped += time;
        RunDue();
    }

    public void Dispose()
    {
        disposed = true;
        appointments.Clear();
        alarm.Dispose();
    }

    private void RunDue()
    {
        if (pinned)
            return;

        pinned = true;
        while (!disposed && appointments.Count > 0 && appointments.First() is var (key, action) && key.Due <= ClockTime)
        {
            appointments.Remove(key);
            latest = key.Due > latest ? key.Due : latest;
            dispatcher.Guard(action);
            dispatcher.Drain();
        }

        pinned = false;
        SetAlarm();
    }

    private void SetAlarm()
    {
        if (disposed || pinned || appointments.Count == 0)
            return;

        var wait = appointments.First().Key.Due - ClockTime;
        alarm.Change(TimeSpan.FromTicks(Math.Clamp(wait.Ticks, 0, LongestAlarm.Ticks)), Timeout.InfiniteTimeSpan);
    }

    private sealed class Appointment(Action cancel) : IDisposable
    {
        public void Dispose() => cancel();
    }
}
