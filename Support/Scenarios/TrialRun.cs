namespace CastAcceptance.Support;

/// <summary>Makes the trial visit in scenarios of its own, tells the user what it found, and saves that for them to edit.</summary>
internal static class TrialRun
{
    private const string TvName = "Kitchen TV";

    public static async Task<RunSetup> CompleteAsync(CastRun run, RunSetup setup)
    {
        var (tried, how) = await PlayAndCastAsync(run, setup);
        var (profile, traits) = (tried.Profile, tried.Traits!);
        if (traits is { Reached: TrialProgress.Plays, SpeaksOwnProtocol: false } && !run.Settings.Assurance.IsAttempt)
        {
            var knowsAnother =
                profile.AnotherScript is not null
                || profile.Controls.Keys.Any(key => key is PlayerControl.Another or PlayerControl.Next);
            if (
                traits.Local[Ability.Subtitles]
                || traits.Local[Ability.Speed]
                || (knowsAnother && IsWanted(Ability.Another))
            )
            {
                traits = await ProbeAsync(run, tried, traits, probe => probe.TryChoicesAsync());
            }

            if (traits.LiveUrl is null && (IsWanted(Ability.AutoNext) || profile.Traits.ContainsKey(Ability.AutoNext)))
                traits = await ProbeAsync(run, tried, traits, probe => probe.TryTheEndAsync());
        }

        if (how is not null)
            Publish(run, profile, traits, how);
        return tried with { Traits = traits, Gate = new(profile, traits, run.Plan) };

        bool IsWanted(Ability ability) =>
            run.Plan?.Any(planned => planned.IsChosen && Needs.Include(planned.Tags, ability)) != false;
    }

    /// <summary>Also says how the controls were found, unless the profile named them.</summary>
    private static async Task<(RunSetup Tried, string? How)> PlayAndCastAsync(CastRun run, RunSetup setup)
    {
        await using var scenario = await CastScenario.StartAsync(run, setup);
        var tv = scenario.Devices.Named(scenario.Network.AddDevice(TvName).Name);
        var page = await scenario.Viewer.Tabs.NewAsync();
        var finder = new ControlFinder(page, tv.Name, scenario.Player, scenario.Waiter);
        var traffic = new CastTraffic(scenario.Network.Journal);
        var traits = await new TrialVisit(
            page,
            tv,
            finder,
            scenario.Player,
            traffic,
            scenario.Viewers.Log,
            scenario.Waiter
        ).RunAsync();

        ScenarioEvidence? evidence = null;
        if (traits.Reached != TrialProgress.Plays)
        {
            traits = traits with { Cause = scenario.Verdict.Cause };
            evidence = await scenario.Evidence.CollectAsync();
        }

        // With no cause to name and no baseline to break, the shortcoming may be ours.
        if (traits.Reached == TrialProgress.NoDialog && setup.Profile.Traits.IsEmpty)
        {
            var cause = await scenario.Diagnosis.FindAsync();
            traits =
                cause is not null
                    ? traits with
                    {
                        Cause = cause.Text,
                        Obstacle = scenario.Verdict.Cause is null ? $"{cause.Text}\n{cause.Advice}" : traits.Obstacle,
                    }
                : !traffic.HasFetchedSdk ? traits with { Reached = TrialProgress.NoSdk }
                : finder.LacksControls(hasPlayed: traits.IsTried) ? traits with { Reached = TrialProgress.NoControl }
                : traits;
        }

        var how =
            !finder.Discovers ? null
            : finder.Recognised is { } preset ? $"Recognised the preset {preset.Names[0]}"
            : "Found the player's controls by role and name";
        return (setup with { Profile = finder.Conclude(), Traits = traits, TrialEvidence = evidence }, how);
    }

    // These change the programme, so each gets a fresh visit. Its TV is there only so that the page looks the same.
    private static async Task<PlayerTraits> ProbeAsync(
        CastRun run,
        RunSetup setup,
        PlayerTraits traits,
        Func<AbilityProbe, Task<Dictionary<Ability, bool>>> probe
    )
    {
        await using var scenario = await CastScenario.StartAsync(run, setup);
        scenario.Network.AddDevice(TvName);
        new UnknownPlayer(scenario.Player, scenario.Devices, scenario.Waiter).AllowFor(traits);
        var page = await scenario.Viewer.Tabs.NewAsync();
        try
        {
            return traits with
            {
                Local = traits.Local.SetItems(await probe(new(page, scenario.Player, scenario.Waiter))),
            };
        }
        catch (Exception error) when (error is not (SetupException or BrowserLostException))
        {
            throw new SetupException(
                $"The player worked on a first visit, and could not be tried on a second.\n{error.Message}",
                error
            );
        }
    }

    private static void Publish(CastRun run, PlayerProfile profile, PlayerTraits traits, string how)
    {
        var path = ProfileWriter.Save(profile, traits, run.Results.Path, run.Secrets);
        var lines = profile.Entries().Select(entry => $"  {entry.Key, -20}{string.Join("  then  ", entry.Path)}");
        var abilities = string.Join(
            ", ",
            Baseline.ToSave(traits).Select(ability => PlayerProfile.Spelled(ability)).DefaultIfEmpty("none")
        );
        var address =
            run.Secrets.Hide(profile.Url) == profile.Url
                ? ""
                : " The address holds a secret and is not in it, so pass -Url too.";
        run.Log.Facts["Profile"] = $"{how}, and saved {Path.GetFileName(path)}";
        run.Log.Announce(
            string.Join(
                '\n',
                [
                    $"{how}:",
                    .. lines,
                    $"  {"traits", -20}{abilities}",
                    $"To correct or add to this, copy {path}, edit it, and pass it with -Profile.{address}\n",
                ]
            )
        );
    }
}
