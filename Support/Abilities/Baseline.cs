namespace CastAcceptance.Support;

/// <summary>A profile's <c>traits</c>: what a player can do whatever the programme, to which later runs hold it.</summary>
internal static class Baseline
{
    private static readonly Dictionary<Ability, (string Words, PlayerControl? Control)> Known = new()
    {
        [Ability.Pause] = ("pause its own video", PlayerControl.Pause),
        [Ability.Seek] = ("offer a seek bar", PlayerControl.Seek),
        [Ability.Volume] = ("offer a volume slider", PlayerControl.Volume),
        [Ability.Mute] = ("offer a mute button", PlayerControl.Mute),
        [Ability.Speed] = ("offer a choice of speed", PlayerControl.Speed),
        [Ability.Subtitles] = ("offer the subtitles that a programme has", null),
        [Ability.Clock] = ("show the position as a time", null),
        [Ability.EarlySdk] = ("look for TVs before its Cast button is pressed", null),
        [Ability.AutoJoin] = ("ask to rejoin a session", null),
        [Ability.AutoNext] = ("go on to another programme when one ends", null),
    };

    public static IReadOnlyList<string> Names { get; } = [.. Known.Keys.Select(each => PlayerProfile.Spelled(each))];

    /// <summary>
    /// What to record. Only abilities are, so that gaining one fails nothing. Whether another programme follows
    /// depends on this one, so that is left for a user to declare.
    /// </summary>
    public static IEnumerable<Ability> ToSave(PageAbilities seen) =>
        Known.Keys.Where(ability => ability != Ability.AutoNext && Observed(ability, seen) == true);

    public static IReadOnlyList<Ability> Contradicted(PlayerProfile profile, PageAbilities seen) =>
        [.. profile.Traits.Keys.Where(ability => Observed(ability, seen) == !profile.Traits[ability]).Order()];

    public static string Describe(PlayerProfile profile, IEnumerable<Ability> contradicted) =>
        string.Join(
            ' ',
            contradicted.Select(ability =>
                profile.Traits[ability]
                    ? $"The player does not {Known[ability].Words}, although {KeyOf(ability)} records that it does."
                    : $"The player does {Known[ability].Words}, although {KeyOf(ability)} is false."
            )
        );

    public static async Task ShouldHoldAsync(PlayerProfile profile, IReadOnlyList<Ability> contradicted, Waiter waiter)
    {
        if (contradicted.Count == 0)
            return;
        var seen = $"Not so: {Words.List(contradicted.Select(ability => PlayerProfile.Spelled(ability)))}";
        await waiter.FailAsync(
            new("The trial visit contradicts the profile", null, "Each trait as recorded", seen)
            {
                Cause = new(Describe(profile, contradicted), Advice(profile)),
            }
        );
    }

    public static string Advice(PlayerProfile profile) =>
        $"If that is meant, correct traits in {profile.File}, or take the entry out.";

    /// <summary>A trait that is claimed without the control which it takes.</summary>
    public static string? Contradiction(PlayerProfile profile, Func<PlayerControl, bool> isLeftOut) =>
        Known
            .Where(each =>
                profile.Traits.GetValueOrDefault(each.Key) && each.Value.Control is { } control && isLeftOut(control)
            )
            .Select(each =>
                $"contradicts itself: {KeyOf(each.Key)} is true, and there is no "
                + $"{PlayerProfile.KeyOf(each.Value.Control!.Value)}. Name that control, or take the trait out."
            )
            .FirstOrDefault();

    private static string KeyOf(Ability ability) => $"traits.{PlayerProfile.Spelled(ability)}";

    /// <summary>Null where this visit, or this programme, cannot tell.</summary>
    private static bool? Observed(Ability ability, PageAbilities seen) =>
        ability switch
        {
            _ when !seen.IsTried || seen.Reached != TrialProgress.Plays => null,
            Ability.Pause => seen.ControlsLocalVideo,
            Ability.EarlySdk => !seen.LoadsSdkOnPress,
            Ability.AutoJoin => seen.RejoinsByItself,
            Ability.Seek or Ability.Speed or Ability.Clock or Ability.AutoNext when seen.LiveUrl is not null => null,
            Ability.Subtitles when !seen.HasTextTracks && !seen.Can(ability) => null,
            _ => seen.Local.ContainsKey(ability) ? seen.Can(ability) : null,
        };
}
