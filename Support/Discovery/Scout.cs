namespace CastAcceptance.Support;

/// <summary>
/// Looks at the page at each stage of a rehearsal, and keeps the scenario's profile up to date. It drops the parts of a preset
/// that the page lacks and, where the profile names no Cast button, recognises a preset and finds the rest by role and name.
/// </summary>
internal sealed class Scout(PlayerPage page, string deviceName)
{
    private readonly Sightings sightings = new();
    private readonly HashSet<Control> matched = [];
    private PlayerProfile known = page.Scenario.Profile;

    public bool Discovers { get; } = !page.Has(Control.Cast);

    public Preset? Recognised { get; private set; }

    /// <summary>Waits for a player to appear, and gets past a consent banner.</summary>
    public async Task ArriveAsync()
    {
        await page.Scenario.Waiter.HappensAsync(async () =>
        {
            var candidates = await LookAsync(Stage.Opened);
            if (Discovers && known.ClickFirst.Count == 0 && candidates.FirstOrDefault(each => each is { Role: "consent", Usable: true }) is { } consent)
            {
                await page.Pointer.PressAsync("The consent button", consent.Selector);
                known = known with { ClickFirst = [consent.Selector] };
                return false;
            }

            var media = await page.ReadMediaAsync();
            return media.Any(each => each.HasControls || each.IsRunning) || (page.Has(Control.Play) && (await page.FindAsync(Control.Play)).Count > 0);
        });
    }

    /// <summary>With the page's video playing, waits for a Cast button. Returns false if one had to be found and was not.</summary>
    public Task<bool> AwaitCastButtonAsync() => page.Scenario.Waiter.HappensAsync(async () =>
    {
        await LookAsync(Stage.Playing);
        return !Discovers || matched.Contains(Control.Cast) || sightings.HasCastButton;
    });

    /// <summary>Pauses the page's video, if the profile's controls can, and sees how they change. Returns whether they can.</summary>
    public async Task<bool> TryPausingAsync()
    {
        var control = Discovers && !page.Has(Control.Pause) ? Control.Play : Control.Pause;
        if (!await page.CanReachAsync(control)) return false;
        await page.PressAsync(control);
        if (!await page.Scenario.Waiter.HappensAsync(async () => await page.ReadMainAsync() is { Paused: true })) return false;
        sightings.PlayToggles = control == Control.Play;
        await LookAsync(Stage.Paused);
        return true;
    }

    public async Task<IReadOnlyList<Candidate>> LookAsync(Stage stage)
    {
        await page.Scenario.SettleAsync();
        IReadOnlyList<Candidate> candidates = [];
        if (Discovers)
        {
            await RecogniseAsync();
            await page.Pointer.WakeAsync(null);
            sightings.Add(stage, candidates = await page.Tab.GatherAsync<Candidate>("survey", stage < Stage.Casting ? null : deviceName));
        }

        foreach (var (control, path) in known.Controls.Where(each => known.Guessed.Contains(PlayerProfile.KeyOf(each.Key)) && !matched.Contains(each.Key)))
        {
            if ((await page.FindAsync(Selectors.AnyOf(path))).Count > 0) matched.Add(control);
        }

        page.Scenario.Profile = Conclude();
        return candidates;
    }

    public PlayerProfile Conclude()
    {
        var absent = known.Controls.Keys.Where(control => known.Guessed.Contains(PlayerProfile.KeyOf(control)) && !matched.Contains(control)).ToList();
        var profile = known with { Controls = known.Controls.RemoveRange(absent) };

        // A preset's signs of a session belong to its own Cast button.
        if (absent.Contains(Control.Cast) && sightings.HasCastButton) profile = profile with { Shows = profile.Shows.RemoveRange([Sign.Connecting, Sign.Casting]) };

        // A preset knows its player better than names do.
        var completed = sightings.Complete(profile);
        if (Recognised is null) profile = completed;
        foreach (var control in new[] { Control.Cast, Control.Play, Control.Pause, Control.Another }.Where(completed.Controls.ContainsKey))
        {
            profile = profile.Guess(control, completed.Controls[control]);
        }

        // So that a page with no button fails, and is shown the candidates.
        return profile.Guess(Control.Cast, known.Controls.GetValueOrDefault(Control.Cast, [Selectors.Launchers]));
    }

    private async Task RecogniseAsync()
    {
        foreach (var preset in Presets.All.TakeWhile(_ => Recognised is null))
        {
            if ((await page.FindAsync(preset.Marker)).Count > 0) (Recognised, known) = (preset, known.GuessFrom(preset.Profile));
        }
    }
}
