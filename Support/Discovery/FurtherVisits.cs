namespace CastAcceptance.Support;

/// <summary>The fresh visits that follow a trial visit which could cast. They run side by side.</summary>
internal sealed class FurtherVisits(CastRun run, Trial trial)
{
    private readonly RunSetup setup = trial.Setup;
    private readonly PageAbilities seen = trial.Setup.Abilities!;

    public async Task<(PlayerProfile Profile, PageAbilities Abilities)> RunAsync()
    {
        var profile = setup.Profile;
        var isWanted = run.Settings.Policy.ProbesAbilities || !profile.Traits.IsEmpty;
        if (
            !isWanted || seen is not { Reached: TrialProgress.Plays } or { SpeaksOwnProtocol: true, HasReceiver: false }
        )
        {
            return (profile, seen);
        }

        // A guess that is saved will be demanded, so it is tried whichever scenarios run now.
        var hasChoices =
            seen.Local[Ability.Subtitles]
            || seen.Local[Ability.Speed]
            || (PageProgrammes.KnowsAnotherIn(profile) && (trial.How is not null || IsNeeded(Ability.Another)));
        var mayGoOn =
            seen.LiveUrl is null && (IsNeeded(Ability.AutoNext) || profile.Traits.ContainsKey(Ability.AutoNext));
        var mirrors =
            seen is { LiveUrl: null, HasNoVideo: false }
            && run.Settings.Policy.ProbesAbilities
            && IsNeeded(Ability.OtherControls);

        var mirrored = mirrors ? MirrorAsync() : Task.FromResult<IReadOnlyList<MirroredPress>>([]);
        var proof = profile.Guessed.IsEmpty
            ? Task.FromResult(new ProvenProfile(profile, new HashSet<PlayerControl>(), []))
            : VisitAsync("Proving the controls", visit => new ProofVisit(visit, trial.OtherGuesses).RunAsync());
        var probes = Task.WhenAll(
            ProbeAsync(hasChoices, probe => probe.TryChoicesAsync()),
            ProbeAsync(mayGoOn, probe => probe.TryTheEndAsync())
        );
        await Task.WhenAll(mirrored, proof, probes);
        var abilities = seen with
        {
            Local = seen.Local.SetItems((await probes).SelectMany(found => found)),
            Mirrored = await mirrored,
        };
        return Apply(await proof, abilities);
    }

    private (PlayerProfile, PageAbilities) Apply(ProvenProfile proof, PageAbilities abilities)
    {
        var (profile, local, whileCasting) = (proof.Profile, abilities.Local, abilities.WhileCasting);
        foreach (var ability in new[] { Ability.Seek, Ability.Volume, Ability.Mute })
        {
            var control = Enum.Parse<PlayerControl>($"{ability}");
            if (proof.Working.Contains(control))
                local = local.SetItem(ability, true);
            if (!proof.Unproven.Contains(control))
                continue;

            if (abilities.Can(ability) && !profile.AcceptsWarning(ProofVisit.WarningTitle))
            {
                var guess = $"{PlayerProfile.KeyOf(control)} ({profile.Controls[control][^1]})";
                run.Log.Warn(
                    new(
                        ProofVisit.WarningTitle,
                        $"{guess} worked neither in the page nor on the TV, so it is not tested. If the page has that control, name it in a profile."
                    )
                );
            }

            (local, whileCasting) = (local.SetItem(ability, false), whileCasting.Remove(ability));
        }

        if (!profile.Shows.ContainsKey(PageIndicator.Elapsed))
            (local, whileCasting) = (local.SetItem(Ability.Clock, false), whileCasting.Remove(Ability.Clock));
        if (
            !profile.Controls.ContainsKey(PlayerControl.Seek)
            || !local[Ability.Seek] && !whileCasting.Contains(Ability.Seek)
        )
        {
            local = local.SetItem(Ability.SeekValue, false);
        }
        return (profile, abilities with { Local = local, WhileCasting = whileCasting, Proven = [.. proof.Working] });
    }

    private async Task<IReadOnlyList<MirroredPress>> MirrorAsync()
    {
        IReadOnlyList<MirroredPress> found;
        await using (
            var survey = new MirrorSurvey(() => SearchVisit.StartAsync(run, setup, "The search for other controls"))
        )
        {
            found = await ExplainAsync(survey.RunAsync(), () => survey.Visit);
            SearchLimit.Warn(run.Log, setup.Profile, survey.Untried);
        }

        return found.Count == 0 ? [] : await MirrorProof.KeepSteadyAsync(run, setup, found);
    }

    private bool IsNeeded(Ability ability) => run.Plan.MayRun(tags => Needs.Include(tags, ability));

    private Task<Dictionary<Ability, bool>> ProbeAsync(
        bool isWanted,
        Func<AbilityProbe, Task<Dictionary<Ability, bool>>> probe
    ) =>
        isWanted
            ? VisitAsync("Trying what the page can do", visit =>
                probe(new(visit.Page, visit.Page.Player, visit.Waiter))
            )
            : Task.FromResult(new Dictionary<Ability, bool>());

    private async Task<T> VisitAsync<T>(string purpose, Func<SearchVisit, Task<T>> work)
    {
        await using var visit = await SearchVisit.StartAsync(run, setup, purpose);
        return await ExplainAsync(work(visit), () => visit);
    }

    private async Task<T> ExplainAsync<T>(Task<T> work, Func<SearchVisit> current)
    {
        try
        {
            return await work;
        }
        catch (CheckFailedException error)
        {
            var visit = current();
            run.Log.StopEvidence = await visit.Scenario.Evidence.CollectAsync();
            throw new SetupException(
                $"The player worked on a first visit, and could not be tried on a second. {await visit.Page.Barriers.QuoteErrorsAsync()}".TrimEnd()
                    + $"\n{error.Message}\nIf the site allows one stream at a time, pass -Workers 1. "
                    + "If a control comes late, raise Waiting:StillSeconds, or name it in a profile.",
                error
            );
        }
    }
}
