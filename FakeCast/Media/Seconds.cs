namespace CastAcceptance.FakeCast;

/// <summary>Converts the protocol's seconds, which can be any number at all.</summary>
internal static class Seconds
{
    /// <summary>About 300 years. Live streams may count from 1970.</summary>
    public const double Max = 1e10;

    public static TimeSpan ToTime(double seconds) =>
        TimeSpan.FromTicks((long)Math.Round(Math.Clamp(seconds, 0, Max) * TimeSpan.TicksPerSecond));
}
