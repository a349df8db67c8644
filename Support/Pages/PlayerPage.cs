using CastAcceptance.FakeCast;

namespace CastAcceptance.Support;

/// <summary>The player in one tab, seen through its profile. A control or sign that the profile lacks skips the scenario.</summary>
internal sealed class PlayerPage(CastScenario scenario, Viewer viewer, Tab tab, string label)
{
    private readonly Pointer pointer = new(tab, scenario.Waiter);
    private readonly PageLoader loader = new(scenario, tab);

    public CastScenario Scenario => scenario;

    public Viewer Viewer => viewer;

    public Tab Tab => tab;

    /// <summary>What messages call it, such as "page" or "second viewer's page".</summary>
    public string Label => label;

    /// <summary>Opens the player's URL, or another that may be relative to it.</summary>
    public async Task OpenAsync(string? address = null)
    {
        var url = scenario.UrlOf(address);
        scenario.Stubs.ShareHost(new Uri(url).Host);
        if (await TryOpenAsync(url) is { } problem) Waiter.Fail(scenario.Run.Secrets.Hide($"The page at {url} could not be opened: {problem}."));
    }

    /// <summary>Returns null, or why the page could not be opened.</summary>
    public Task<string?> TryOpenAsync(string url)
    {
        scenario.Tolerance.PageOpened();
        return loader.LoadAsync(limit => tab.NavigateAsync(url, limit));
    }

    public async Task ReloadAsync()
    {
        if (await loader.LoadAsync(tab.ReloadAsync) is { } problem) Waiter.Fail($"The {label} could not be reloaded: {problem}.");
    }

    /// <summary>Presses a control, or a slider at a fraction of its length, opening the menus on the way.</summary>
    public async Task PressAsync(Control control, string? title = null, double? fraction = null) =>
        await pointer.PressAsync(NameOf(control), await OpenMenusAsync(control, title), fraction);

    public async Task PressEachAsync(Control control, IEnumerable<string> titles)
    {
        foreach (var title in titles)
        {
            await PressAsync(control, title);
            await scenario.SettleAsync();
        }
    }

    public bool Has(Control control) => scenario.Profile.Controls.ContainsKey(control);

    /// <summary>Presses whatever button or link has this text or label.</summary>
    public Task PressAsync(string name) => pointer.PressAsync($"\"{name}\"", $"name={name}");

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
        await pointer.PressAsync(NameOf(control), selector);
        if (!PathOf(control, null)[^1].Contains("{title}", StringComparison.Ordinal)) await PressAsync(option);
    }

    public Task<IReadOnlyList<ElementView>> FindAsync(string selector) => tab.GatherAsync<ElementView>("find", selector);

    public Task<IReadOnlyList<ElementView>> FindAsync(Control control) => FindAsync(PathOf(control, null)[^1]);

    public Task<IReadOnlyList<ElementView>> FindAsync(Sign sign) =>
        FindAsync(scenario.Profile.Shows.GetValueOrDefault(sign) ?? throw scenario.Skip($"The profile has no {PlayerProfile.KeyOf(sign)}."));

    /// <summary>Every video and audio element, the likeliest to be the programme first.</summary>
    public async Task<IReadOnlyList<LocalMedia>> ReadMediaAsync() =>
        [.. (await tab.GatherAsync<LocalMedia>("media")).OrderByDescending(media => media.HasMetadata).ThenByDescending(media => media.Area)];

    /// <summary>Skips the page's timers and clocks forward, the Cast SDK's among them. A video does not move.</summary>
    public Task SkipTimeAsync(TimeSpan time)
    {
        scenario.Network.Journal.Note(label, $"{Timecode.Format(time.TotalSeconds)} passes");
        return Task.WhenAll(tab.Frames.Select(frame => tab.AskAsync<object>(frame, "skip", time.TotalMilliseconds)));
    }

    private static string NameOf(Control control) => $"The control {PlayerProfile.KeyOf(control)}";

    private List<string> PathOf(Control control, string? title)
    {
        var path = scenario.Profile.Controls.GetValueOrDefault(control) ?? throw scenario.Skip($"The profile has no {PlayerProfile.KeyOf(control)}.");

        // The title stands inside a quoted CSS string.
        var escaped = string.Concat((title ?? "{title}").Select(each => each is '"' or '\'' or '\\' ? $"\\{each}" : $"{each}"));
        return [.. path.Select(selector => selector.Replace("{title}", escaped, StringComparison.Ordinal))];
    }

    private async Task<string> OpenMenusAsync(Control control, string? title)
    {
        var path = PathOf(control, title);
        scenario.ViewerActedLast = true;
        foreach (var menu in path[..^1]) await pointer.PressAsync($"The menu that leads to {PlayerProfile.KeyOf(control)}", menu);
        return path[^1];
    }

    private sealed record Choice(string? Obstacle)
    {
        public const string NotASelect = "is not a <select>";
    }
}
