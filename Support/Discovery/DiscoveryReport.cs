namespace CastAcceptance.Support;

/// <summary>Tells the user what was found on their page, and saves it for them to edit.</summary>
internal static class DiscoveryReport
{
    public static void Publish(CastRun run, Preset? preset)
    {
        var profile = run.Profile;
        var how = preset is null ? "Found the player's controls by role and name" : $"Recognised the preset {preset.Names[0]}";
        var path = ProfileWriter.Save(profile, run.Results, run.Secrets);
        var entries = profile.ClickFirst.Select(selector => (Key: "clickFirst", Selector: selector))
            .Concat(profile.Controls.OrderBy(each => each.Key).Select(each => (Key: PlayerProfile.KeyOf(each.Key), Selector: string.Join("  then  ", each.Value))))
            .Concat(profile.Shows.OrderBy(each => each.Key).Select(each => (Key: PlayerProfile.KeyOf(each.Key), Selector: each.Value)));

        run.Facts["Profile"] = $"{how}, and saved {Path.GetFileName(path)}";
        run.Announce(string.Join('\n', [$"{how}:", .. entries.Select(each => $"  {each.Key,-20}{each.Selector}"), $"To correct or add to this, copy {path}, edit it, and pass it with -Profile.\n"]));
    }
}
