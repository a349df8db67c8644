namespace CastAcceptance.Support;

/// <summary>How near a position or a volume must be.</summary>
internal sealed class Tolerance(TimeProvider time)
{
    // A press on a slider is exact only to a pixel, and a volume slider has few.
    private const double VolumeSlack = 0.08;
    private const int PixelsOfANarrowSeekBar = 200;
    private static readonly TimeSpan PositionSlack = TimeSpan.FromSeconds(2);

    private long? positionedAt;
    private TimeSpan skipped;
    private TimeSpan seekBarPixel;

    public static bool IsNearVolume(double actual, double wanted) => Math.Abs(actual - wanted) <= VolumeSlack;

    /// <summary>A length does not grow while the page plays.</summary>
    public static bool IsNearLength(TimeSpan actual, TimeSpan wanted) => (actual - wanted).Duration() <= PositionSlack;

    public void PageOpened() => positionedAt ??= time.GetTimestamp();

    /// <summary>Until the next exact seek, positions may be off by what one pixel is worth on this programme.</summary>
    public void SeekBarPressed(TimeSpan duration) => Sought(duration / PixelsOfANarrowSeekBar);

    public void SoughtExactly() => Sought(TimeSpan.Zero);

    /// <summary>Counts time that pages were given without waiting for it.</summary>
    public void Skipped(TimeSpan pageTime) => skipped += pageTime;

    /// <summary>
    /// Makes the test for one check. A page plays on by itself, so a position may be late by as long as it has had
    /// since the last seek. Each reading is judged when it is first seen, so that waiting cannot make it pass.
    /// </summary>
    public Func<TimeSpan, bool> Near(TimeSpan wanted, TimeSpan extra = default, double speed = 1)
    {
        var slack = PositionSlack + (extra > seekBarPixel ? extra : seekBarPixel);
        var judged = new Dictionary<TimeSpan, bool>();
        return actual =>
        {
            var played = skipped + (positionedAt is { } start ? time.GetElapsedTime(start) : TimeSpan.Zero);
            judged.TryAdd(actual, actual >= wanted - slack && actual <= wanted + slack + (played * Math.Max(speed, 1)));
            return judged[actual];
        };
    }

    /// <summary>The same for a video that may be playing, which must not get there by playing on during the check.</summary>
    public Func<TimeSpan, bool> NearWhilePlaying(TimeSpan wanted, TimeSpan extra = default)
    {
        var isNear = Near(wanted, extra);
        (TimeSpan Position, long At)? last = null;
        var isThere = false;
        return actual =>
        {
            var hasPlayedOn =
                last is var (before, at)
                && actual >= before
                && actual - before <= (2 * time.GetElapsedTime(at)) + TimeSpan.FromSeconds(0.5);
            last = (actual, time.GetTimestamp());
            return isThere = hasPlayedOn ? isThere : isNear(actual);
        };
    }

    private void Sought(TimeSpan pixel) =>
        (positionedAt, skipped, seekBarPixel) = (time.GetTimestamp(), TimeSpan.Zero, pixel);
}
