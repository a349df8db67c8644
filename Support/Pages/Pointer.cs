namespace CastAcceptance.Support;

/// <summary>Presses controls as a viewer does: waits until one can be reached, and presses it once.</summary>
internal sealed class Pointer(Tab tab, Waiter waiter)
{
    /// <summary>Presses an element in its middle, or a slider at a fraction of its length.</summary>
    /// <param name="what">The control's name in messages.</param>
    /// <param name="selector">Where it is.</param>
    /// <param name="fraction">For a slider, from 0 to 1.</param>
    public Task PressAsync(string what, string selector, double? fraction = null)
    {
        var attempt = 0;
        return waiter.PrepareAsync(new Expectation<string?>($"{what} could not be pressed", $"a visible, enabled element matching {selector}")
        {
            // Looking presses only when nothing is in the way, and a press that lands ends the wait.
            Look = () => TryPressAsync(selector, fraction, attempt++),
            Holds = obstacle => obstacle is null,
            Describe = obstacle => obstacle!,
        });
    }

    private async Task<string?> TryPressAsync(string selector, double? fraction, int attempt)
    {
        var aims = await Task.WhenAll(tab.Frames.Select(async frame => (Frame: frame, Aim: await tab.AskAsync<Aim>(frame, "aim", new { selector, fraction, attempt }))));
        var (frame, aim) = aims.Where(each => each.Aim is not null).OrderBy(each => each.Aim!.Obstacle is not null).FirstOrDefault();
        if (aim is null) return "nothing matches";

        var reached = aim.Point is { } point && await tab.PointAsync(frame, point, click: aim.Obstacle is null);
        if (aim.Obstacle is not null) return $"it {aim.Obstacle}";

        // A press that made the page navigate has no document left to confirm it.
        var landed = await tab.AskAsync<bool?>(frame, "landed") ?? reached;
        return landed ? null : "it moved, or lies under something outside its frame";
    }

    private sealed record Aim(string? Obstacle, Point? Point);
}
