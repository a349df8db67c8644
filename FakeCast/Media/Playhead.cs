namespace CastAcceptance.FakeCast;

/// <summary>A position in seconds that follows the network's clock at some speed.</summary>
internal sealed class Playhead(CastNetwork network)
{
    private double origin;
    private TimeSpan since = network.Now;
    private double speed;

    public double Position
    {
        get => origin + ((network.Now - since).TotalSeconds * speed);
        set => (origin, since) = (value, network.Now);
    }

    public void RunAt(double newSpeed) => (origin, since, speed) = (Position, network.Now, newSpeed);

    /// <summary>Runs an action on reaching a position, or returns null if the playhead stands still.</summary>
    public IDisposable? OnReaching(double target, Action action) => speed == 0
        ? null
        : network.Schedule(Seconds.ToTime((target - Position) / speed), () =>
        {
            // Times are rounded to ticks, and must not leave the position just short.
            Position = Math.Max(Position, target);
            action();
        });
}
