namespace CastAcceptance.Support;

/// <summary>A page's controls and indicators, found through its profile. One that the profile lacks skips the scenario.</summary>
internal sealed class PageControls(Tab tab, Pointer pointer, PlayerUnderTest player, Waiter waiter, LatestAction action)
{
    private const string TitleMark = "{title}";

    private readonly HashSet<string> opened = [];
    private List<string> lastPath = [];

    public bool Has(PlayerControl control) => player.Profile.Controls.ContainsKey(control);

    public bool Has(PageIndicator indicator) => player.Profile.Shows.ContainsKey(indicator);

    public async Task<bool> IsPresentAsync(PlayerControl control) =>
        Has(control) && await FindAsync(control) is [_, ..];

    public async Task<bool> IsPresentAsync(PageIndicator indicator) =>
        Has(indicator) && await FindAsync(indicator) is [_, ..];

    /// <summary>Whether the control, or the menu that leads to it, is there for a viewer who moves the pointer to it.</summary>
    public async Task<bool> IsInReachAsync(PlayerControl control)
    {
        if (!Has(control))
            return false;

        // Some players build their controls only while the pointer is over them.
        var selector = Selectors.AnyOf(PathOf(control, null));
        if ((await FindAsync(selector)).Count == 0)
            await pointer.WakeAsync(null);
        return (await pointer.RevealAsync(selector)).Any(element => element is { Visible: true, Enabled: true });
    }

    /// <summary>The same, for a control that may take a moment to appear.</summary>
    public async Task<bool> CanReachAsync(PlayerControl control) =>
        Has(control) && await waiter.HappensSoonAsync(() => IsInReachAsync(control));

    /// <summary>Whether nothing lies over it, as a poster may.</summary>
    public async Task<bool> IsUncoveredAsync(PlayerControl control) =>
        await IsUncoveredAsync(Selectors.AnyOf(PathOf(control, null)));

    /// <summary>Presses a control, or a slider at a fraction of its length, opening the menus on the way.</summary>
    public async Task PressAsync(PlayerControl control, string? title = null, double? fraction = null) =>
        await pointer.PressAsync(NameOf(control), await OpenMenusAsync(control, title), fraction);

    /// <summary>Presses a control once if nothing is in its way, and tells whether it did.</summary>
    public async Task<bool> TryPressAsync(PlayerControl control) =>
        await pointer.TryPressAsync(await OpenMenusAsync(control), null, 0) is null;

    public async Task PressEachAsync(PlayerControl control, IEnumerable<string> titles)
    {
        foreach (var title in titles)
        {
            await PressAsync(control, title);
            await waiter.SettleAsync();
        }
    }

    /// <summary>Presses whatever button or link has this text or label.</summary>
    public Task PressAsync(string name)
    {
        action.MayEndSession();
        return pointer.PressAsync($"\"{name}\"", $"name={name}");
    }

    /// <summary>Chooses an option: from a select, or else by pressing the control and then the menu item of that name.</summary>
    public async Task ChooseAsync(PlayerControl control, string option)
    {
        var selector = await OpenMenusAsync(control, option);
        var failure = $"\"{option}\" could not be chosen in {NameOf(control)}";
        var choosing = new Expectation<Obstacle?>(failure, $"an enabled {selector} that offers it")
        {
            Look = () => TryChooseAsync(selector, option),
            Holds = seen => seen is null or { Kind: ObstacleKind.NotASelect },
        };
        if (await waiter.PrepareAsync(choosing) is null)
            return;

        await pointer.PressAsync(NameOf(control), selector);
        if (!PathOf(control, null)[^1].Contains(TitleMark))
            await pointer.PressAsync($"\"{option}\"", $"name={option}");
    }

    /// <summary>Chooses whichever option of a select is likeliest to change something, and tells whether it did.</summary>
    public async Task<bool> TryChooseAnotherAsync(string selector) =>
        await FindAsync(selector) is [var select, ..]
        && (PageChoices.OtherIn(select, PlayerControl.Speed) ?? PageChoices.OtherIn(select, PlayerControl.Audio))
            is { } other
        && await TryChooseAsync(selector, other.Label!) is null;

    public Task<IReadOnlyList<ElementView>> FindAsync(string selector) =>
        tab.GatherAsync<ElementView>("find", selector);

    public Task<IReadOnlyList<ElementView>> FindAsync(PlayerControl control) => FindAsync(PathOf(control, null)[^1]);

    public Task<IReadOnlyList<ElementView>> FindAsync(PageIndicator indicator) => FindAsync(SelectorOf(indicator));

    /// <summary>Finds an indicator as a viewer would who moves the pointer to see the controls.</summary>
    public Task<IReadOnlyList<ElementView>> LookForAsync(PageIndicator indicator) =>
        pointer.RevealAsync(SelectorOf(indicator));

    public Task<IReadOnlyList<ElementView>> LookForAsync(PlayerControl control) =>
        pointer.RevealAsync(PathOf(control, null)[^1]);

    /// <summary>The page's visible text, in every frame.</summary>
    public async Task<string> ReadTextAsync() => string.Join(' ', (await FindAsync("body")).Select(body => body.Text));

    /// <summary>How far along a slider stands, from 0 to 1. Players redraw a slider only while it shows.</summary>
    public async Task<IReadOnlyList<double>> ReadSliderAsync(PlayerControl control)
    {
        await pointer.WakeAsync(null);
        return [.. (await LookForAsync(control)).Select(element => element.Fraction).OfType<double>()];
    }

    /// <summary>Only a browser can tell whether a selector is well formed.</summary>
    /// <exception cref="SetupException">One of the profile's is not.</exception>
    public async Task CheckSelectorsAsync()
    {
        var all = player.Profile.Entries().SelectMany(entry => entry.Path, (entry, selector) => (entry.Key, selector));
        foreach (var (key, selector) in all)
        {
            try
            {
                await FindAsync(selector);
            }
            catch (ScriptException error)
            {
                throw new SetupException($"{player.Profile.File}: {key} is not a CSS selector: {selector}", error);
            }
        }
    }

    private static string NameOf(PlayerControl control) => $"The control {PlayerProfile.KeyOf(control)}";

    private string SelectorOf(PageIndicator indicator) =>
        player.Profile.Shows.GetValueOrDefault(indicator)
        ?? throw waiter.Skip(PlayerProfile.Lack(PlayerProfile.KeyOf(indicator)));

    private List<string> PathOf(PlayerControl control, string? title)
    {
        var path = player.Profile.Controls.GetValueOrDefault(control)
            ?? throw waiter.Skip(PlayerProfile.Lack(PlayerProfile.KeyOf(control)));
        return [.. path.Select(selector => selector.Replace(TitleMark, Selectors.Escaped(title ?? TitleMark)))];
    }

    /// <summary>Opens the menus that lead to a control, and returns its own selector.</summary>
    public async Task<string> OpenMenusAsync(PlayerControl control, string? title = null)
    {
        var path = PathOf(control, title);
        action.UsedControl(control);
        if (control is PlayerControl.Cast or PlayerControl.Disconnect)
            action.MayEndSession();
        await CloseMenuOverAsync(path[0]);
        lastPath = path;

        // A menu may stay open after a choice, and a second press would close it.
        var next = 0;
        for (var step = 1; step < path.Count && opened.Contains(path[step - 1]); step++)
            next = await IsUncoveredAsync(path[step]) ? step : next;
        foreach (var menu in path[next..^1])
        {
            opened.Add(menu);
            // A layout may keep the control outside the menu, which then is not there.
            if ((await FindAsync(menu)).Count == 0 && (await FindAsync(path[^1])).Count > 0)
                continue;
            await pointer.PressAsync($"The menu that leads to {PlayerProfile.KeyOf(control)}", menu);
        }

        return path[^1];
    }

    // A menu that stays open may lay a backdrop over the other controls. A press where it was opened closes it.
    private async Task CloseMenuOverAsync(string selector)
    {
        if (lastPath is not [var opener, _, ..] || opener == selector || await IsUncoveredAsync(selector))
            return;
        if (await IsUncoveredAsync(Selectors.AnyOf(lastPath.Skip(1))))
            await pointer.TryPressAsync(opener, null, 0, pressesCover: true);
    }

    public async Task<bool> IsUncoveredAsync(string selector)
    {
        await tab.RunInEachFrameAsync("finishAnimations", true);
        return await tab.GatherAsync<ElementView>("uncovered", selector) is [_, ..];
    }

    private async Task<Obstacle?> TryChooseAsync(string selector, string label)
    {
        await pointer.RevealAsync(selector);
        Obstacle? first = null;
        foreach (var frame in tab.Frames)
        {
            if (await tab.QueryAsync<Chosen>(frame, "choose", new { selector, label }) is not { } choice)
                continue;
            if (choice.Obstacle is null)
                return null;
            first ??= choice.Obstacle;
        }

        return first ?? new(ObstacleKind.NoMatch);
    }

    private sealed record Chosen(Obstacle? Obstacle);
}
