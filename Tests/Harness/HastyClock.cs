using Microsoft.Extensions.Time.Testing;

namespace CastAcceptance.Tests;

/// <summary>Moves on to each timer as soon as it is set.</summary>
internal sealed class HastyClock : FakeTimeProvider
{
    public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
    {
        var timer = base.CreateTimer(callback, state, dueTime, period);
        Advance(dueTime);
        return timer;
    }
}
