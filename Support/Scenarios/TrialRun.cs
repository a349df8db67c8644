namespace CastAcceptance.Support;

/// <summary>
/// Makes the trial visit in a scenario of its own, tells the user what it found, and saves that for them to edit.
/// </summary>
internal static class TrialRun
{
    public static async Task<RunSetup> CompleteAsync(CastRun run, RunSetup setup)
    {
        await using var scenario = await CastScenario.StartAsync(run, setup);
        var tv = scenario.Devices.Named(scenario.Network.AddDevice("Kitchen TV").Name);
        var page = await scenario.Viewer.Tabs.NewAsync();
        var finder = new ControlFinder(page, tv.Name, scenario.Player, scenario.Waiter);
        var traits = await new TrialVisit(
            page,
            tv,
            finder,
            scenario.Player,
            new(scenario.Network.Journal),
            scenario.Viewers.Log,
            scenario.Waiter
        ).RunAsync();
        var profile = finder.Conclude();
        if (finder.Discovers)
            Publish(run, profile, finder.Recognised);
        return setup with { Profile = profile, Traits = traits };
    }

    private static void Publish(CastRun run, PlayerProfile profile, Preset? preset)
    {
        var how = preset is null
            ? "Found the player's controls by role and name"
            : $"Recognised the preset {preset.Names[0]}";
        var path = ProfileWriter.Save(profile, run.Results.Path, run.Secrets);
        var lines = profile.Entries().Select(entry => $"  {entry.Key, -20}{string.Join("  then  ", entry.Path)}");

        run.Log.Facts["Profile"] = $"{how}, and saved {Path.GetFileName(path)}";
        run.Log.Announce(
            string.Join(
                '\n',
                [$"{how}:", .. lines, $"To correct or add to this, copy {path}, edit it, and pass it with -Profile.\n"]
            )
        );
    }
}
