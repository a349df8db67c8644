namespace CastAcceptance.Support;

/// <summary>Measures for how long a reading has stayed the same. Null never counts as the same.</summary>
internal sealed class IdleTimer(Func<Task<long?>> read, TimeProvider time)
{
    private static readonly TimeSpan ShortestStep = TimeSpan.FromMilliseconds(100);

    // On a starved machine the page has had as little time as we have, so a long gap counts as a short one.
    private static readonly TimeSpan LongestStep = TimeSpan.FromMilliseconds(400);

    private long lastReadAt = time.GetTimestamp();
    private long? last;

    public TimeSpan Elapsed { get; private set; }

    public async Task UpdateAsync()
    {
        if (time.GetElapsedTime(lastReadAt) < ShortestStep)
            return;
        var reading = await read();
        var step = time.GetElapsedTime(lastReadAt);
        Elapsed =
            reading is not null && reading == last
                ? Elapsed + (step < LongestStep ? step : LongestStep)
                : TimeSpan.Zero;
        (last, lastReadAt) = (reading, time.GetTimestamp());
    }
}
