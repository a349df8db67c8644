namespace CastAcceptance.Support;

/// <summary>Selectors that match while a control looks as it does, as Agent/looks.ts lists them.</summary>
internal sealed record Looks(IReadOnlyList<string> Own, IReadOnlyList<string> Around);

/// <summary>
/// Finds indicators in what differed between the stages of the trial visit. One that showed while casting comes first.
/// Failing that, the page may be at fault, so it is held to the one that it has for its own video.
/// </summary>
internal sealed partial class IndicatorGuesses(CandidatesByStage seen, SearchResults results)
{
    private static readonly PlayerControl[] Playback = [PlayerControl.Pause, PlayerControl.Play];
    private static readonly PlayerControl[] Sound = [PlayerControl.Unmute, PlayerControl.Mute];

    private readonly Dictionary<(Stage, PlayerControl), IReadOnlyList<Looks>> looks = [];

    /// <summary>The controls whose looks may tell a state.</summary>
    public static IReadOnlyList<PlayerControl> StateControls { get; } = [.. Playback, .. Sound, PlayerControl.Cast];

    public void Add(Stage stage, PlayerControl control, IReadOnlyList<Looks> found) => looks[(stage, control)] = found;

    public IEnumerable<(PageIndicator Indicator, string? Selector)> All(Candidate? castButton)
    {
        // A notice that has gone by the next stage is no indicator. Words that came with the session, and have a place
        // for a name, count even if the name is wrong.
        var device = seen.Usable(Stage.Casting, "deviceName")
            .Where(each =>
                !seen.ContainsKey(Stage.CastingPaused)
                || seen.Usable(Stage.CastingPaused, "deviceName").Any(later => later.Selector == each.Selector)
            )
            .MaxBy(each => each.Score);
        yield return (PageIndicator.DeviceName, device?.Selector);

        // The looks of Google's own launcher are the SDK's work, and not the page's.
        yield return (
            PageIndicator.Casting,
            (castButton is { Score: <= Candidate.PlainScore } ? WhileConnected() : null)
                ?? (device is null ? null : WordsBefore(device))
        );
        yield return (
            PageIndicator.Playing,
            Named("pause", Stage.Casting, Stage.CastingPaused)
                ?? Named("playing", Stage.Casting, Stage.CastingPaused)
                ?? Differing(Playback, Stage.Casting, Stage.CastingPaused)
                ?? Named("pause", Stage.Playing, Stage.Paused)
                ?? Differing(Playback, Stage.Playing, Stage.Paused)
        );
        yield return (
            PageIndicator.Paused,
            Named("play", Stage.CastingPaused, Stage.Casting)
                ?? Named("paused", Stage.CastingPaused, Stage.Casting)
                ?? Differing(Playback, Stage.CastingPaused, Stage.Casting)
                ?? Named("play", Stage.Paused, Stage.Playing)
                ?? Differing(Playback, Stage.Paused, Stage.Playing)
        );
        yield return (
            PageIndicator.Muted,
            Muted(Stage.CastingMuted, Stage.CastingPaused) ?? Muted(Stage.Muted, Stage.Unmuted)
        );
        yield return (PageIndicator.Elapsed, Clocks(PageIndicator.Elapsed));
        yield return (PageIndicator.Duration, Clocks(PageIndicator.Duration));
    }

    // An element tells a state if it has its name in that one and not in the other. Words may go on with a title.
    private string? Named(string role, Stage with, Stage without) =>
        seen.ContainsKey(without)
        && seen.Usable(with, role)
            .Where(each => each.Score > 1 && !seen.Usable(without, role).Any(other => other.Selector == each.Selector))
            .Select(each => each.WhileNamed(role is "playing" or "paused" ? role : null))
            .ToList()
            is [_, ..] found
            ? Selectors.AnyOf(found)
            : null;

    private string? Muted(Stage with, Stage without) =>
        Named("unmute", with, without) ?? Differing(Sound, with, without);

    /// <summary>Controls that were out of sight in either stage tell nothing.</summary>
    private string? Differing(PlayerControl[] controls, Stage with, Stage without) =>
        (LooksOf(controls, with), LooksOf(controls, without)) is ([_, ..] present, [_, ..] absent)
            ? present.Except(absent).FirstOrDefault()
            : null;

    // A page may leave the class on its player alone while casting, and rightly so if its buttons show the state.
    private List<string> LooksOf(PlayerControl[] controls, Stage stage)
    {
        var all = controls.SelectMany(control => looks.GetValueOrDefault((stage, control), [])).ToList();
        var isOneButton = all.DistinctBy(each => each.Own[0]).Count() == 1;
        return [.. all.SelectMany(each => each.Own), .. all.Where(_ => isOneButton).SelectMany(each => each.Around)];
    }

    private string? WhileConnected()
    {
        PlayerControl[] button = [PlayerControl.Cast];
        var before = new[] { Stage.Opened, Stage.Playing, Stage.Paused }
            .SelectMany(stage => LooksOf(button, stage))
            .ToList();
        var during = LooksOf(button, Stage.Casting).Intersect(LooksOf(button, Stage.CastingPaused));
        return before.Count == 0
            ? null
            : during.Except(before).FirstOrDefault(look => !AboutOtherStates().IsMatch(look));
    }

    // "Casting to" in any language: what stands before the TV's name, if it is the same whether or not the TV plays.
    private string? WordsBefore(Candidate device) =>
        device.Name.Split(SearchResults.TvName)[0].Trim() is { Length: > 0 } words
        && seen.Usable(Stage.CastingPaused, "deviceName")
            .All(each => each.Selector != device.Selector || each.Name.StartsWith(words, StringComparison.Ordinal))
            ? device.WhileNamed(CastingWords().Match(words) is { Success: true } known ? known.Value : words)
            : null;

    private string Clocks(PageIndicator clock) =>
        Selectors.AnyOf(
            results.Clocks.GetValueOrDefault(clock)
                ?? new[] { Stage.Casting, Stage.Playing, Stage.Paused }.SelectMany(stage =>
                    seen.Usable(stage, PlayerProfile.Spelled(clock)).Select(each => each.Selector).Take(2)
                )
        );

    [GeneratedRegex("^(casting|connected)( to| on)?", Words.AnyCase)]
    private static partial Regex CastingWords();

    [GeneratedRegex("playing|paused|muted", Words.AnyCase)]
    private static partial Regex AboutOtherStates();
}
