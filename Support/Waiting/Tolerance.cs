namespace CastAcceptance.Support;

/// <summary>How near a position or a volume must be.</summary>
internal sealed class Tolerance(TimeProvider time)
{
    // A press on a slider is exact only to a pixel, and a volume slider has few.
    private const double VolumeSlack = 0.08;
    private const int PixelsOfANarrowSeekBar = 200;
    private static readonly TimeSpan PositionSlack = TimeSpan.FromSeconds(2);

    private long? openedAt;
    private TimeSpan seekBarPixel;

    public static bool IsNearVolume(double actual, double wanted) => Math.Abs(actual - wanted) <= VolumeSlack;

    public void PageOpened() => openedAt ??= time.GetTimestamp();

    /// <summary>Until the next exact seek, positions may be off by what one pixel is worth on this programme.</summary>
    public void SeekBarPressed(TimeSpan duration) => seekBarPixel = duration / PixelsOfANarrowSeekBar;

    public void SoughtExactly() => seekBarPixel = TimeSpan.Zero;

    /// <summary>A page plays in real time, so a position may be late by as long as the page has been open.</summary>
    public bool IsNearPosition(TimeSpan actual, TimeSpan wanted, TimeSpan extra = default)
    {
        var slack = PositionSlack + (extra > seekBarPixel ? extra : seekBarPixel);
        var played = openedAt is { } start ? time.GetElapsedTime(start) : TimeSpan.Zero;
        return actual >= wanted - slack && actual <= wanted + slack + played;
    }
}
