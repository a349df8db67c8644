namespace CastAcceptance.FakeCast;

/// <summary>A position in seconds that follows the network's clock at some speed.</summary>
internal sealed class Playhead(NetworkClock clock)
{
    private double origin;
    private TimeSpan since = clock.Now;
    private double speed;

    public double Position
    {
        get => origin + ((clock.Now - since).TotalSeconds * speed);
        set => (origin, since) = (value, clock.Now);
    }

    public void RunAt(double newSpeed) => (origin, since, speed) = (Position, clock.Now, newSpeed);

    /// <summary>Runs an action on reaching a position, or returns null if the playhead stands still.</summary>
    public IDisposable? OnReaching(double target, Action action) =>
        speed == 0 ? null : clock.Schedule(Seconds.ToTime((target - Position) / speed), () =>
            {
                // Times are rounded to ticks, and must not leave the position just short.
                Position = Math.Max(Position, target);
                action();
            });
}
