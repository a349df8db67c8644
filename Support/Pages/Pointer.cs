namespace CastAcceptance.Support;

/// <summary>Presses controls as a viewer does: waits until one can be reached, and presses it once.</summary>
internal sealed class Pointer(Tab tab, Waiter waiter)
{
    private const int MostCandidates = 12;

    // The agent knows six places. The last moves leave a bar the time to begin fading in.
    private const int MostMoves = 8;

    private int wakings;

    /// <summary>
    /// Selectors to press if they show up while something else is sought, such as a banner that may return after a
    /// reload.
    /// </summary>
    public List<string> InTheWay { get; } = [];

    /// <summary>Presses an element in its middle, or a slider at a fraction of its length.</summary>
    /// <param name="what">The control's name in messages.</param>
    /// <param name="fraction">For a slider, from 0 to 1.</param>
    public Task PressAsync(string what, string selector, double? fraction = null)
    {
        var attempt = 0;
        var wanted = $"a visible, enabled element matching {selector}";
        return waiter.PrepareAsync(
            new Expectation<Obstacle?>($"{what} could not be pressed", wanted)
            {
                // Looking presses only when nothing is in the way, and a press that lands ends the wait.
                Look = async () =>
                {
                    if (await TryPressAsync(selector, fraction, attempt++) is not { } obstacle)
                        return null;

                    await ClearTheWayAsync();
                    return obstacle;
                },
                Holds = obstacle => obstacle is null,
                Investigate = async obstacle =>
                    obstacle!.Kind switch
                    {
                        ObstacleKind.NoMatch => await ListCandidatesAsync(),
                        ObstacleKind.Covered =>
                            "If that is a banner or a poster, name its button under clickFirst in the profile.",
                        _ => null,
                    },
            }
        );
    }

    /// <summary>
    /// Finds elements as a viewer would whose control bar has hidden itself. If they are all hidden, it moves the
    /// pointer to each place that may bring them back.
    /// </summary>
    public async Task<IReadOnlyList<ElementView>> RevealAsync(string selector)
    {
        for (var moves = 0; ; moves++)
        {
            var found = await tab.GatherAsync<ElementView>("find", selector);
            if (found.Count == 0 || found.Any(element => element.Visible) || moves == MostMoves)
                return found;
            await WakeAsync(selector);
        }
    }

    /// <summary>Moves the pointer to where it may bring a hidden element, or else the player's controls, into sight.</summary>
    public async Task WakeAsync(string? selector)
    {
        foreach (var frame in tab.Frames)
        {
            if (await tab.QueryAsync<Point>(frame, "wake", new { selector, attempt = wakings }) is { } point)
                await tab.PointAsync(frame, point, click: false);
        }

        wakings++;
    }

    public async Task ClearTheWayAsync()
    {
        foreach (var selector in InTheWay.ToList())
        {
            var isShown = (await tab.GatherAsync<ElementView>("find", selector)).Any(element => element.Visible);
            if (isShown && await TryPressAsync(selector, null, 0) is null)
                InTheWay.Remove(selector);
        }
    }

    private async Task<string?> ListCandidatesAsync()
    {
        var candidates = (await tab.GatherAsync<Candidate>("survey"))
            .Where(each => each.Kind != CandidateKind.Text)
            .Take(MostCandidates)
            .ToList();
        return candidates.Count == 0
            ? "The page has no buttons or sliders at all."
            : $"Either the page is not in the state that offers it, or the profile's selector is wrong. "
                + $"The page has:\n  {string.Join("\n  ", candidates)}";
    }

    /// <summary>Returns null if the press landed. With <c>pressesCover</c>, whatever lies over the element gets it.</summary>
    public async Task<Obstacle?> TryPressAsync(
        string selector,
        double? fraction,
        int attempt,
        bool pressesCover = false
    )
    {
        await waiter.PhotographAsync();
        var wanted = new Target(selector, fraction, attempt);
        var aims = await Task.WhenAll(
            tab.Frames.Select(async frame => (Frame: frame, Aim: await tab.QueryAsync<Aim>(frame, "aim", wanted)))
        );
        var (frame, aim) = aims.Where(each => each.Aim is not null)
            .OrderBy(each => each.Aim!.Obstacle is not null)
            .FirstOrDefault();
        if (aim is null)
            return new(ObstacleKind.NoMatch);

        var click = aim.Obstacle is null || (pressesCover && aim.Obstacle.Kind == ObstacleKind.Covered);
        if (aim.Place is { } place)
        {
            var text = $"Pressing {selector}{(fraction is { } along ? $" at {Words.Percent(along)}" : "")}";
            waiter.Events.Add(
                new(EventKind.Action, EventSource.Run, "run", text) { Data = new PressedPoint(frame, place) }
            );
        }

        var reached = aim.Point is { } point && await tab.PointAsync(frame, point, click);
        if (aim.Obstacle is not null)
            return aim.Obstacle;

        // A press that made the page navigate has no document left to confirm it.
        var landed = await tab.QueryAsync<bool?>(frame, "landed") ?? reached;
        return landed ? null : new(ObstacleKind.Missed);
    }

    private sealed record Target(string Selector, double? Fraction, int Attempt);

    private sealed record Aim(Obstacle? Obstacle, Point? Point, Point? Place);
}
