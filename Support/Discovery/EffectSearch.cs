namespace CastAcceptance.Support;

/// <summary>Presses the candidates while the programme runs on one screen, and keeps those that have an effect.</summary>
/// <param name="run">Its visits and limits.</param>
/// <param name="onTv">Whether the programme runs on the TV.</param>
/// <param name="restart">Gets a clean visit to this state. Returns false if it cannot.</param>
/// <param name="settled">What needs no further press, having had an effect or opened a menu.</param>
internal sealed class EffectSearch(SearchRun run, bool onTv, Func<Task<bool>> restart, HashSet<string> settled)
{
    private const int DeepestMenu = 2;
    private const int MostInAMenu = 12;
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
        (seen, hasMedia) = (await run.SurveyAsync(), (await run.Visit.Page.Video.ReadAllAsync()).Count > 0);
        await ClockSearch.RunAsync(run, seen);

        queue.Enqueue(([], seen));
        await DrainAsync();

        // Some controls come late, as a Cast button does that waits for the SDK.
        if (
            LacksEssentials
            && await run.Visit.Waiter.HappensAsync(async () =>
                (seen = await run.SurveyAsync()).Any(each => each.IsReachable && IsWorthTrying([], each))
            )
        )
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
                .OrderBy(each =>
                    (
                        each.Shape == Shape.Surface,
                        !each.IsPlain,
                        each.Kind == CandidateKind.Delegated,
                        each.Role == "cast"
                    )
                );
            foreach (
                var item in items
                    .Where(each => IsWorthTrying(next.Menus, each))
                    .Take(next.Menus.Count == 0 ? int.MaxValue : MostInAMenu)
            )
            {
                if (!run.MayGoOn(LacksEssentials))
                    return;
                await TryAsync(next.Menus, item);
            }
        }
    }

    private static PlayerControl? Named(string role) =>
        Enum.TryParse<PlayerControl>(role, ignoreCase: true, out var control) ? control : null;

    private bool IsProven(PlayerControl control) => SearchResults.Of(control, onTv) is { IsSure: true };

    private bool Lacks(PlayerControl control, params string[] roles) =>
        (SearchResults.Of(control, onTv) ?? SearchResults.Of(control, onTv: false)) is null
        && !seen.Any(each => each is { IsPlain: true, Usable: true } && roles.Contains(each.Role));

    private bool IsWorthTrying(IReadOnlyList<Candidate> menus, Candidate item)
    {
        var isWanted = item switch
        {
            { Kind: CandidateKind.Text } or { Role: "risky" or "unwanted" or "consent" or "accept" } => false,

            // Stopping needs a proof only where the Cast button goes, or changes its name.
            { Role: "cast" or "stopCasting" } when onTv => !seen.Any(each =>
                each.IsReachable && each.Selector == SearchResults.Of(PlayerControl.Cast, onTv: false)?.Path[0].Selector
            ),
            _ when Named(item.Role) is { } hinted && IsProven(hinted) && (item.IsPlain || item.Shape == Shape.Slider) =>
                false,
            { Shape: Shape.Slider }
                when !Lacks(PlayerControl.Seek, "seek")
                    && !Lacks(PlayerControl.Volume, "volume")
                    && item.Kind == CandidateKind.Delegated => false,

            // A plain name is taken at its word, but does not tell which button undoes it, nor whether it opens a menu.
            { IsPlain: true } => menus.Count > 0
                || (
                    item.Shape == Shape.Button
                    && (
                        item.Role is "subtitles" or "speed" or "audio"
                        || (!onTv && item.Role is "cast" or "pause" or "toggle" or "mute" or "unmute")
                    )
                ),
            { Place: Place.Elsewhere or Place.Overlay } => menus.Count > 0,
            { Place: Place.Page } when hasMedia => false,
            { Shape: Shape.Surface } => !onTv && hasMedia && Lacks(PlayerControl.Pause, "pause", "toggle"),
            { Kind: CandidateKind.Delegated, HasWords: true, Score: 0 } => menus.Count > 0,
            _ => true,
        };
        return isWanted && !settled.Contains(item.Selector) && !tried.Contains(item.Selector);
    }

    private async Task TryAsync(IReadOnlyList<Candidate> menus, Candidate item)
    {
        tried.Add(item.Selector);
        double? fraction = item.Shape == Shape.Slider ? Fractions[0] : null;
        if (await ReachAsync(menus, item, fraction) is not { } press)
            return;
        var before = seen;
        seen = await run.SurveyAsync(wakes: false);
        var appeared = seen.Where(each =>
                each.IsReachable && !before.Any(other => other.IsReachable && other.Selector == each.Selector)
            )
            .ToList();
        var effect =
            fraction is null || (press.Effect == PlayerControl.Cast && item.Kind != CandidateKind.Delegated)
                ? press.Effect
                : await ConfirmSliderAsync(menus, item, press);

        if (effect is { } control && IsItsOwn(control, item, press))
            Keep(control, [.. menus, item], press.IsQuiet);
        if (effect is null && appeared.Count == 0 && press.After.HasSdk && !press.Before.HasSdk)
            Keep(PlayerControl.Cast, [.. menus, item], isSure: false);

        // A slider that comes out under the pointer needs no press to open it.
        if (appeared.FindAll(each => each.Shape == Shape.Slider) is [_, ..] sliders && effect is not null)
            queue.Enqueue((menus, sliders));
        if (
            effect is null
            && fraction is null
            && appeared.Count > 0
            && menus.Count < DeepestMenu
            && (press.IsQuiet || item.Score > 0 || !item.HasWords)
        )
        {
            settled.Add(item.Selector);
            queue.Enqueue(([.. menus, item], appeared));

            // While a menu is open, a press elsewhere may only close it.
            if (menus.Count == 0 && await run.TryAsync(item) is null)
                await restart();
        }

        isDisturbed |= effect is null && appeared.Count > 0;
        if (fraction is null && effect is PlayerControl.Pause or PlayerControl.Mute or PlayerControl.Unmute)
            await UndoAsync(menus, item, appeared, effect.Value);
    }

    private bool IsItsOwn(PlayerControl effect, Candidate item, Press press) =>
        effect switch
        {
            // What the player plays next is often reported, but so is a purchase.
            PlayerControl.Another => press.IsQuiet,

            // A press on any part of a picture may reach the listener that pauses it.
            PlayerControl.Pause when item.Kind == CandidateKind.Delegated => Lacks(
                PlayerControl.Pause,
                "pause",
                "toggle"
            ),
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
            seen = await run.SurveyAsync(wakes: menus.Count == 0);
            foreach (var menu in IsThere(item) ? [] : menus.Skip(Math.Max(0, menus.ToList().FindLastIndex(IsThere))))
            {
                if (await run.TryAsync(menu) is null)
                    return null;
                seen = await run.SurveyAsync(wakes: false);
            }

            return await run.TryAsync(item, fraction);
        }
    }

    // A fill, or half of a track, also moves something. Only the whole track is right at two places.
    private async Task<PlayerControl?> ConfirmSliderAsync(
        IReadOnlyList<Candidate> menus,
        Candidate item,
        Press first
    ) =>
        first.After.StandsAt(Fractions[0]).ToList() is [_, ..] possible
        && await (menus.Count == 0 ? run.TryAsync(item, Fractions[1]) : ReachAsync(menus, item, Fractions[1]))
            is { } second
        && second.After.StandsAt(Fractions[1]).Intersect(possible).ToList() is [var control]
            ? control
            : null;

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
        foreach (
            var each in likely
                .Concat(others)
                .DistinctBy(each => each.Selector)
                .OrderBy(each => !(each.IsPlain && Named(each.Role) == wanted))
                .ToList()
        )
        {
            var isMeant = each.IsPlain
                ? Named(each.Role) == wanted || each.Selector == item.Selector || each.Role == "toggle"
                : each
                    is {
                        Place: Place.Player or Place.Page,
                        Kind: not CandidateKind.Text,
                        Role: not ("risky" or "unwanted" or "cast" or "consent" or "accept")
                    };
            if (!isMeant || !each.IsReachable || !run.MayGoOn(lacksEssentials: wanted == PlayerControl.Play))
                continue;
            if (await run.TryAsync(each) is { } press && press.Effect == wanted)
            {
                Keep(wanted, [.. menus, each], press.IsQuiet);
                return;
            }
        }
    }
}
