namespace CastAcceptance.Runner.Running;

/// <summary>The last line of a terminal, which shows how far the run is and how long it has to go.</summary>
internal sealed class ProgressBar(TimeProvider time)
{
    public const string Erase = "\r\u001b[K";

    // Narrow enough not to wrap, after which it could not be erased.
    private const int Width = 20;

    private int finished;
    private long firstAt;
    private long lastAt;

    /// <summary>A CI server may give its jobs a terminal, and then keeps every redrawing in its log.</summary>
    public static bool SuitsThisConsole =>
        !Console.IsOutputRedirected
        && Environment.GetEnvironmentVariable("TERM") != "dumb"
        && string.IsNullOrEmpty(
            Environment.GetEnvironmentVariable("CI") + Environment.GetEnvironmentVariable("JENKINS_URL")
        );

    public int Total { get; set; }

    public void Advance()
    {
        lastAt = time.GetTimestamp();
        if (++finished == 1)
            firstAt = lastAt;
    }

    public override string ToString()
    {
        var done = Width * Math.Min(finished, Total) / Total;
        return $"[{new string('#', done).PadRight(Width, '.')}] {finished}/{Total}, {Outlook()}";
    }

    // The discovery comes before the first result and says nothing of the pace. Nor do the first few, which may all be skips.
    private string Outlook()
    {
        var sinceFirst = time.GetElapsedTime(firstAt, lastAt);
        if (finished < 2 || sinceFirst < TimeSpan.FromSeconds(1))
            return finished == 0 ? "looking at the page" : "under way";
        var left = (sinceFirst / (finished - 1) * (Total - finished)) - time.GetElapsedTime(lastAt);
        return $"about {Timecode.Format(Math.Max(1, Math.Ceiling(left.TotalSeconds)))} left";
    }
}
