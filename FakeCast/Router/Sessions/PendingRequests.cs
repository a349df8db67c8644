namespace CastAcceptance.FakeCast;

/// <summary>One page's unanswered envelopes, by sequence number.</summary>
internal sealed class PendingRequests(NetworkClock clock)
{
    internal const int Limit = 1000;
    private const double LongestWaitMillis = 600_000;

    private readonly Dictionary<double, IDisposable> deadlines = [];
    private readonly Dictionary<double, int> mediaRequestIds = [];

    public bool IsFull => deadlines.Count >= Limit;

    /// <summary>
    /// The SDK's own timer runs in real time, which a test cannot skip. So the same wait runs here on the
    /// network's clock, and whichever ends first gives the page its timeout.
    /// </summary>
    public void Start(double number, double? timeoutMillis, Action timedOut)
    {
        Settle(number);
        var wait = timeoutMillis is > 0 and <= int.MaxValue ? timeoutMillis.Value : LongestWaitMillis;
        deadlines[number] = clock.Schedule(TimeSpan.FromMilliseconds(wait), () =>
        {
            Settle(number);
            timedOut();
        });
    }

    public void AwaitMediaReply(double number, int requestId)
    {
        if (deadlines.ContainsKey(number))
            mediaRequestIds[number] = requestId;
    }

    /// <summary>The number of the envelope that a media reply answers, if it is one of this page's.</summary>
    public double? TakeNumberOf(double? requestId)
    {
        foreach (var (number, id) in mediaRequestIds)
        {
            if (id == requestId && mediaRequestIds.Remove(number))
                return number;
        }

        return null;
    }

    public void Settle(double number)
    {
        mediaRequestIds.Remove(number);
        if (deadlines.Remove(number, out var deadline))
            deadline.Dispose();
    }

    public void Clear() => deadlines.Keys.ToList().ForEach(Settle);
}
