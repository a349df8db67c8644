using System.Diagnostics;

namespace CastAcceptance.Support;

/// <summary>Measures for how long a reading has stayed the same. Null never counts as the same.</summary>
internal sealed class StillSpell(Func<Task<long?>> read)
{
    private static readonly TimeSpan ShortestStep = TimeSpan.FromMilliseconds(100);

    // On a starved machine the page has had as little time as we have, so a long gap counts as a short one.
    private static readonly TimeSpan LongestStep = TimeSpan.FromMilliseconds(400);

    private readonly Stopwatch sinceReading = Stopwatch.StartNew();
    private long? last;

    public TimeSpan Lasted { get; private set; }

    public async Task UpdateAsync()
    {
        if (sinceReading.Elapsed < ShortestStep) return;
        var reading = await read();
        var step = sinceReading.Elapsed < LongestStep ? sinceReading.Elapsed : LongestStep;
        Lasted = reading is not null && reading == last ? Lasted + step : TimeSpan.Zero;
        last = reading;
        sinceReading.Restart();
    }
}
