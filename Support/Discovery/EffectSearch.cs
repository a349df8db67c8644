namespace CastAcceptance.Support;

/// <summary>Presses the candidates while the programme runs on one screen, and keeps those that have an effect.</summary>
/// <param name="restart">Gets a clean visit to this state. Returns false if it cannot.</param>
/// <param name="settled">What needs no further press, having had an effect or opened a menu.</param>
internal sealed class EffectSearch(SearchRun run, bool onTv, Func<Task<bool>> restart, HashSet<string> settled)
{
    private const int DeepestMenu = 2;
    private const int MostInAMenu = 12;
    private const int LongestSpeed = 6;
    private static readonly double[] Fractions = [0.75, 0.45];

    private readonly HashSet<string> tried = [];
    private readonly Queue<(IReadOnlyList<Candidate> Menus, IReadOnlyList<Candidate> Items)> queue = new();
    private IReadOnlyList<Candidate> seen = [];
    private bool hasMedia;

    // A menu or a dialog may have been left open.
    private bool isDisturbed;

    private SearchResults SearchResults => run.SearchResults;

    private bool LacksEssentials =>
        !onTv && (Lacks(PlayerControl.Cast, "cast") || (hasMedia && Lacks(PlayerControl.Pause, "pause", "toggle")));

    public async Task RunAsync()
    {
        await run.Visit.PrepareAsync();
        (seen, hasMedia) = (await run.ListCandidatesAsync(), (await run.Visit.Page.Video.ReadAllAsync()).Count > 0);
        await ClockSearch.RunAsync(run, seen);

        queue.Enqueue(([], seen));
        await DrainAsync();

        // Some controls come late, as a Cast button does that waits for the SDK.
        async Task<bool> HasMoreAsync() =>
            (seen = await run.ListCandidatesAsync()).Any(each => each.IsReachable && IsWorthTrying([], each));
        if (LacksEssentials && await run.Visit.Waiter.HappensAsync(HasMoreAsync))
        {
            queue.Enqueue(([], seen));
            await DrainAsync();
        }
    }

    private async Task DrainAsync()
    {
        while (queue.TryDequeue(out var next))
        {
            var items = next
                .Items.Where(each => each.IsReachable)
                .OrderBy(TurnOf)
                .Where(each => IsWorthTrying(next.Menus, each));
            var (count, known) = (0, settled.Count);
            foreach (var item in items)
            {
                // A long menu is a list of like things, of which one will do.
                var isPastMenusLimit = next.Menus.Count > 0 && count++ >= MostInAMenu;
                if (run.MayPress && !isPastMenusLimit)
                    await TryAsync(next.Menus, item);
                else if (!isPastMenusLimit || settled.Count == known)
                    SearchResults.Untried.Add($"{item}");
            }
        }
    }

    private static (bool IsLarge, bool IsUnnamed, bool IsDelegated, bool MayCast) TurnOf(Candidate each) =>
        (each.Shape == Shape.Surface, !each.IsPlain, each.Kind == CandidateKind.Delegated, each.Role == "cast");

    private static PlayerControl? Named(string role) =>
        Enum.TryParse<PlayerControl>(role, ignoreCase: true, out var control) ? control : null;

    private static PlayerControl? KindOf(Candidate item, Candidate menu) =>
        item.TrackIn(menu)
        ?? (
            item.Name.Length <= LongestSpeed && Choice.IsOtherSpeed(new Choice(item.Name).Rate)
                ? PlayerControl.Speed
                : null
        );

    private bool IsProven(PlayerControl control) => SearchResults.Of(control, onTv) is { IsSure: true };

    private bool Lacks(PlayerControl control, params string[] roles) =>
        (SearchResults.Of(control, onTv) ?? SearchResults.Of(control, onTv: false)) is null
        && !seen.Any(each => each is { IsPlain: true, Usable: true } && roles.Contains(each.Role));

    private bool IsWorthTrying(IReadOnlyList<Candidate> menus, Candidate item) =>
        !settled.Contains(item.Selector)
        && !tried.Contains(item.Selector)
        && !(menus is [.., var menu] && KindOf(item, menu) is { } kind && IsProven(kind))
        && WhyTry(item, isInMenu: menus.Count > 0) is not null;

    /// <summary>Null if a press would tell nothing new, or might do harm.</summary>
    private string? WhyTry(Candidate item, bool isInMenu)
    {
        if (item is { Kind: CandidateKind.Text } or { Role: "risky" or "unwanted" or "consent" or "accept" })
            return null;
        if (onTv && item.Role is "cast" or "stopCasting")
        {
            var button = SearchResults.Of(PlayerControl.Cast, onTv: false)?.Path[0].Selector;
            return seen.Any(each => each.IsReachable && each.Selector == button)
                ? null
                : "the Cast button has gone, or has changed its name";
        }

        var isProven =
            Named(item.Role) is { } hinted && IsProven(hinted) && (item.IsPlain || item.Shape == Shape.Slider);
        var isSpareSlider =
            item is { Shape: Shape.Slider, Kind: CandidateKind.Delegated }
            && !Lacks(PlayerControl.Seek, "seek")
            && !Lacks(PlayerControl.Volume, "volume");
        if (isProven || isSpareSlider)
            return null;

        var ofMenu = isInMenu ? "it is in a menu that has opened" : null;
        if (item.IsPlain)
            return ofMenu ?? WhyTryPlain(item);
        if (item.Place is Place.Elsewhere or Place.Overlay)
            return ofMenu;
        if (item.Place == Place.Page && hasMedia)
            return null;
        if (item.Shape == Shape.Surface)
        {
            return !onTv && hasMedia && Lacks(PlayerControl.Pause, "pause", "toggle")
                ? "nothing else is known to pause"
                : null;
        }
        return item is { Kind: CandidateKind.Delegated, HasWords: true, Score: 0 }
            ? ofMenu
            : "it is in the player, and its name does not say what it does";
    }

    // A plain name is taken at its word, as far as that goes.
    private string? WhyTryPlain(Candidate item) =>
        item switch
        {
            { Shape: Shape.Button, Role: "subtitles" or "speed" or "audio" } => "it may only open a menu",
            { Shape: Shape.Button, Role: "cast" or "pause" or "toggle" or "mute" or "unmute" } when !onTv =>
                "its name does not tell what undoes it",
            _ => null,
        };

    private async Task TryAsync(IReadOnlyList<Candidate> menus, Candidate item)
    {
        tried.Add(item.Selector);
        double? fraction = item.Shape == Shape.Slider ? Fractions[0] : null;
        if (await ReachAsync(menus, item, fraction) is not { } press)
            return;
        // It closed the player, so whatever has appeared is the page behind that.
        if (press is { Effect: null, Before.Source.Length: > 0, After.Source.Length: 0 })
        {
            settled.Add(item.Selector);
            await restart();
            return;
        }

        var before = seen;
        seen = await run.ListCandidatesAsync(wakes: false);
        var appeared = seen.Where(each =>
                each.IsReachable && !before.Any(other => other.IsReachable && other.Selector == each.Selector)
            )
            .ToList();
        var effect =
            fraction is null || (press.Effect == PlayerControl.Cast && item.Kind != CandidateKind.Delegated)
                ? press.Effect
                : await ConfirmSliderAsync(menus, item, press);

        // Neither the audio that a video plays nor subtitles that the page draws can be read, so there the menu must tell.
        if (effect is null && menus.Count > 0 && press.IsQuiet)
            effect = item.TrackIn(menus[^1]);
        if (effect is { } control && IsItsOwn(control, item, press))
            Keep(control, [.. menus, item], press.IsQuiet);
        if (effect is null && appeared.Count == 0 && press.After.HasSdk && !press.Before.HasSdk)
            Keep(PlayerControl.Cast, [.. menus, item], isSure: false);

        // A slider that comes out under the pointer needs no press to open it.
        if (appeared.FindAll(each => each.Shape == Shape.Slider) is [_, ..] sliders && effect is not null)
            queue.Enqueue((menus, sliders));
        var hasUncovered = before.Any(IsOnOverlay) && !seen.Any(IsOnOverlay);
        var hasOpened = effect is null && fraction is null && appeared.Count > 0 && !hasUncovered;
        if (hasOpened && menus.Count < DeepestMenu && (press.IsQuiet || item.Score > 0 || !item.HasWords))
        {
            settled.Add(item.Selector);
            queue.Enqueue(([.. menus, item], appeared));

            // While a menu is open, a press elsewhere may only close it.
            if (menus.Count == 0 && await run.TryAsync(item, "its menu must close") is null)
                await restart();
        }

        isDisturbed |= effect is null && appeared.Count > 0;
        if (fraction is null && effect is PlayerControl.Pause or PlayerControl.Mute or PlayerControl.Unmute)
            await UndoAsync(menus, item, appeared, effect.Value);
    }

    private static bool IsOnOverlay(Candidate each) => each is { IsReachable: true, Place: Place.Overlay };

    private bool IsItsOwn(PlayerControl effect, Candidate item, Press press) =>
        effect switch
        {
            // What the player plays next is often reported, but so is a purchase.
            PlayerControl.Another => press.IsQuiet,

            // A press on any part of a picture may reach the listener that pauses it.
            PlayerControl.Pause => item.Kind != CandidateKind.Delegated || Lacks(effect, "pause", "toggle"),
            _ => true,
        };

    private void Keep(PlayerControl control, IReadOnlyList<Candidate> path, bool isSure)
    {
        settled.Add(path[^1].Selector);
        SearchResults.Add(control, onTv, new(path, isSure));
    }

    /// <summary>Presses the item, opening its menus if they have closed, and in a clean visit if that is what it takes.</summary>
    private async Task<Press?> ReachAsync(IReadOnlyList<Candidate> menus, Candidate item, double? fraction)
    {
        if (run.Visit.IsCasting == onTv)
        {
            await run.Visit.PrepareAsync();
            if (await OpenAndPressAsync() is { } press)
                return press;
            if (!isDisturbed)
                return null;
        }

        isDisturbed = false;
        if (!await restart())
            return null;
        await run.Visit.PrepareAsync();
        return await OpenAndPressAsync();

        async Task<Press?> OpenAndPressAsync()
        {
            bool IsThere(Candidate step) => seen.Any(each => each.IsReachable && each.Selector == step.Selector);
            seen = await run.ListCandidatesAsync(wakes: menus.Count == 0);
            foreach (var menu in IsThere(item) ? [] : menus.Skip(Math.Max(0, menus.ToList().FindLastIndex(IsThere))))
            {
                if (await run.TryAsync(menu, "it opens a menu") is null)
                    return null;
                seen = await run.ListCandidatesAsync(wakes: false);
            }

            return await run.TryAsync(item, WhyTry(item, menus.Count > 0) ?? "its effect must be confirmed", fraction);
        }
    }

    // A fill, or half of a track, also moves something. Only the whole track is right at two places.
    private async Task<PlayerControl?> ConfirmSliderAsync(IReadOnlyList<Candidate> menus, Candidate item, Press first)
    {
        if (first.After.StandsAt(Fractions[0]).ToList() is not [_, ..] possible)
            return null;
        var second =
            menus.Count == 0
                ? await run.TryAsync(item, "a slider must be right at two places", Fractions[1])
                : await ReachAsync(menus, item, Fractions[1]);
        return second?.After.StandsAt(Fractions[1]).Intersect(possible).ToList() is [var control] ? control : null;
    }

    /// <summary>Finds what plays again, or turns the sound back: a button that has appeared, the same one, or another.</summary>
    private async Task UndoAsync(
        IReadOnlyList<Candidate> menus,
        Candidate item,
        List<Candidate> appeared,
        PlayerControl done
    )
    {
        var wanted = done switch
        {
            PlayerControl.Pause => PlayerControl.Play,
            PlayerControl.Mute => PlayerControl.Unmute,
            _ => PlayerControl.Mute,
        };
        var likely = appeared
            .Where(each => each.Shape == Shape.Button)
            .Concat(seen.Where(each => each.Selector == item.Selector && each.Kind != CandidateKind.Text))
            .OrderBy(each => (Named(each.Role) != wanted, each.Selector != item.Selector))
            .ThenBy(each => (each.Kind, each.Area));
        var others = seen.Where(each =>
                wanted == PlayerControl.Play
                && SearchResults.Of(wanted, onTv) is null
                && each.Shape == Shape.Button
                && (!settled.Contains(each.Selector) || each.Selector == SearchResults.Starter?.Selector)
            )
            .OrderBy(each => (Named(each.Role) != wanted, each.Selector != SearchResults.Starter?.Selector));
        var all = likely.Concat(others).DistinctBy(each => each.Selector);
        foreach (var each in all.OrderBy(each => !(each.IsPlain && Named(each.Role) == wanted)).ToList())
        {
            var isMeant = each.IsPlain
                ? Named(each.Role) == wanted || each.Selector == item.Selector || each.Role == "toggle"
                : each is { Place: Place.Player or Place.Page, Kind: not CandidateKind.Text }
                    && each.Role is not ("risky" or "unwanted" or "cast" or "consent" or "accept");
            if (!isMeant || !each.IsReachable || !run.MayPress)
                continue;
            var press = await run.TryAsync(each, $"it may be the {PlayerProfile.Spelled(wanted)} control");
            if (press?.Effect == wanted)
            {
                Keep(wanted, [.. menus, each], press.IsQuiet);
                return;
            }
        }
    }
}
