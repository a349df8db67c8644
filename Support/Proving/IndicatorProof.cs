namespace CastAcceptance.Support;

/// <summary>
/// Watches guessed indicators through a visit. One is proven if, on either screen, it shows in its state and in no other.
/// </summary>
/// <param name="options">The selectors that each indicator may have, the likeliest first.</param>
internal sealed class IndicatorProof(SearchVisit visit, IReadOnlyDictionary<PageIndicator, string[]> options)
{
    private readonly HashSet<(PageIndicator Indicator, bool OnTv)> due = [];
    private readonly HashSet<(PageIndicator Indicator, string Selector, bool OnTv)> shown = [];
    private readonly HashSet<(PageIndicator Indicator, string Selector, bool OnTv)> misplaced = [];

    /// <summary>Whether one that has yet to be proven may be on the TV.</summary>
    public bool NeedsTv => options.Keys.Any(indicator => ProvenOf(indicator) is null);

    /// <summary>The selector to use, or null for none. An indicator whose state never came keeps its first.</summary>
    public string? Choose(PageIndicator indicator) =>
        ProvenOf(indicator) ?? (due.Contains((indicator, true)) ? null : options[indicator][0]);

    public async Task LookAsync()
    {
        var (now, onTv) = (await visit.ReadAsync(), visit.IsCasting);
        var expected = options
            .Keys.Where(indicator =>
                !onTv || ProvenOf(indicator) is null || shown.Any(each => each.Indicator == indicator && each.OnTv)
            )
            .Select(indicator => (Indicator: indicator, IsDue: IsDue(indicator, now)))
            .Where(each => each.IsDue is not null)
            .ToList();
        await visit.Page.Pointer.WakeAsync(null);
        var seen = new Dictionary<(PageIndicator Indicator, string Selector), bool>();

        // A page may redraw a moment late.
        await visit.Waiter.HappensSoonAsync(async () =>
        {
            foreach (var (indicator, isDue) in expected)
            {
                foreach (var selector in options[indicator])
                    seen[(indicator, selector)] = await ShowsAsync(indicator, selector, isDue!.Value, now);
            }

            return expected.TrueForAll(each =>
                options[each.Indicator].Any(selector => seen[(each.Indicator, selector)] == each.IsDue)
            );
        });
        foreach (var (indicator, isDue) in expected)
        {
            if (isDue == true)
                due.Add((indicator, onTv));

            // What shows with no session is no sign of one.
            foreach (var selector in options[indicator].Where(selector => seen[(indicator, selector)]))
            {
                (isDue == true ? shown : misplaced).Add(
                    (indicator, selector, onTv || indicator == PageIndicator.Casting)
                );
            }
        }
    }

    private static bool? IsDue(PageIndicator indicator, Reading now) =>
        indicator switch
        {
            PageIndicator.Playing => now.IsRunning,
            PageIndicator.Paused => !now.IsRunning,
            PageIndicator.Muted => now.IsMuted,
            PageIndicator.Casting => now.HasSession,
            PageIndicator.DeviceName when now.HasSession => true,
            PageIndicator.Elapsed or PageIndicator.Duration when now is { IsRunning: false, Duration: not null } =>
                true,
            _ => null,
        };

    private string? ProvenOf(PageIndicator indicator) =>
        options[indicator]
            .FirstOrDefault(selector =>
                shown.Except(misplaced).Any(each => (each.Indicator, each.Selector) == (indicator, selector))
            );

    private async Task<bool> ShowsAsync(PageIndicator indicator, string selector, bool isDue, Reading now)
    {
        var found = await (isDue ? visit.Page.Pointer.RevealAsync(selector) : visit.Page.Controls.FindAsync(selector));
        var times = found.SelectMany(element => Words.TimesIn(element.Text)).Select(time => time.TotalSeconds);
        return indicator switch
        {
            PageIndicator.Elapsed => times.Any(time => now.IsNear(time, extra: 2)),
            PageIndicator.Duration => times.Any(time => Math.Abs(time - now.Duration!.Value) <= 2),
            _ => found.Any(element => isDue ? element.Visible : element.IsDrawn),
        };
    }
}
