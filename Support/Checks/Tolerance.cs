using System.Diagnostics;

namespace CastAcceptance.Support;

/// <summary>How near a position or a volume must be.</summary>
internal sealed class Tolerance
{
    // A press on a slider is exact only to a pixel, and a volume slider has few.
    private const double VolumeSlack = 0.08;
    private const double PositionSlackSeconds = 2;

    private readonly Stopwatch sinceOpening = new();

    /// <summary>What one pixel of the seek bar is worth on a long programme.</summary>
    public double ExtraSeconds { get; set; }

    public static bool IsNearVolume(double actual, double wanted) => Math.Abs(actual - wanted) <= VolumeSlack;

    public void PageOpened() => sinceOpening.Start();

    /// <summary>A page plays on in real time while steps run, so a position may be late by as long as the page has been open.</summary>
    public bool IsNearPosition(TimeSpan actual, TimeSpan wanted)
    {
        var late = (actual - wanted).TotalSeconds;
        var slack = PositionSlackSeconds + ExtraSeconds;
        return late >= -slack && late <= slack + sinceOpening.Elapsed.TotalSeconds;
    }
}
