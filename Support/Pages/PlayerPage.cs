using CastAcceptance.FakeCast;

namespace CastAcceptance.Support;

/// <summary>The player in one tab, seen through its profile. A control or sign that the profile lacks skips the scenario.</summary>
internal sealed class PlayerPage(CastScenario scenario, Viewer viewer, Tab tab, string label)
{
    private readonly PageLoader loader = new(scenario, tab);

    public CastScenario Scenario => scenario;

    public Viewer Viewer => viewer;

    public Tab Tab => tab;

    public Pointer Pointer { get; } = new(tab, scenario.Waiter);

    /// <summary>The journal's sequence number when the present document began to load.</summary>
    public long OpenedAt { get; private set; }

    /// <summary>The page's own video as it was when the viewer last pressed the Cast button.</summary>
    public LocalMedia? BeforeCasting { get; set; }

    /// <summary>What messages call it, such as "page" or "second viewer's page".</summary>
    public string Label => label;

    /// <summary>Opens the player's URL, or another that may be relative to it.</summary>
    public async Task OpenAsync(string? address = null)
    {
        await VisitAsync(address);
        await ClickFirstAsync();
    }

    public async Task VisitAsync(string? address = null)
    {
        var url = scenario.UrlOf(address);
        scenario.Stubs.ShareHost(new Uri(url).Host);
        if (await TryOpenAsync(url) is { } problem) Waiter.Fail(scenario.Run.Secrets.Hide($"The page at {url} could not be opened: {problem}."));
    }

    /// <summary>Returns null, or why the page could not be opened.</summary>
    public async Task<string?> TryOpenAsync(string url)
    {
        await viewer.SetCookiesAsync(tab);
        scenario.Tolerance.PageOpened();
        return await LoadAsync(limit => tab.NavigateAsync(url, limit));
    }

    /// <summary>A first visit waits for each. Later the page may remember the answer, so each is pressed only if it shows.</summary>
    public async Task ClickFirstAsync()
    {
        Pointer.InTheWay.Clear();
        if (viewer.HasClickedFirst) Pointer.InTheWay.AddRange(scenario.Profile.ClickFirst);
        else foreach (var selector in scenario.Profile.ClickFirst) await Pointer.PressAsync("What the profile lists under clickFirst", selector);
        viewer.HasClickedFirst = true;
        await Pointer.ClearTheWayAsync();
    }

    public async Task ReloadAsync()
    {
        if (await LoadAsync(tab.ReloadAsync) is { } problem) Waiter.Fail($"The {label} could not be reloaded: {problem}.");
        await ClickFirstAsync();
    }

    /// <summary>Presses a control, or a slider at a fraction of its length, opening the menus on the way.</summary>
    public async Task PressAsync(Control control, string? title = null, double? fraction = null) =>
        await Pointer.PressAsync(NameOf(control), await OpenMenusAsync(control, title), fraction);

    public async Task PressEachAsync(Control control, IEnumerable<string> titles)
    {
        foreach (var title in titles)
        {
            await PressAsync(control, title);
            await scenario.SettleAsync();
        }
    }

    public bool Has(Control control) => scenario.Profile.Controls.ContainsKey(control);

    public bool Has(Sign sign) => scenario.Profile.Shows.ContainsKey(sign);

    /// <summary>Whether the control, or the menu that leads to it, can be pressed just now.</summary>
    public async Task<bool> CanReachAsync(Control control) => Has(control) && await Pointer.CanReachAsync(Selectors.AnyOf(PathOf(control, null)));

    /// <summary>Presses whatever button or link has this text or label.</summary>
    public Task PressAsync(string name) => Pointer.PressAsync($"\"{name}\"", $"name={name}");

    /// <summary>Chooses an option: from a select, or else by pressing the control and then the menu item of that name.</summary>
    public async Task ChooseAsync(Control control, string option)
    {
        var selector = await OpenMenusAsync(control, option);
        var obstacle = await scenario.Waiter.PrepareAsync(new Expectation<string?>($"\"{option}\" could not be chosen in {NameOf(control)}", $"an enabled {selector} that offers it")
        {
            Look = async () =>
            {
                string? first = null;
                foreach (var frame in tab.Frames)
                {
                    if (await tab.AskAsync<Choice>(frame, "choose", new { selector, label = option }) is not { } choice) continue;
                    if (choice.Obstacle is null) return null;
                    first ??= choice.Obstacle;
                }

                return first ?? "matches nothing";
            },
            Holds = seen => seen is null or Choice.NotASelect,
            Describe = seen => $"it {seen}",
        });
        if (obstacle is null) return;
        await Pointer.PressAsync(NameOf(control), selector);
        if (!PathOf(control, null)[^1].Contains("{title}", StringComparison.Ordinal)) await PressAsync(option);
    }

    public Task<IReadOnlyList<ElementView>> FindAsync(string selector) => tab.GatherAsync<ElementView>("find", selector);

    public Task<IReadOnlyList<ElementView>> FindAsync(Control control) => FindAsync(PathOf(control, null)[^1]);

    public Task<IReadOnlyList<ElementView>> FindAsync(Sign sign) =>
        FindAsync(scenario.Profile.Shows.GetValueOrDefault(sign) ?? throw scenario.Skip($"The profile has no {PlayerProfile.KeyOf(sign)}."));

    /// <summary>Finds a sign as a viewer would who moves the pointer to see the controls.</summary>
    public async Task<IReadOnlyList<ElementView>> LookForAsync(Sign sign)
    {
        var found = await FindAsync(sign);
        if (found.Count == 0 || found.Any(element => element.Visible)) return found;
        await Pointer.WakeAsync(null);
        return await FindAsync(sign);
    }

    /// <summary>Every video and audio element, the likeliest to be the programme first. A backdrop counts only if there is nothing else.</summary>
    public async Task<IReadOnlyList<LocalMedia>> ReadMediaAsync()
    {
        var all = await tab.GatherAsync<LocalMedia>("media");
        return [.. all.Where(media => !media.IsDecoration || all.All(each => each.IsDecoration)).OrderByDescending(media => media.HasMetadata).ThenByDescending(media => media.Area)];
    }

    public async Task<LocalMedia?> ReadMainAsync() => await ReadMediaAsync() is [var main, ..] ? main : null;

    /// <summary>Plays, pauses, seeks or subtitles the page's own video, as the browser's own controls would.</summary>
    public async Task OperateAsync(string action, double position = 0)
    {
        if (await ReadMainAsync() is { } main) await Task.WhenAll(tab.Frames.Select(frame => tab.AskAsync<object>(frame, "operate", new { main.Source, action, position })));
    }

    /// <summary>Skips the page's timers and clocks forward, the Cast SDK's among them. A video does not move.</summary>
    public Task SkipTimeAsync(TimeSpan time)
    {
        scenario.Network.Journal.Note(label, $"{Timecode.Format(time.TotalSeconds)} passes");
        return Task.WhenAll(tab.Frames.Select(frame => tab.AskAsync<object>(frame, "skip", time.TotalMilliseconds)));
    }

    private static string NameOf(Control control) => $"The control {PlayerProfile.KeyOf(control)}";

    private Task<string?> LoadAsync(Func<TimeSpan, Task<string?>> navigate)
    {
        OpenedAt = scenario.Network.Journal.Entries is [.., var last] ? last.Sequence : 0;
        return loader.LoadAsync(navigate);
    }

    private List<string> PathOf(Control control, string? title)
    {
        var path = scenario.Profile.Controls.GetValueOrDefault(control) ?? throw scenario.Skip($"The profile has no {PlayerProfile.KeyOf(control)}.");
        return [.. path.Select(selector => selector.Replace("{title}", Selectors.Escaped(title ?? "{title}"), StringComparison.Ordinal))];
    }

    private async Task<string> OpenMenusAsync(Control control, string? title)
    {
        var path = PathOf(control, title);
        scenario.ViewerActedLast = true;
        foreach (var menu in path[..^1])
        {
            // A layout may keep the control outside the menu, which then is not there.
            if ((await FindAsync(menu)).Count == 0 && (await FindAsync(path[^1])).Count > 0) continue;
            await Pointer.PressAsync($"The menu that leads to {PlayerProfile.KeyOf(control)}", menu);
        }

        return path[^1];
    }

    private sealed record Choice(string? Obstacle)
    {
        public const string NotASelect = "is not a <select>";
    }
}
