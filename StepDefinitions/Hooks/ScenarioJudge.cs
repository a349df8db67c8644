using CastAcceptance.Runner.Exploring;

namespace CastAcceptance.StepDefinitions;

/// <summary>Adds to a scenario's result what its steps do not show: the trial visit's failures, stray traffic and the evidence.</summary>
internal sealed class ScenarioJudge(CastRun run, CastScenario scenario, ScenarioRecord record, Blame blame)
{
    private TrialFailure? toProve;
    private ScenarioEvidence? trialEvidence;
    private bool hasFailedInTrial;

    /// <summary>Fails or skips a scenario of the ready-made suite, unless the gate lets it run.</summary>
    public void Admit(RunSetup setup, IReadOnlyList<string> tags)
    {
        var gate = setup.Gate ?? new(setup.Profile, setup.Abilities!, run.Plan);
        if (gate.FailureFor(tags) is { } failure)
        {
            (scenario.Verdict.Cause, hasFailedInTrial) = (failure.Cause, true);
            trialEvidence = gate.IsFirstToShow(failure) ? setup.TrialEvidence : null;
            scenario.Waiter.Fail($"{failure.Reason}\nThe trial visit found this, so this scenario did not run.");
        }

        toProve = gate.ProvenBy(tags);
        if (toProve is null && gate.SkipReason(tags) is { } reason)
            throw scenario.Waiter.Skip(reason);
    }

    public void Expect(KnownFailure? known)
    {
        if (known is not null && toProve is not { IsExcusable: false })
            scenario.Verdict.Known = (known, record.Name);
    }

    public async Task<ScenarioResult> CompleteAsync(ScenarioResult result, string title, ExploredScenario? explored)
    {
        var hasVerdict = result.Outcome != Outcome.Skipped || result.CauseKind == CauseKind.KnownFailure;
        try
        {
            if (scenario.IsStarted && hasVerdict && explored is not { IsJudged: false })
                result = await AddLastChecksAsync(result);
            scenario.Browser.ThrowIfCrashed();
        }
        catch (Exception error)
        {
            var (kind, reason) = blame.For(error);
            result = result with { Outcome = Outcome.Failed, CauseKind = kind, Reason = reason };
        }

        scenario.Media.AddTo(run.Log, scenario.Player.Profile);
        var (cause, failedAt) = (scenario.Verdict.Cause, scenario.Verdict.FailedAt);
        if (result.Outcome == Outcome.Failed)
        {
            if (scenario.IsStarted)
                await scenario.Evidence.CloseTraceAsync();
            cause = result.BlamesPlayer ? toProve?.Cause ?? cause : null;
            return result with
            {
                Cause = cause ?? result.Reason?.Split('\n')[0],
                Evidence = result.Evidence ?? trialEvidence,
                Events = hasFailedInTrial ? run.Discovery : null,
                FailedAt = failedAt,
            };
        }

        var excuse = result.CauseKind == CauseKind.KnownFailure ? scenario.Verdict.Known?.Entry : null;
        if (excuse?.AdviceToPin(record.Name, failedAt!) is { } advice)
        {
            run.Log.Announce(advice);
            return result with { Reason = $"{result.Reason}\n{advice}" };
        }

        if (result.CauseKind != CauseKind.Warning)
            return result;
        if (ScenarioTitles.EntryIn(scenario.Player.Profile.AcceptedWarnings, title) is { } why)
            return result with { Reason = $"Accepted warning: {why}\n{result.Reason}" };
        run.Log.Warn(new(title, $"{cause} {result.Description?.ReplaceLineEndings(" ")}".Trim()));
        return result with { Cause = cause };
    }

    private async Task<ScenarioResult> AddLastChecksAsync(ScenarioResult result)
    {
        var failure = await new StrayTraffic(scenario.StubServer, scenario.Devices, scenario.Waiter).FindAsync();
        if (result.Outcome == Outcome.Passed)
        {
            failure ??= await scenario.Media.FindStallAsync();
            if (failure is null && scenario.Verdict.Known is not null)
            {
                result = result with { CauseKind = CauseKind.Mended };
                failure = KnownFailure.Outdated(scenario.Player.Profile);
            }
            failure ??= toProve?.Unconfirmed;
        }

        if (failure is not null && result.CauseKind == CauseKind.KnownFailure)
        {
            scenario.Verdict.Cause = null;
            (result, failure) = (result with { Reason = null, CauseKind = null }, $"{failure}\n{result.Reason}");
        }

        if (failure is not null)
            result = result with { Outcome = Outcome.Failed, Reason = $"{result.Reason}\n{failure}".TrimStart() };
        if (result.Outcome == Outcome.Passed)
            return result;
        return result with { Evidence = await scenario.Evidence.CollectAsync() };
    }
}
