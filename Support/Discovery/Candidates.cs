using System.Text.RegularExpressions;

namespace CastAcceptance.Support;

internal enum Stage
{
    Opened,
    Playing,
    Paused,
    Casting,
    CastingPaused,
}

/// <summary>What was on the page at each stage of the trial visit, and the profile that follows from it.</summary>
internal sealed partial class Candidates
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

        return Indicators()
            .Where(indicator => indicator.Selector is { Length: > 0 })
            .Aggregate(profile, (all, indicator) => all.Guess(indicator.Indicator, indicator.Selector!));
    }

    private IEnumerable<Candidate> Usable(Stage stage, params string[] roles) =>
        seen.GetValueOrDefault(stage, []).Where(each => each.Usable && roles.Contains(each.Role));

    // A button that is known only by its name has another while casting.
    private IEnumerable<string> Renamed(Candidate button) =>
        button.Selector.Contains(":name(", StringComparison.Ordinal)
            ? Usable(Stage.Casting, "cast", "stopCasting").Take(1).Select(each => each.Selector)
            : [];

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

    private IEnumerable<(PageIndicator Indicator, string? Selector)> Indicators()
    {
        var device = Usable(Stage.Casting, "deviceName")
            .FirstOrDefault(each => !each.Selector.Contains(":name(", StringComparison.Ordinal));
        yield return (PageIndicator.DeviceName, device?.Selector);
        yield return (
            PageIndicator.Casting,
            CastingMark()
                ?? (
                    device is not null && CastingWords().Match(device.Name) is { Success: true } words
                        ? device.WhileNamed(words.Value)
                        : null
                )
        );
        yield return (
            PageIndicator.Playing,
            StateButton("pause", (Stage.Casting, Stage.CastingPaused), (Stage.Playing, Stage.Paused))
        );
        yield return (
            PageIndicator.Paused,
            StateButton("play", (Stage.CastingPaused, Stage.Casting), (Stage.Paused, Stage.Playing))
        );
        yield return (
            PageIndicator.Elapsed,
            Selectors.AnyOf(Usable(Stage.Casting, "elapsed").Select(each => each.Selector).Take(2))
        );
        yield return (
            PageIndicator.Duration,
            Selectors.AnyOf(Usable(Stage.Casting, "duration").Select(each => each.Selector).Take(2))
        );
    }

    private string? CastingMark() =>
        CastButton is { } before && !before.Selector.Contains(":name(", StringComparison.Ordinal)
            ? Usable(Stage.Casting, "cast")
                .Where(each => each.Selector == before.Selector)
                .SelectMany(each => each.Marks.Except(before.Marks))
                .Where(mark => ConnectedMark().IsMatch(mark))
                .Select(mark => before.Selector + mark)
                .FirstOrDefault()
            : null;

    // A button tells the state if it has its name in one and not in the other. If none did so while casting, the page
    // may be at fault, so one that told the state of the page's own video is held to it, provided that it stays in
    // sight.
    private string? StateButton(string role, params (Stage With, Stage Without)[] pairs) =>
        pairs
            .Where(pair => seen.ContainsKey(pair.With) && seen.ContainsKey(pair.Without))
            .Select(pair =>
                Usable(pair.With, role)
                    .Where(each =>
                        each.Score > 1 && !Usable(pair.Without, role).Any(other => other.Selector == each.Selector)
                    )
                    .Where(each =>
                        pair.With >= Stage.Casting
                        || Usable(Stage.Casting, "play", "pause").Any(other => other.Selector == each.Selector)
                    )
            )
            .Select(found => Selectors.AnyOf(found.Select(each => each.WhileNamed())))
            .FirstOrDefault(selector => selector.Length > 0);

    [GeneratedRegex("^(casting|connected)( to| on)?", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex CastingWords();

    [GeneratedRegex(
        "(?<!dis|not.)(connected|casting|active)(?!='false)|pressed='true",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex ConnectedMark();
}
