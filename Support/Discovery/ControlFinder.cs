namespace CastAcceptance.Support;

/// <summary>
/// Looks at the page at each stage of the trial visit, and keeps the scenario's profile up to date. It drops the parts
/// of a preset that the page lacks and, where the profile names no Cast button, recognises a preset and takes the rest
/// from the search's proofs and from plain names.
/// </summary>
internal sealed class ControlFinder(
    PlayerPage page,
    string deviceName,
    PlayerUnderTest player,
    SearchResults results,
    Waiter waiter
)
{
    private readonly Candidates candidates = new(results);
    private readonly HashSet<PlayerControl> matched = [];
    private readonly PlayerProfile given = player.Profile;
    private PlayerProfile known = player.Profile;

    public bool Discovers { get; } = !page.Controls.Has(PlayerControl.Cast);

    public Preset? Recognised { get; private set; }

    /// <summary>What the search and the names give with no preset, for wherever the preset does not hold.</summary>
    public PlayerProfile WithoutPreset => candidates.Complete(given);

    /// <summary>Whether the search found no Cast button or, for a video that never played, no play button.</summary>
    public bool LacksControls(bool hasPlayed) =>
        Discovers
        && (
            (!matched.Contains(PlayerControl.Cast) && !candidates.HasCastButton)
            || (!hasPlayed && !page.Controls.Has(PlayerControl.Play))
        );

    public static async Task<Preset?> RecogniseAsync(PlayerPage page)
    {
        foreach (var preset in Presets.All)
        {
            if ((await page.Controls.FindAsync(preset.Marker)).Count > 0)
                return preset;
        }

        return null;
    }

    /// <summary>Waits for a player to appear.</summary>
    public async Task ArriveAsync()
    {
        await waiter.HappensAsync(async () =>
        {
            await LookAsync(Stage.Opened);
            var media = await page.Video.ReadAllAsync();
            return media.Any(each => each.HasControls || each.IsRunning)
                || await page.Controls.IsPresentAsync(PlayerControl.Play);
        });
    }

    /// <summary>With the page's video playing, waits for a Cast button. Returns false if one had to be found and was not.</summary>
    public Task<bool> AwaitCastButtonAsync() =>
        waiter.HappensAsync(async () =>
        {
            await LookAsync(Stage.Playing);
            return !Discovers || matched.Contains(PlayerControl.Cast) || candidates.HasCastButton;
        });

    /// <summary>Pauses the page's video, if the profile's controls can, and sees how they change. Returns whether they can.</summary>
    public async Task<bool> TryPausingAsync()
    {
        var control = Discovers && !page.Controls.Has(PlayerControl.Pause) ? PlayerControl.Play : PlayerControl.Pause;
        if (!await page.Controls.CanReachAsync(control))
            return false;
        await page.Controls.PressAsync(control);
        if (!await waiter.HappensAsync(async () => await page.Video.ReadMainAsync() is { Paused: true }))
            return false;
        candidates.PlayToggles = control == PlayerControl.Play;
        await LookAsync(Stage.Paused);
        return true;
    }

    /// <summary>Presses the mute button twice, and sees how it changes with the sound of the page's video.</summary>
    public async Task TryMutingAsync()
    {
        if (!Discovers || await page.Video.ReadMainAsync() is not { } main)
            return;
        foreach (var isMuted in new[] { main.Muted, !main.Muted })
        {
            await LookAsync(isMuted ? Stage.Muted : Stage.Unmuted);
            var control = isMuted ? PlayerControl.Unmute : PlayerControl.Mute;
            if (!await page.Controls.IsInReachAsync(control) || !await page.Controls.TryPressAsync(control))
                return;
            await waiter.HappensSoonAsync(async () => (await page.Video.ReadMainAsync())?.Muted != isMuted);
        }
    }

    public async Task LookAsync(Stage stage)
    {
        // Some pages redraw only on a timer.
        await (Discovers && stage != Stage.Opened ? page.Clock.PaceAsync() : waiter.SettleAsync());
        if (Discovers)
        {
            if (Recognised is null && (Recognised = await RecogniseAsync(page)) is { } preset)
                known = known.GuessFrom(preset.Profile);
            await page.Pointer.WakeAsync(null);
            var name = stage < Stage.Casting ? null : deviceName;
            candidates.Add(stage, await page.Tab.GatherAsync<Candidate>("survey", name));
        }

        foreach (var control in Unmatched())
        {
            if ((await page.Controls.FindAsync(Selectors.AnyOf(known.Controls[control]))).Count > 0)
                matched.Add(control);
        }

        player.Profile = Conclude();
        if (!Discovers)
            return;
        foreach (var control in IndicatorGuesses.StateControls.Where(page.Controls.Has))
        {
            var looks = await page.Tab.GatherAsync<Looks>("looks", player.Profile.Controls[control][^1]);
            candidates.Indicators.Add(stage, control, looks);
        }
    }

    public PlayerProfile Conclude()
    {
        var absent = Unmatched();
        var profile = known with { Controls = known.Controls.RemoveRange(absent) };

        // A preset's indicators of a session belong to its own Cast button.
        PageIndicator[] ofSession = [PageIndicator.Connecting, PageIndicator.Casting];
        if (absent.Contains(PlayerControl.Cast) && candidates.HasCastButton)
            profile = profile with { Shows = profile.Shows.RemoveRange(ofSession) };

        if (Discovers)
            profile = candidates.Complete(profile);

        // So that a page with no button fails, and is shown the candidates.
        var button = known.Controls.GetValueOrDefault(PlayerControl.Cast, [Selectors.Launchers]);
        return profile.Guess(PlayerControl.Cast, button);
    }

    private List<PlayerControl> Unmatched() =>
        [.. known.Controls.Keys.Where(control => !known.Declares(control) && !matched.Contains(control))];
}
