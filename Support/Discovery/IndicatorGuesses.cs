using System.Text.RegularExpressions;

namespace CastAcceptance.Support;

/// <summary>
/// Finds indicators in what differed between the stages of the trial visit. One that showed while casting comes first.
/// Failing that, the page may be at fault, so it is held to the one that it has for its own video.
/// </summary>
internal sealed partial class IndicatorGuesses(IReadOnlyDictionary<Stage, IReadOnlyList<Candidate>> seen)
{
    public IEnumerable<(PageIndicator Indicator, string? Selector)> All(Candidate? castButton)
    {
        var device = Usable(Stage.Casting, "deviceName").FirstOrDefault(each => !each.IsKnownByName);
        yield return (PageIndicator.DeviceName, device?.Selector);
        yield return (
            PageIndicator.Casting,
            Mark(castButton, Usable(Stage.Casting, "cast"), ConnectedMark())
                ?? (
                    device is not null && CastingWords().Match(device.Name) is { Success: true } words
                        ? device.WhileNamed(words.Value)
                        : null
                )
        );
        yield return (
            PageIndicator.Playing,
            Named("pause", Stage.Casting, Stage.CastingPaused)
                ?? Named("playing", Stage.Casting, Stage.CastingPaused)
                ?? Named("pause", Stage.Playing, Stage.Paused)
        );
        yield return (
            PageIndicator.Paused,
            Named("play", Stage.CastingPaused, Stage.Casting)
                ?? Named("paused", Stage.CastingPaused, Stage.Casting)
                ?? Named("play", Stage.Paused, Stage.Playing)
        );
        yield return (
            PageIndicator.Muted,
            Muted(Stage.CastingMuted, Stage.CastingPaused) ?? Muted(Stage.Muted, Stage.Unmuted)
        );
        yield return (PageIndicator.Elapsed, Clocks("elapsed"));
        yield return (PageIndicator.Duration, Clocks("duration"));
    }

    private static string? Mark(Candidate? before, IEnumerable<Candidate> after, Regex meaning) =>
        before is { IsKnownByName: false }
            ? after
                .Where(each => each.Selector == before.Selector)
                .SelectMany(each => each.Marks.Except(before.Marks))
                .Where(mark => meaning.IsMatch(mark))
                .Select(mark => before.Selector + mark)
                .FirstOrDefault()
            : null;

    private IEnumerable<Candidate> Usable(Stage stage, params string[] roles) =>
        seen.GetValueOrDefault(stage, []).Where(each => each.Usable && roles.Contains(each.Role));

    // An element tells a state if it has its name in that one and not in the other. Words may go on with a title.
    private string? Named(string role, Stage with, Stage without) =>
        seen.ContainsKey(without)
        && Usable(with, role)
            .Where(each => each.Score > 1 && !Usable(without, role).Any(other => other.Selector == each.Selector))
            .Select(each => each.WhileNamed(role is "playing" or "paused" ? role : null))
            .ToList()
            is [_, ..] found
            ? Selectors.AnyOf(found)
            : null;

    private string? Muted(Stage with, Stage without) =>
        Named("unmute", with, without)
        ?? Mark(Usable(without, "mute").FirstOrDefault(), Usable(with, "mute"), MutedMark());

    private string Clocks(string role) =>
        Selectors.AnyOf(
            new[] { Stage.Casting, Stage.Playing, Stage.Paused }.SelectMany(stage =>
                Usable(stage, role).Select(each => each.Selector).Take(2)
            )
        );

    [GeneratedRegex("^(casting|connected)( to| on)?", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex CastingWords();

    [GeneratedRegex(
        "(?<!dis|not.)(connected|casting|active)(?!='false)|pressed='true",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex ConnectedMark();

    [GeneratedRegex(
        "(?<!un|not.)(muted|active)(?!='false)|pressed='true",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex MutedMark();
}
