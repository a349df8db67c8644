namespace CastAcceptance.Support;

/// <summary>The profile that follows from the search's proofs, and from the names that the trial visit saw.</summary>
internal sealed class Candidates(SearchResults results)
{
    private static readonly (PlayerControl PlayerControl, string[] Roles)[] RolesOfControls =
    [
        (PlayerControl.Play, ["play", "toggle"]),
        (PlayerControl.Pause, ["pause", "toggle"]),
        (PlayerControl.Seek, ["seek"]),
        (PlayerControl.Volume, ["volume"]),
        (PlayerControl.Mute, ["mute"]),
        (PlayerControl.Unmute, ["unmute", "mute"]),
        (PlayerControl.Subtitles, ["subtitles"]),
        (PlayerControl.Audio, ["audio"]),
        (PlayerControl.Speed, ["speed"]),
        (PlayerControl.Another, ["another"]),
        (PlayerControl.SkipAd, ["skipAd"]),
    ];

    private readonly CandidatesByStage seen = [];

    public IndicatorGuesses Indicators => field ??= new(seen, results);

    /// <summary>Set when the play control turned out to pause as well, although its name never said so.</summary>
    public bool PlayToggles { get; set; }

    public bool HasCastButton => CastButton is not null;

    private Candidate? CastButton =>
        results.Of(PlayerControl.Cast, onTv: false) is { IsSure: true } sure
            ? sure.Control
            : NamedCastButton ?? results.Of(PlayerControl.Cast, onTv: false)?.Control;

    private Candidate? NamedCastButton =>
        seen.Where(each => each.Key < Stage.Casting)
            .SelectMany(each => each.Value)
            .Where(each => each.Role == "cast")
            .OrderByDescending(each => each.Score)
            .ThenByDescending(each => each.Usable)
            .FirstOrDefault();

    public void Add(Stage stage, IReadOnlyList<Candidate> candidates) =>
        seen[stage] = [.. candidates.Where(results.Allows)];

    /// <summary>Fills the gaps in a profile.</summary>
    public PlayerProfile Complete(PlayerProfile profile)
    {
        if (CastButton is { } button)
        {
            var found = results.Of(PlayerControl.Cast, onTv: false);
            var menus = found?.Control == button ? found.Path.SkipLast(1).Select(menu => menu.Selector) : [];
            profile = profile.Guess(
                PlayerControl.Cast,
                [.. menus, Selectors.AnyOf([button.Selector, .. Stopping(button)])]
            );
        }

        foreach (var (control, roles) in RolesOfControls)
        {
            if (PathOf(control, roles) is [_, ..] path)
                profile = profile.Guess(control, path);
        }

        return Indicators
            .All(CastButton)
            .Where(indicator => indicator.Selector is { Length: > 0 })
            .Aggregate(profile, (all, indicator) => all.Guess(indicator.Indicator, indicator.Selector!));
    }

    // A button that is known only by its name has another while casting, and some pages swap it for a Stop button.
    private IEnumerable<string> Stopping(Candidate button) =>
        results.Of(PlayerControl.Cast, onTv: true) is { } stop ? [stop.Control.Selector]
        : button.IsKnownByName ? seen.Usable(Stage.Casting, "cast", "stopCasting").Take(1).Select(each => each.Selector)
        : [];

    private List<string> PathOf(PlayerControl control, string[] roles)
    {
        var named = Best(control == PlayerControl.Pause && PlayToggles ? ["play"] : roles);
        var (here, there) = (results.Of(control, onTv: false), results.Of(control, onTv: true));

        // A plain slider or select was not pressed, and a press on a plain button may only have opened its menu.
        var isButton =
            control is PlayerControl.Play or PlayerControl.Pause or PlayerControl.Mute or PlayerControl.Unmute;
        var hasPlainName = named.Exists(each => each is { IsPlain: true, Usable: true });
        if (!isButton && hasPlainName && (here ?? there)?.Path[0].IsPlain != true)
            (here, there) = (null, null);
        if ((here ?? there) is { Path.Count: > 1 } inAMenu)
            return [.. inAMenu.Path.Select(step => step.Selector)];

        // Some pages have a second set of controls for the TV, so those that appear with a session come first.
        var local = seen.Where(stage => stage.Key < Stage.Casting)
            .SelectMany(stage => stage.Value)
            .Where(each => each.Usable)
            .Select(each => each.Selector)
            .ToHashSet();
        var surest = named
            .Where(each =>
                !local.Contains(each.Selector)
                || (each.Score == named.Max(other => other.Score) && (each.IsPlain || (here ?? there) is null))
            )
            .ToLookup(each => local.Contains(each.Selector));
        Candidate?[] all =
        [
            there is { Path.Count: 1 } && (here is null || !results.ShowedLocally(there.Control))
                ? there.Control
                : null,
            .. surest[false],
            here?.Control,
            .. surest[true],
            control == PlayerControl.Play ? results.Starter : null,
            control == PlayerControl.Unmute
                ? (results.Of(PlayerControl.Mute, onTv: false) ?? results.Of(PlayerControl.Mute, onTv: true))?.Control
                : null,
        ];
        return all.OfType<Candidate>().ToList() is [_, ..] found
            ? [Selectors.AnyOf(found.Select(each => each.Selector))]
            : [];
    }

    private List<Candidate> Best(string[] roles)
    {
        var likely = seen
            .Keys.Reverse()
            .SelectMany(stage =>
                seen.Usable(stage, roles).Where((each, rank) => rank == 0 || (rank < 3 && each.IsPlain))
            )
            .ToList();

        // A list of programmes has a "Play …" button on each row, and none of those is the player's own.
        if (likely.Exists(each => each.IsPlain))
            likely.RemoveAll(IsOneOfMany);

        // A button for the next programme that never showed has none to go to.
        if (likely.Count == 0 && roles is not ["another"])
        {
            likely =
            [
                .. seen
                    .Values.SelectMany(all => all)
                    .Where(each => roles.Contains(each.Role) && (each.Score > 1 || each.Shape != Shape.Select))
                    .Take(1),
            ];
        }
        return likely;
    }

    private bool IsOneOfMany(Candidate candidate) =>
        !candidate.IsPlain
        && seen.Values.Any(stage =>
            stage.Contains(candidate)
            && stage.Count(each => each.Usable && each.Role == candidate.Role && each.Score == candidate.Score) > 2
        );
}
