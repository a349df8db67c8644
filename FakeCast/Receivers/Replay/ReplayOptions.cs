namespace CastAcceptance.FakeCast;

/// <summary>How a <see cref="ReceiverScenario"/> is replayed.</summary>
public sealed record ReplayOptions
{
    internal const double Slowest = 0.01;

    /// <summary>How many times faster than recorded. The default is 1.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is under 0.01.</exception>
    public double Speed
    {
        get;
        init
        {
            if (!(value >= Slowest))
                throw new ArgumentOutOfRangeException(nameof(Speed), "A replay's speed is a number from 0.01 up.");
            field = value;
        }
    } = 1;

    /// <summary>Whether the first frame is sent at once, and the others that much sooner. The default is false.</summary>
    public bool SkipLeadIn { get; init; }

    /// <summary>How much later than recorded a reply may come, before the replay goes on without it. The default is 5 seconds.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.FromSeconds(5);

    /// <summary>Where the replay takes its time from. The default is real time.</summary>
    public TimeProvider Clock { get; init; } = TimeProvider.System;
}
