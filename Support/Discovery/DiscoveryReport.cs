namespace CastAcceptance.Support;

/// <summary>Tells the user what was found on their page, and saves it for them to edit.</summary>
internal static class DiscoveryReport
{
    public static void Publish(CastRun run, Preset? preset)
    {
        var profile = run.Profile;
        var how = preset is null ? "Found the player's controls by role and name" : $"Recognised the preset {preset.Names[0]}";
        var path = ProfileWriter.Save(profile, run.Results, run.Secrets);
        var lines = profile.Entries().Select(entry => $"  {entry.Key,-20}{string.Join("  then  ", entry.Path)}");

        run.Facts["Profile"] = $"{how}, and saved {Path.GetFileName(path)}";
        run.Announce(string.Join('\n', [$"{how}:", .. lines, $"To correct or add to this, copy {path}, edit it, and pass it with -Profile.\n"]));
    }
}
