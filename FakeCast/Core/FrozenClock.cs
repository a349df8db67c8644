namespace CastAcceptance.FakeCast;

/// <summary>A clock that stands still, so that only <see cref="CastNetwork.Advance"/> moves a network's time.</summary>
internal sealed class FrozenClock : TimeProvider
{
    private readonly DateTimeOffset now = System.GetUtcNow();

    public override DateTimeOffset GetUtcNow() => now;

    public override long GetTimestamp() => 0;

    // Its timers never call back.
    public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period) =>
        base.CreateTimer(_ => { }, null, dueTime, period);
}
