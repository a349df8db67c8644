namespace CastAcceptance.Support;

/// <summary>Makes the trial visit in scenarios of its own, tells the user what it found, and saves that for them to edit.</summary>
internal static class TrialRun
{
    public static async Task<RunSetup> CompleteAsync(CastRun run, RunSetup setup)
    {
        var ((tried, how), _) = await NeededWrites.FindAsync(setup, run.Log, allowing =>
            PlayAndCastAsync(run, allowing)
        );
        run.Log.StopEvidence = tried.Traits!.Reached == TrialProgress.Untestable ? tried.TrialEvidence : null;
        var (profile, traits) = (tried.Profile, tried.Traits!);
        var needsAbilities = run.Settings.Policy.ProbesAbilities || !profile.Traits.IsEmpty;
        if (traits is { Reached: TrialProgress.Plays, SpeaksOwnProtocol: false } && needsAbilities)
        {
            // A guess that is saved will be demanded, so it is tried whichever scenarios run now.
            var hasChoices =
                traits.Local[Ability.Subtitles]
                || traits.Local[Ability.Speed]
                || (PageProgrammes.KnowsAnotherIn(profile) && (how is not null || IsWanted(Ability.Another)));
            var mayGoOn =
                traits.LiveUrl is null && (IsWanted(Ability.AutoNext) || profile.Traits.ContainsKey(Ability.AutoNext));
            var found = await Task.WhenAll(
                hasChoices ? ProbeAsync(run, tried, probe => probe.TryChoicesAsync()) : Nothing(),
                mayGoOn ? ProbeAsync(run, tried, probe => probe.TryTheEndAsync()) : Nothing()
            );
            traits = traits with { Local = traits.Local.SetItems(found.SelectMany(abilities => abilities)) };
        }

        profile = WithoutIdleGuesses(profile, traits);
        if (traits.HasNoVideo)
            run.Log.Facts["Own video"] = "None. The page only drives the TV, so the steps about its video are waived.";
        if (how is not null)
            Publish(run, profile, traits, how);
        return tried with { Profile = profile, Traits = traits, Gate = new(profile, traits, run.Plan) };

        static Task<Dictionary<Ability, bool>> Nothing() => Task.FromResult(new Dictionary<Ability, bool>());

        bool IsWanted(Ability ability) =>
            run.Plan?.Any(planned => planned.IsChosen && Needs.Include(planned.Tags, ability)) != false;
    }

    /// <summary>Also says how the controls were found, unless the profile named them.</summary>
    private static async Task<WriteTrial<(RunSetup Tried, string? How)>> PlayAndCastAsync(CastRun run, RunSetup setup)
    {
        var results = setup.Profile.Controls.ContainsKey(PlayerControl.Cast)
            ? new()
            : await ControlSearch.RunAsync(() => StartSearchVisitAsync(run, setup), setup.Profile);
        if (results.Limit is { } limit)
        {
            run.Log.Announce(
                run.Log.Facts["Search"] =
                    $"The search for controls stopped at its limit of {limit}, and may have missed some."
            );
        }

        setup = setup with
        {
            Profile = setup.Profile with { ClickFirst = [.. setup.Profile.ClickFirst, .. results.ClickFirst] },
        };

        await using var scenario = await CastScenario.StartAsync(run, setup);
        var tv = scenario.Devices.Named(scenario.Network.AddDevice(SearchResults.TvName).Name);
        var page = await scenario.Viewer.Tabs.NewAsync();
        var finder = new ControlFinder(page, tv.Name, scenario.Player, results, scenario.Waiter);
        var traffic = scenario.Devices.Traffic;
        var traits = await new TrialVisit(
            page,
            tv,
            finder,
            scenario.Player,
            traffic,
            scenario.Viewers.Log,
            scenario.Browser.Writes,
            scenario.Waiter
        ).RunAsync();

        ScenarioEvidence? evidence = null;
        if (traits.Reached != TrialProgress.Plays)
        {
            traits = await new TrialEnd(scenario, finder, results, traffic).JudgeAsync(
                traits with
                {
                    Cause = scenario.Verdict.Cause,
                }
            );
            evidence =
                traits.Reached == TrialProgress.Untestable
                    ? await new Arrival(run, scenario).PhotographAsync()
                    : await scenario.Evidence.CollectAsync();
        }

        var how =
            !finder.Discovers ? null
            : finder.Recognised is { } preset ? $"Recognised the preset {preset.Names[0]}"
            : "Found the player's controls";
        var tried = setup with { Profile = finder.Conclude(), Traits = traits, TrialEvidence = evidence };
        return new((tried, how), traits.StagesLeft, scenario.Browser.Writes)
        {
            Unwanted = results.Unwanted,
            Suggested = results.ConsentWrites,
        };
    }

    private static async Task<SearchVisit> StartSearchVisitAsync(CastRun run, RunSetup setup)
    {
        var scenario = await CastScenario.StartAsync(run, setup);
        try
        {
            var tv = scenario.Devices.Named(scenario.Network.AddDevice(SearchResults.TvName).Name);
            var page = await scenario.Viewer.Tabs.NewAsync();
            return new(
                page,
                tv,
                scenario.Viewer.Tabs.Context.Router,
                scenario.Devices.Traffic,
                scenario.Browser,
                scenario.Waiter,
                scenario
            );
        }
        catch
        {
            await scenario.DisposeAsync();
            throw;
        }
    }

    // A guessed control that no viewer could use, in the page or while casting, would only raise false alarms.
    private static PlayerProfile WithoutIdleGuesses(PlayerProfile profile, PlayerTraits traits)
    {
        (PlayerControl Control, Ability Ability)[] optional =
        [
            (PlayerControl.Seek, Ability.Seek),
            (PlayerControl.Volume, Ability.Volume),
            (PlayerControl.Mute, Ability.Mute),
            (PlayerControl.Unmute, Ability.Mute),
            (PlayerControl.Another, Ability.Another),
        ];
        var idle = optional.Where(each =>
            !profile.Declares(each.Control) && traits.Local.ContainsKey(each.Ability) && !traits.Can(each.Ability)
        );
        return traits.Reached == TrialProgress.Plays
            ? profile with
            {
                Controls = profile.Controls.RemoveRange(idle.Select(each => each.Control)),
            }
            : profile;
    }

    // These change the programme, so each gets a fresh visit. Its TV is there only so that the page looks the same.
    private static async Task<Dictionary<Ability, bool>> ProbeAsync(
        CastRun run,
        RunSetup setup,
        Func<AbilityProbe, Task<Dictionary<Ability, bool>>> probe
    )
    {
        await using var scenario = await CastScenario.StartAsync(run, setup);
        scenario.Network.AddDevice(SearchResults.TvName);
        new UnknownPlayer(scenario.Player, scenario.Devices, scenario.Waiter).AllowFor(setup.Traits!);
        var page = await scenario.Viewer.Tabs.NewAsync();
        try
        {
            return await probe(new(page, scenario.Player, scenario.Waiter));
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
