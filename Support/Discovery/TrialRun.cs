namespace CastAcceptance.Support;

/// <summary>What the search and the trial visit found.</summary>
/// <param name="How">How the controls were found. Null if the profile named them.</param>
/// <param name="OtherGuesses">What they would be with no preset.</param>
internal sealed record Trial(
    RunSetup Setup,
    string? How,
    PlayerProfile OtherGuesses,
    IReadOnlyCollection<string> Untried
);

/// <summary>Makes the trial visit in scenarios of its own, tells the user what it found, and saves that for them to edit.</summary>
internal static class TrialRun
{
    /// <summary>The search and the trial visit.</summary>
    public static async Task<Trial> BeginAsync(CastRun run, RunSetup setup) =>
        (await NeededWrites.FindAsync(setup, run.Log, allowing => PlayAndCastAsync(run, allowing))).Result;

    /// <summary>The visits that follow them.</summary>
    public static async Task<RunSetup> CompleteAsync(CastRun run, Trial trial)
    {
        var tried = trial.Setup;
        run.Log.StopEvidence = tried.Abilities!.Reached == TrialProgress.Untestable ? tried.TrialEvidence : null;
        SearchLimit.Warn(run.Log, tried.Profile, trial.Untried);
        var playingOn = ReceiverTrial.FindWritesToPlayOnAsync(run, tried);
        var (profile, abilities) = await new FurtherVisits(run, trial).RunAsync();
        profile = WithoutIdleGuesses(profile with { AllowedWrites = await playingOn }, abilities);
        if (abilities.HasNoVideo)
            run.Log.Facts["Own video"] = "None. The page only drives the TV, so the steps about its video are waived.";
        if (trial.How is not null)
            Publish(run, profile, abilities, trial.How);
        return tried with { Profile = profile, Abilities = abilities, Gate = new(profile, abilities, run.Plan) };
    }

    private static async Task<WriteTrial<Trial>> PlayAndCastAsync(CastRun run, RunSetup setup)
    {
        var ids = new SeenIds();
        var first = await SearchAndTryAsync(run, setup, ids);
        var found = first
            .Result.Setup.Profile.Entries()
            .ExceptBy(setup.Profile.Entries().Select(each => each.Path[^1]), each => each.Path[^1]);
        return ids.AreDrawnIn(found.SelectMany(entry => entry.Path))
            ? await SearchAndTryAsync(run, setup with { LastingIds = ids.Lasting }, new())
            : first;
    }

    private static async Task<WriteTrial<Trial>> SearchAndTryAsync(CastRun run, RunSetup setup, SeenIds ids)
    {
        var results = setup.Profile.Controls.ContainsKey(PlayerControl.Cast)
            ? new()
            : await ControlSearch.RunAsync(
                () => SearchVisit.StartAsync(run, setup, "The search for controls"),
                setup.Profile,
                ids
            );
        var profile = setup.Profile with { ClickFirst = [.. setup.Profile.ClickFirst, .. results.ClickFirst] };
        setup = setup with { Profile = profile };
        await using var visit = await SearchVisit.StartAsync(run, setup, "The trial visit");
        var (scenario, page, tv) = (visit.Scenario, visit.Page, visit.Tv);
        var finder = new ControlFinder(page, tv.Name, scenario.Player, results, scenario.Waiter);
        var abilities = await new TrialVisit(page, tv, finder, scenario.Browser.Writes).RunAsync();
        abilities = abilities with { HasReceiver = run.Subjects.Hosts(abilities.AppId) };
        ScenarioEvidence? evidence = null;
        if (abilities.Reached != TrialProgress.Plays)
        {
            abilities = abilities with { Cause = scenario.Verdict.Cause };
            abilities = await new TrialEnd(scenario, finder, results, run.Settings.Policy.BlamesOutages).JudgeAsync(
                abilities
            );
            evidence = await scenario.Evidence.CollectAsync();
            evidence = evidence with { Timeline = ScenarioEvidence.Of(run.Discovery.All).Timeline };
        }

        await visit.NoteIdsAsync(ids);
        var how =
            !finder.Discovers ? null
            : finder.Recognised is { } preset ? $"Recognised the preset {preset.Names[0]}"
            : "Found the player's controls";
        var tried = setup with { Profile = finder.Conclude(), Abilities = abilities, TrialEvidence = evidence };
        return new(
            new(tried, how, finder.WithoutPreset, results.Untried),
            abilities.StagesLeft,
            scenario.Browser.Writes
        )
        {
            Unwanted = results.Unwanted,
            Suggested = results.ConsentWrites,
        };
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
        var extends = profile.File is null ? "" : " In a copy in another folder, correct the path under extends.";
        run.Log.Facts["Profile"] = $"{how}, and saved {Path.GetFileName(path)}";
        var advice = $"To correct or add to this, copy {path}, edit it, and pass it with -Profile.{extends}{address}\n";
        run.Log.Announce(
            string.Join('\n', [$"{how}:", .. lines, $"  {"traits", -20}{string.Join(", ", traits)}", advice])
        );
    }
}
