namespace CastAcceptance.Support;

/// <summary>Presses, under the guard, each control of the player that no scenario presses, and keeps those that change its playback.</summary>
internal sealed class MirrorSurvey(Func<Task<SearchVisit>> newVisit) : IAsyncDisposable
{
    private const int MostPresses = 60;
    private const int DeepestMenu = 2;
    private const int MostInAMenu = 12;

    // The rows of a list all do the same kind of thing.
    private const int MostAlike = 3;

    // In seconds. A button that skips an intro or a recap shows only then.
    private static readonly double[] EarlyPlaces = [2, 15, 45, 90];

    private readonly List<MirroredPress> found = [];
    private readonly HashSet<string> spokenFor = [];
    private readonly HashSet<string> leadOn = [];
    private IReadOnlyList<string> neighbours = [];
    private SearchVisit? visit;
    private int presses;

    public List<string> Untried { get; } = [];

    public SearchVisit Visit => visit!;

    private PlayerProfile Profile => Visit.Page.Player.Profile;

    /// <summary>In the order in which to press them: those that leave the programme come last.</summary>
    public async Task<IReadOnlyList<MirroredPress>> RunAsync()
    {
        await ReopenAsync();
        if (Visit.Page.Player.Abilities.OwnLength * SearchVisit.RestingFraction is not { } rest)
            return [];

        var controls = new List<(Candidate Control, double From)>();
        foreach (var place in EarlyPlaces.Where(early => early < rest / 2).Prepend(rest))
        {
            var fresh = (await ListAsync(place)).Where(each =>
                controls.TrueForAll(known => known.Control.Selector != each.Selector)
            );
            controls.AddRange([.. fresh.Select(each => (each, place))]);
        }

        var idle = new HashSet<string>();
        foreach (var (control, from) in controls.OrderBy(each => leadOn.Contains(each.Control.Selector)))
        {
            // A press before may have left a dialog open, or closed the player.
            if (from != rest)
                await Visit.PrepareAsync(from);
            await Visit.Page.Pointer.RevealAsync(control.Selector);
            if (presses < MostPresses && !await Visit.Page.Controls.IsUncoveredAsync(control.Selector))
                await ReopenAsync();
            var hasLeft = found.Exists(press => press.Change.IsAnotherProgramme);
            if (
                await TryAsync([control], from)
                    is null
                        or { IsAny: false }
                        or { IsAnotherProgramme: false, Earliest: < 1 }
                && !hasLeft
            )
            {
                idle.Add(control.Selector);
            }
        }

        var forward = found
            .Where(press => press.Change.IsAnotherProgramme)
            .OrderBy(press => !leadOn.Contains(press.Control.Selector))
            .ToList();
        var stays = found.Except(forward).ToLookup(press => press.Change.HasStopped);
        var back =
            forward.Count == 0
                ? []
                : await TryGoingBackAsync(rest, control =>
                    idle.Contains(control.Selector)
                    || controls.TrueForAll(known => known.Control.Selector != control.Selector)
                );
        return
        [
            .. stays[false],
            .. forward.Take(1),
            .. back.Take(1),
            .. forward.Skip(1).Take(MostAlike - 1),
            .. stays[true].Take(1),
        ];
    }

    public async ValueTask DisposeAsync()
    {
        if (Interlocked.Exchange(ref visit, null) is { } ended)
            await ended.DisposeAsync();
    }

    private async Task ReopenAsync()
    {
        await DisposeAsync();
        visit = await newVisit();
        await visit.Scenario.Viewer.WatchAsync();
    }

    // A Previous button has nowhere to go until another programme plays.
    private async Task<List<MirroredPress>> TryGoingBackAsync(double from, Func<Candidate, bool> wasIdle)
    {
        found.Clear();
        foreach (var control in (await ListAsync(from)).Where(wasIdle))
            await TryAsync([control], from, opensMenus: false);
        return found.FindAll(press => press.Change.IsAnotherProgramme);
    }

    private async Task<List<Candidate>> ListAsync(double place)
    {
        await Visit.PrepareAsync(place);
        var all = await Visit.ListCandidatesAsync();
        if (neighbours.Count == 0)
        {
            neighbours = [.. all.Where(IsButtonOfPlayer).Select(each => each.Selector)];
            foreach (var (control, path) in Profile.Controls)
            {
                var isWayOn = control is PlayerControl.Another or PlayerControl.Next;
                if (isWayOn || control != PlayerControl.Previous)
                {
                    (isWayOn ? leadOn : spokenFor).UnionWith(
                        await Visit.Page.Tab.GatherAsync<string>("selectorsOf", path[^1])
                    );
                }
            }
        }

        return
        [
            .. all.Where(each =>
                IsButtonOfPlayer(each)
                && IsWorthTrying(each)
                && each is not { Kind: CandidateKind.Delegated, HasWords: true, Score: 0 }
            ),
        ];
    }

    private static bool IsButtonOfPlayer(Candidate each) =>
        each
            is {
                IsReachable: true,
                Place: Place.Player,
                Shape: Shape.Button or Shape.Select,
                Kind: not CandidateKind.Text
            };

    private bool IsWorthTrying(Candidate each) =>
        !spokenFor.Contains(each.Selector)
        && each is ({ Track: null, Role: "other" or "another" } or { Role: "play" or "mute", IsPlain: false });

    /// <summary>Returns what it did, unless it opened a menu.</summary>
    private async Task<PlaybackChange?> TryAsync(IReadOnlyList<Candidate> path, double from, bool opensMenus = true)
    {
        if (presses++ >= MostPresses)
        {
            Untried.Add($"{path[^1]}");
            return null;
        }

        var before = await Visit.ListCandidatesAsync(wakes: path.Count == 1);
        if (await new MirrorVisit(Visit).PressAsync(path, from, isTrusted: false) is not var (change, press))
            return null;

        var appeared =
            change.HasJumped || change.IsAnotherProgramme
                ? []
                : (await Visit.ListCandidatesAsync(wakes: false))
                    .Where(each =>
                        each.IsReachable && !before.Any(other => other.IsReachable && other.Selector == each.Selector)
                    )
                    .ToList();

        // The scenarios press the profile's own way to another programme anyway, and hold back its writes too.
        var isWayOn = leadOn.Contains(path[^1].Selector);
        var isHarmless = isWayOn || press.Held.All(request => request.IsWrite);
        var isCovered =
            change.Role is { } role
            && Profile.Controls.ContainsKey(role == PlayerControl.Unmute ? PlayerControl.Mute : role);

        // It may need an answer that the guard has held back, so the visits that follow are to tell what it does.
        if (isWayOn && !change.IsAny && !press.IsQuiet)
            change = change with { After = change.Before with { Source = "another", Stream = null, Position = 0 } };
        if (change.IsAny && isHarmless && !isCovered)
        {
            found.Add(new(path, change) { Neighbours = neighbours });
        }
        else if (
            !change.IsAny
            && change.After.Source.Length > 0
            && isHarmless
            && opensMenus
            && path.Count <= DeepestMenu
        )
        {
            await TryMenuAsync(path, appeared, from);
        }

        await new MirrorVisit(Visit).CloseMenusAsync(
            appeared is [var item, ..] && !change.IsAny ? [.. path, item] : path,
            isTrusted: false
        );
        return change;
    }

    private async Task TryMenuAsync(IReadOnlyList<Candidate> menus, List<Candidate> appeared, double from)
    {
        var effects = 0;
        foreach (
            var item in appeared
                .Where(each => each is { Shape: Shape.Button, Kind: not CandidateKind.Text } && IsWorthTrying(each))
                .Take(MostInAMenu)
        )
        {
            if (await TryAsync([.. menus, item], from) is { IsAny: true } && ++effects == MostAlike)
                break;
        }
    }
}
