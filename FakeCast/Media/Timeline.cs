namespace CastAcceptance.FakeCast;

/// <summary>The positions that can be played: fixed for a file, and moving with the clock for a live stream.</summary>
internal sealed class Timeline(NetworkClock clock, MediaFacts facts, double embeddedAdTime)
{
    private readonly TimeSpan opened = clock.Now;

    /// <summary>Null if the media is live, or its length is unknown.</summary>
    public double? Duration { get; } =
        facts.IsLive || facts.Duration is not { } length ? null : Math.Clamp(length - embeddedAdTime, 0, Seconds.Max);

    public LiveRange? LiveRange
    {
        get
        {
            if (!facts.IsLive || facts.Duration is not { } window)
                return null;

            var age = clock.Now - opened;
            return new(facts.IsGrowing ? TimeSpan.Zero : age, Seconds.ToTime(window) + age, !facts.IsGrowing);
        }
    }

    /// <summary>Where a load begins. A negative time counts from the end, and a live stream starts at its edge.</summary>
    public double Start(double? requested)
    {
        var end = LiveRange?.End.TotalSeconds ?? Duration ?? 0;
        return Clamp(requested < 0 ? end + requested.Value : requested ?? (facts.IsLive ? end : 0));
    }

    public double Clamp(double position) =>
        LiveRange is { } range
            ? Math.Clamp(position, range.Start.TotalSeconds, range.End.TotalSeconds)
            : Math.Clamp(position, 0, Duration ?? Seconds.Max);
}
