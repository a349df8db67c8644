namespace CastAcceptance.Support;

/// <summary>Makes the trial visit in scenarios of its own, tells the user what it found, and saves that for them to edit.</summary>
internal static class TrialRun
{
    public static async Task<RunSetup> CompleteAsync(CastRun run, RunSetup setup)
    {
        var ((tried, how), _) = await NeededWrites.FindAsync(setup, run.Log, allowing =>
            PlayAndCastAsync(run, allowing)
        );
        run.Log.StopEvidence = tried.Abilities!.Reached == TrialProgress.Untestable ? tried.TrialEvidence : null;
        var (profile, abilities) = (tried.Profile, tried.Abilities!);
        var playingOn = ReceiverTrial.FindWritesToPlayOnAsync(run, tried);
        var needsAbilities = run.Settings.Policy.ProbesAbilities || !profile.Traits.IsEmpty;
        if (
            abilities is { Reached: TrialProgress.Plays } and not { SpeaksOwnProtocol: true, HasReceiver: false }
            && needsAbilities
        )
        {
            // A guess that is saved will be demanded, so it is tried whichever scenarios run now.
            var hasChoices =
                abilities.Local[Ability.Subtitles]
                || abilities.Local[Ability.Speed]
                || (PageProgrammes.KnowsAnotherIn(profile) && (how is not null || IsWanted(Ability.Another)));
            var mayGoOn =
                abilities.LiveUrl is null
                && (IsWanted(Ability.AutoNext) || profile.Traits.ContainsKey(Ability.AutoNext));
            var found = await Task.WhenAll(
                hasChoices ? ProbeAsync(run, tried, probe => probe.TryChoicesAsync()) : Nothing(),
                mayGoOn ? ProbeAsync(run, tried, probe => probe.TryTheEndAsync()) : Nothing()
            );
            abilities = abilities with { Local = abilities.Local.SetItems(found.SelectMany(found => found)) };
        }

        profile = WithoutIdleGuesses(profile with { AllowedWrites = await playingOn }, abilities);
        if (abilities.HasNoVideo)
            run.Log.Facts["Own video"] = "None. The page only drives the TV, so the steps about its video are waived.";
        if (how is not null)
            Publish(run, profile, abilities, how);
        return tried with { Profile = profile, Abilities = abilities, Gate = new(profile, abilities, run.Plan) };

        static Task<Dictionary<Ability, bool>> Nothing() => Task.FromResult(new Dictionary<Ability, bool>());

        bool IsWanted(Ability ability) => run.Plan.MayRun(tags => Needs.Include(tags, ability));
    }

    /// <summary>Also says how the controls were found, unless the profile named them.</summary>
    private static async Task<WriteTrial<(RunSetup Tried, string? How)>> PlayAndCastAsync(CastRun run, RunSetup setup)
    {
        var results = setup.Profile.Controls.ContainsKey(PlayerControl.Cast)
            ? new()
            : await ControlSearch.RunAsync(() => StartSearchVisitAsync(run, setup), setup.Profile);
        if (results.Limit is { } limit)
        {
            run.Log.Facts["Search"] =
                $"The search for controls stopped at its limit of {limit}, and may have missed some.";
            run.Log.Announce(run.Log.Facts["Search"]);
        }

        var profile = setup.Profile with { ClickFirst = [.. setup.Profile.ClickFirst, .. results.ClickFirst] };
        setup = setup with { Profile = profile };
        await using var scenario = await CastScenario.VisitAsync(run, setup, "The trial visit");
        var tv = scenario.Devices.Named(scenario.Network.AddDevice(SearchResults.TvName).Name);
        var page = await scenario.Viewer.Tabs.NewAsync();
        var finder = new ControlFinder(page, tv.Name, scenario.Player, results, scenario.Waiter);
        var abilities = await new TrialVisit(page, tv, finder, scenario.Browser.Writes).RunAsync();
        abilities = abilities with { HasReceiver = run.Subjects.Hosts(abilities.AppId) };
        ScenarioEvidence? evidence = null;
        if (abilities.Reached != TrialProgress.Plays)
        {
            abilities = abilities with { Cause = scenario.Verdict.Cause };
            abilities = await new TrialEnd(scenario, finder, results, scenario.Devices.Traffic).JudgeAsync(abilities);
            evidence =
                abilities.Reached == TrialProgress.Untestable
                    ? await new Arrival(run, scenario).PhotographAsync()
                    : await scenario.Evidence.CollectAsync();
            evidence = evidence with { Timeline = ScenarioEvidence.Of(run.Discovery.All).Timeline };
        }

        var how =
            !finder.Discovers ? null
            : finder.Recognised is { } preset ? $"Recognised the preset {preset.Names[0]}"
            : "Found the player's controls";
        var tried = setup with { Profile = finder.Conclude(), Abilities = abilities, TrialEvidence = evidence };
        return new((tried, how), abilities.StagesLeft, scenario.Browser.Writes)
        {
            Unwanted = results.Unwanted,
            Suggested = results.ConsentWrites,
        };
    }

    private static async Task<SearchVisit> StartSearchVisitAsync(CastRun run, RunSetup setup)
    {
        var scenario = await CastScenario.VisitAsync(run, setup, "The search for controls");
        try
        {
            var tv = scenario.Devices.Named(scenario.Network.AddDevice(SearchResults.TvName).Name);
            return new(await scenario.Viewer.Tabs.NewAsync(), tv, scenario);
        }
        catch
        {
            await scenario.DisposeAsync();
            throw;
        }
    }

    // A guessed control that no viewer could use, in the page or while casting, would only raise false alarms.
    private static PlayerProfile WithoutIdleGuesses(PlayerProfile profile, PageAbilities abilities)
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
            !profile.Declares(each.Control) && abilities.Local.ContainsKey(each.Ability) && !abilities.Can(each.Ability)
        );
        if (abilities.Reached != TrialProgress.Plays)
            return profile;
        return profile with { Controls = profile.Controls.RemoveRange(idle.Select(each => each.Control)) };
    }

    // These change the programme, so each gets a fresh visit. Its TV is there only so that the page looks the same.
    private static async Task<Dictionary<Ability, bool>> ProbeAsync(
        CastRun run,
        RunSetup setup,
        Func<AbilityProbe, Task<Dictionary<Ability, bool>>> probe
    )
    {
        await using var scenario = await CastScenario.VisitAsync(run, setup, "Trying what the page can do");
        scenario.Network.AddDevice(SearchResults.TvName);
        scenario.AllowFor(setup.Abilities!);
        var page = await scenario.Viewer.Tabs.NewAsync();
        try
        {
            return await probe(new(page, scenario.Player, scenario.Waiter));
        }
        catch (CheckFailedException error)
        {
            throw new SetupException(
                $"The player worked on a first visit, and could not be tried on a second.\n{error.Message}",
                error
            );
        }
    }

    private static void Publish(CastRun run, PlayerProfile profile, PageAbilities abilities, string how)
    {
        var path = ProfileWriter.Save(profile, abilities, run.Results.Path, run.Secrets);
        var lines = profile.Entries().Select(entry => $"  {entry.Key, -20}{string.Join("  then  ", entry.Path)}");
        var traits = Baseline
            .ToSave(abilities)
            .Select(ability => PlayerProfile.Spelled(ability))
            .DefaultIfEmpty("none");
        var address =
            run.Secrets.Hide(profile.Url) == profile.Url
                ? ""
                : " The address holds a secret and is not in it, so pass -Url too.";
        run.Log.Facts["Profile"] = $"{how}, and saved {Path.GetFileName(path)}";
        var advice = $"To correct or add to this, copy {path}, edit it, and pass it with -Profile.{address}\n";
        run.Log.Announce(
            string.Join('\n', [$"{how}:", .. lines, $"  {"traits", -20}{string.Join(", ", traits)}", advice])
        );
    }
}
