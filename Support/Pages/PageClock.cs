using CastAcceptance.FakeCast;

namespace CastAcceptance.Support;

/// <summary>A page's own time.</summary>
internal sealed class PageClock(Tab tab, string label, Journal journal)
{
    /// <summary>Skips the page's timers and clocks forward, the Cast SDK's among them. A video does not move.</summary>
    public Task SkipAsync(TimeSpan time)
    {
        journal.Note(label, $"{Words.Time(time)} passes");
        return tab.TellAllAsync("skip", time.TotalMilliseconds);
    }
}
