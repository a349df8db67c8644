namespace CastAcceptance.Support;

/// <summary>A page's own time.</summary>
internal sealed class PageClock(Tab tab, string label, Journal journal, Waiter waiter, Tolerance tolerance)
{
    private const int LongestCountdown = 20;

    /// <summary>The least time that a quick person leaves between two actions.</summary>
    public static TimeSpan Pace { get; } = TimeSpan.FromSeconds(1);

    /// <summary>Skips the page's timers and clocks forward, the Cast SDK's among them. A video does not move.</summary>
    public Task SkipAsync(TimeSpan time)
    {
        journal.Note(label, $"{Words.Time(time)} passes");
        return KeepUpAsync(time);
    }

    /// <summary>Skips <see cref="Pace"/>, and lets what that set going die down.</summary>
    public async Task PaceAsync()
    {
        await tab.RunInEachFrameAsync("skip", Pace.TotalMilliseconds);
        tolerance.Skipped(Pace);
        await waiter.SettleAsync();
    }

    /// <summary>The same as <see cref="SkipAsync"/>, for time that the journal has from the TV.</summary>
    public Task KeepUpAsync(TimeSpan time) => tab.RunInEachFrameAsync("skip", time.TotalMilliseconds);

    /// <summary>Outlasts a countdown such as "Up next in 10 seconds", which needs each of its ticks.</summary>
    /// <param name="receiver">Counts down too, if there is one.</param>
    public async Task CountDownAsync(HostedPlayer? receiver = null)
    {
        journal.Note(label, $"{LongestCountdown} seconds pass, one by one");
        for (var second = 0; second < LongestCountdown; second++)
        {
            await (receiver?.PaceAsync() ?? Task.CompletedTask);
            await PaceAsync();
        }
    }
}
