namespace CastAcceptance.Support;

/// <summary>
/// The @needs-… tags. Each is judged by the page's own abilities, the programme or the profile, and never by what the
/// scenario is about to test. A lack says how to declare the ability, in case the page has it after all.
/// </summary>
internal static class Needs
{
    public const string NoReceiver =
        "No receiver is named for the app that the page asks for. Give its address with -Receiver.";

    private const string Prefix = "needs-";
    private const string LocalOnly = "local-";

    private static readonly Dictionary<string, Func<PlayerProfile, PageAbilities, string?>> Known = Define();

    public static bool IsNeed(string tag) => tag.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase);

    /// <exception cref="SetupException">A tag begins like a need, and is none.</exception>
    public static void Check(IEnumerable<string> tags)
    {
        if (tags.FirstOrDefault(tag => IsNeed(tag) && !Known.ContainsKey(tag[Prefix.Length..])) is { } unknown)
        {
            throw new SetupException(
                $"An @{SuiteGate.Tag} scenario has the tag @{unknown}, which is no known need. "
                    + $"Did you mean @{Prefix}{Spelling.Nearest(unknown[Prefix.Length..], Known.Keys)}?"
            );
        }
    }

    /// <summary>Why a scenario with these tags does not apply, or null if it does.</summary>
    public static string? Unmet(IEnumerable<string> tags, PlayerProfile profile, PageAbilities abilities) =>
        tags.Where(IsNeed)
            .Select(tag => Known[tag[Prefix.Length..]](profile, abilities))
            .FirstOrDefault(lack => lack is not null);

    public static bool Include(IEnumerable<string> tags, Ability ability) =>
        tags.Where(IsNeed)
            .Select(tag => tag[Prefix.Length..].Split('.')[^1].Replace(LocalOnly, ""))
            .Any(name => name.Replace("-", "").Equals($"{ability}", StringComparison.OrdinalIgnoreCase));

    public static string Lack(Ability ability) =>
        ability switch
        {
            Ability.Subtitles => "The page offers no subtitles for this programme. "
                + "If it does, give the profile controls.subtitles: a select, a toggle or the menu path to a track.",
            Ability.SubtitlesOff => "The page offers no subtitles that it can turn off again. "
                + "If it does, give the profile controls.subtitles: a select, a toggle or the path to a menu with Off.",
            Ability.Audio => "The page offers no choice of audio for this programme. "
                + "If it does, give the profile controls.audio: a select or the menu path to a track.",
            Ability.Speed => "The page offers no choice of speed. "
                + "If it does, give the profile controls.speed: a select, a button or the menu path to a speed.",
            Ability.Selects => "The page has no select for subtitles, audio or speed. "
                + "If it has, name it in the profile as controls.subtitles, controls.audio or controls.speed.",
            Ability.Seek => "The page does not offer to wind this live stream back. "
                + "If it does, name its seek bar in the profile as controls.seek.",
            Ability.OtherControls =>
                "The player has no control that changes its own playback, beyond those that other scenarios press.",
            Ability.AutoNext => "The page does not go on to another programme when one ends. "
                + "If it should, add \"traits\": { \"autoNext\": true } to the profile.",
            _ => "The page offers no other programme without leaving it. "
                + "If it does, give the profile controls.another or an anotherScript.",
        };

    private static Dictionary<string, Func<PlayerProfile, PageAbilities, string?>> Define()
    {
        var needs = new Dictionary<string, Func<PlayerProfile, PageAbilities, string?>>(
            StringComparer.OrdinalIgnoreCase
        )
        {
            ["session"] = (_, _) => null,
            ["casting"] = (_, _) => null,
            ["receiver"] = (_, abilities) => abilities.HasReceiver ? null : NoReceiver,
            ["own-protocol"] = (_, abilities) =>
                abilities.SpeaksOwnProtocol
                    ? null
                    : "The player has no protocol of its own. If it has, give its receiver with -Receiver.",
            ["standard-protocol"] = (_, abilities) =>
                abilities.SpeaksOwnProtocol
                    ? "The player has a protocol of its own, so there is no standard LOAD that could be refused."
                    : null,
            ["own-video"] = (_, abilities) =>
                abilities.HasNoVideo ? "The page has no video of its own, and only drives the TV." : null,
            ["early-sdk"] = (_, abilities) =>
                abilities.LoadsSdkOnPress
                    ? "The page fetches the Cast SDK only when its Cast button is pressed. "
                        + "If it should do so sooner, add \"traits\": { \"earlySdk\": true } to the profile."
                    : null,
            ["auto-join"] = (_, abilities) =>
                abilities.RejoinsByItself
                    ? null
                    : "The page's auto-join policy asks not to rejoin a session. "
                        + "If it should, add \"traits\": { \"autoJoin\": true } to the profile.",
            ["device-volume"] = (_, abilities) =>
                abilities.UsesStreamVolume ? "The page controls the stream's volume, and not the device's." : null,
            ["on-demand"] = (_, abilities) =>
                abilities.LiveUrl is null
                    ? null
                    : "The programme is live. To test this, give -Url one that has an end.",
            ["live"] = (_, abilities) =>
                abilities.LiveUrl is null ? "The programme is not live. To test this, give -Url one that is." : null,
            ["ads"] = (profile, abilities) =>
                abilities.SendsAds || profile.Controls.ContainsKey(PlayerControl.SkipAd)
                    ? null
                    : "The page casts no ads. If its receiver inserts some, give the profile controls.skipAd.",
            ["another"] = (profile, abilities) =>
                profile.AnotherScript is not null
                || profile.Declares(PlayerControl.Another)
                || profile.Declares(PlayerControl.Next)
                    ? null
                    : Lacking(Ability.Another, abilities),
            [LocalOnly + "another"] = (_, abilities) =>
                abilities.Local.GetValueOrDefault(Ability.Another)
                    ? null
                    : "The page's own video cannot be taken to another stream. If it can, give the profile controls.another.",
            ["auto-next"] = (_, abilities) => abilities.Can(Ability.AutoNext) ? null : Lack(Ability.AutoNext),
            ["other-controls"] = (_, abilities) => abilities.Mirrored.Count > 0 ? null : Lack(Ability.OtherControls),
            ["rewind"] = (_, abilities) => Lacking(Ability.Seek, abilities),
            ["selects"] = (_, abilities) => abilities.Can(Ability.Selects) ? null : Lack(Ability.Selects),
            ["subtitles-off"] = (_, abilities) =>
                abilities.Can(Ability.SubtitlesOff) ? null : Lack(Ability.SubtitlesOff),
            ["traits"] = (profile, abilities) =>
                profile.Traits.Count > 0 && abilities.IsTried
                    ? null
                    : "The profile records no traits. Pass a saved profile with -Profile to hold the player to them.",
        };
        foreach (var ability in new[] { Ability.Subtitles, Ability.Audio, Ability.Speed })
        {
            var name = PlayerProfile.Spelled(ability);
            needs[name] = (_, abilities) => Lacking(ability, abilities);
            needs[LocalOnly + name] = (_, abilities) =>
                abilities.Local.GetValueOrDefault(ability, true) ? null : Lack(ability);
        }

        foreach (var key in ProfileReader.InnerKeys)
            needs[key] = (profile, _) => profile.Has(key) ? null : PlayerProfile.Lack(key);
        return needs;
    }

    // With a user's own driver there is no trial visit, and the step finds out.
    private static string? Lacking(Ability ability, PageAbilities abilities) =>
        !abilities.IsTried || abilities.Can(ability) ? null : Lack(ability);
}
