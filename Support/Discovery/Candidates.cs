namespace CastAcceptance.Support;

internal enum Stage
{
    Opened,
    Playing,
    Paused,
    Muted,
    Unmuted,
    Casting,
    CastingPaused,
    CastingMuted,
}

/// <summary>What was on the page at each stage of the trial visit, and the profile that follows from it.</summary>
internal sealed class Candidates
{
    private const int ExactName = 3;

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

    private readonly SortedDictionary<Stage, IReadOnlyList<Candidate>> seen = [];

    /// <summary>Set when the play control turned out to pause as well, although its name never said so.</summary>
    public bool PlayToggles { get; set; }

    public bool HasCastButton => CastButton is not null;

    private Candidate? CastButton =>
        seen.Where(each => each.Key < Stage.Casting)
            .SelectMany(each => each.Value)
            .Where(each => each.Role == "cast")
            .OrderByDescending(each => each.Score)
            .ThenByDescending(each => each.Usable)
            .FirstOrDefault();

    public void Add(Stage stage, IReadOnlyList<Candidate> candidates) => seen[stage] = candidates;

    /// <summary>Fills the gaps in a profile.</summary>
    public PlayerProfile Complete(PlayerProfile profile)
    {
        if (CastButton is { } button)
            profile = profile.Guess(PlayerControl.Cast, [Selectors.AnyOf([button.Selector, .. Renamed(button)])]);
        foreach (var (control, roles) in RolesOfControls)
        {
            var found = Best(control == PlayerControl.Pause && PlayToggles ? ["play"] : roles);
            if (found.Length > 0)
                profile = profile.Guess(control, [found]);
        }

        return new IndicatorGuesses(seen)
            .All(CastButton)
            .Where(indicator => indicator.Selector is { Length: > 0 })
            .Aggregate(profile, (all, indicator) => all.Guess(indicator.Indicator, indicator.Selector!));
    }

    private IEnumerable<Candidate> Usable(Stage stage, params string[] roles) =>
        seen.GetValueOrDefault(stage, []).Where(each => each.Usable && roles.Contains(each.Role));

    // A button that is known only by its name has another while casting.
    private IEnumerable<string> Renamed(Candidate button) =>
        button.IsKnownByName ? Usable(Stage.Casting, "cast", "stopCasting").Take(1).Select(each => each.Selector) : [];

    // Some pages have a second set of controls for the TV, so those that appear with a session come first.
    private string Best(string[] roles)
    {
        var local = seen
            .Keys.Where(stage => stage < Stage.Casting)
            .SelectMany(stage => Usable(stage, roles))
            .Select(each => each.Selector)
            .ToHashSet();
        var likely = seen
            .Keys.Reverse()
            .SelectMany(stage =>
                Usable(stage, roles).Where((each, rank) => rank == 0 || (rank < 3 && each.Score >= ExactName))
            )
            .ToList();

        // A list of programmes has a "Play …" button on each row, and none of those is the player's own.
        if (likely.Exists(each => each.Score >= ExactName))
            likely.RemoveAll(IsOneOfMany);

        // A button for the next programme that never showed has none to go to.
        if (likely.Count == 0 && roles is not ["another"])
            likely = [.. seen.Values.SelectMany(all => all).Where(each => roles.Contains(each.Role)).Take(1)];
        var surest = likely.Where(each =>
            each.Score == likely.Max(other => other.Score) || !local.Contains(each.Selector)
        );
        return Selectors.AnyOf(surest.Select(each => each.Selector).OrderBy(local.Contains));
    }

    private bool IsOneOfMany(Candidate candidate) =>
        candidate.Score < ExactName
        && seen.Values.Any(stage =>
            stage.Contains(candidate)
            && stage.Count(each => each.Usable && each.Role == candidate.Role && each.Score == candidate.Score) > 2
        );
}
