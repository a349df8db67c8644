namespace CastAcceptance.Support;

/// <summary>Measures for how long a reading has stayed the same. Null never counts as the same.</summary>
/// <param name="hurry">Skips the pages' clocks forward if that is as good as waiting, and tells whether it has.</param>
internal sealed class IdleTimer(Func<Task<long?>> read, TimeProvider time, Func<TimeSpan, Task<bool>>? hurry = null)
{
    private static readonly TimeSpan ShortestStep = TimeSpan.FromMilliseconds(80);

    // On a starved machine the page has had as little time as we have, so a long gap counts as a short one.
    private static readonly TimeSpan LongestStep = TimeSpan.FromMilliseconds(400);

    // For the same reason a page that is slow to answer is not hurried.
    private static readonly TimeSpan PromptAnswer = TimeSpan.FromMilliseconds(25);

    // A third of the time stays real, for what a browser does in the background.
    private static readonly TimeSpan Stride = TimeSpan.FromMilliseconds(200);
    private static readonly TimeSpan TimeForAStride = Stride / 2;

    private long lastReadAt = time.GetTimestamp();
    private long? last;
    private TimeSpan skipped;

    /// <summary>How soon it wants its next update, if that matters.</summary>
    public TimeSpan? Due => last is null || skipped > TimeSpan.Zero ? TimeForAStride : null;

    /// <summary>By the pages' clocks.</summary>
    public TimeSpan Elapsed { get; private set; }

    public async Task UpdateAsync()
    {
        if (time.GetElapsedTime(lastReadAt) < ShortestStep)
            return;
        var askedAt = time.GetTimestamp();
        var reading = await read();
        var step = time.GetElapsedTime(lastReadAt);
        Elapsed =
            reading is not null && reading == last
                ? Elapsed + skipped + (step < LongestStep ? step : LongestStep)
                : TimeSpan.Zero;
        (last, lastReadAt) = (reading, time.GetTimestamp());
        var mayHurry = reading is not null && time.GetElapsedTime(askedAt) < PromptAnswer;
        skipped = mayHurry && hurry is not null && await hurry(Stride) ? Stride : TimeSpan.Zero;
    }
}
