using CastAcceptance.Runner.Exploring;
using CastAcceptance.Runner.Planning;
using CastAcceptance.Runner.Running;
using NUnit.Framework;
using OpenQA.Selenium;
using Reqnroll.Bindings;
using Reqnroll.Configuration;

namespace CastAcceptance.StepDefinitions;

/// <summary>Gives a scenario its network and browser, and takes them back.</summary>
[Binding]
internal sealed class ScenarioHooks(
    ScenarioContext context,
    FeatureContext feature,
    IBindingRegistry bindings,
    FeatureFiles files
)
{
    // Where the build puts its copies of the ready-made features.
    private const string SuiteFolder = "obj/Suite";

    private static int setupProblemsShown;

    private readonly CastRun run = SharedRun.Current;
    private readonly ScenarioRecord record = new(context, feature, bindings, SharedRun.Current.Secrets);
    private TrialFault? toProve;
    private ScenarioEvidence? trialEvidence;
    private bool hasBegunSteps;
    private bool hasEnded;
    private bool isRecordedAsStopped;

    private CastScenario Scenario => Resolve<CastScenario>();

    private ExploredScenario? Explored =>
        context.ScenarioContainer.IsRegistered<ExploredScenario>() ? Resolve<ExploredScenario>() : null;

    private string[] Tags => context.ScenarioInfo.CombinedTags;

    private bool IsScriptedByUser =>
        Explored is null
        && !Tags.Contains(FindingFile.Tag)
        && feature.FeatureInfo.FolderPath?.Replace('\\', '/') != SuiteFolder;

    [BeforeScenario(Order = int.MinValue)]
    public void Begin()
    {
        var scenario = new CastScenario(run, Skip);
        foreach (var part in scenario.Parts.Append(scenario))
            context.ScenarioContainer.RegisterInstanceAs(part, part.GetType());
        if (files.Unclaimed is { } unclaimed)
            run.Log.Abort(new(unclaimed));
        StopIfAborted();

        var (file, title) = (Explored is null ? files.Of(feature.FeatureInfo) : null, context.ScenarioInfo.Title);
        if (file?.MistakesIn(title) is { } mistakes)
            scenario.Waiter.Fail(mistakes);
        scenario.Verdict.Locate = failure =>
            record.PointOf(
                failure.Headline,
                TvCondition.Of(scenario.Devices, failure.LastSeen),
                file?.BackgroundStepsOf(title) ?? 0
            );
    }

    // The browser is taken at our first step, so that a project's other scenarios get none,
    // and so that its own hooks have had the chance to register a driver.
    [BeforeStep]
    public async Task BeforeStepAsync()
    {
        hasBegunSteps = true;
        var step = context.StepContext.StepInfo;
        if (!Scenario.IsStarted && FirstFailedStep.IsBuiltIn(step))
            await StartAsync();
        if (Scenario.IsStarted && step.StepDefinitionType != StepDefinitionType.Then)
            await Scenario.BeginActionAsync();
        Scenario.Verdict.OnlyWarns =
            step.StepDefinitionType == StepDefinitionType.Then && Tags.Contains(ScenarioVerdict.WarnsTag);
        Scenario.Network.Journal.Note(ScenarioTimeline.StepSource, ScenarioRecord.TextOf(step));
    }

    [AfterStep]
    public async Task AfterStepAsync()
    {
        record.EndStep();
        if (context.ScenarioExecutionStatus == ScenarioExecutionStatus.OK && Scenario.IsStarted)
            await EndStepAsync();

        // Reqnroll runs no AfterScenario hook for a scenario that a step skipped.
        if (context.ScenarioExecutionStatus == ScenarioExecutionStatus.Skipped)
            await EndAsync();
    }

    // First among the hooks, so that a user's own driver is still alive for the screenshot.
    [AfterScenario(Order = int.MinValue)]
    public async Task EndAsync()
    {
        if (hasEnded)
            return;
        hasEnded = true;
        await using var ending = Scenario;
        if (context.TestError is SetupException problem && run.Log.Abort(problem))
            Interlocked.Increment(ref setupProblemsShown);
        if (run.Log.SetupProblem is not null && (!Scenario.IsStarted || context.TestError is SetupException))
        {
            RecordStopped();
            return;
        }

        var bySteps = record.Result();
        var hasVerdict = bySteps.Outcome != Outcome.Skipped || bySteps.CauseKind == CauseKind.KnownFailure;
        var isJudged = Scenario.IsStarted && hasVerdict && Explored is not { IsJudged: false };
        var result = isJudged ? await CompleteAsync(bySteps) : bySteps;
        Scenario.Media.AddTo(run.Log, Scenario.Player.Profile);
        if (Explored is { } explored)
        {
            explored.Result = WithCause(result) with { FailedAt = Scenario.Verdict.FailedAt };
            return;
        }

        var advice =
            result.CauseKind == CauseKind.KnownFailure
                ? Scenario.Verdict.Known?.Entry.AdviceToPin(record.Name, Scenario.Verdict.FailedAt!)
                : null;
        run.Log.Record(
            WithCause(advice is null ? result : result with { Reason = run.Secrets.Hide($"{result.Reason}\n{advice}") })
        );
        if (advice is not null)
            run.Log.Announce(advice);
        if (record.MiswrittenStep is not null)
            TestContext.Out.WriteLine(result.Reason);

        // Unless it is told otherwise, Reqnroll only skips a scenario with a step that it does not know.
        var wouldSkip =
            context.ScenarioExecutionStatus == ScenarioExecutionStatus.UndefinedStep
            && Resolve<ReqnrollConfiguration>().MissingOrPendingStepsOutcome != MissingOrPendingStepsOutcome.Error
            && FirstFailedStep.HasBuiltInStep(context);
        if (result.Outcome != bySteps.Outcome || wouldSkip)
            Scenario.Waiter.Fail(result.Reason!);
    }

    private async Task EndStepAsync()
    {
        try
        {
            await Scenario.EndStepAsync();
        }
        catch (IgnoreException)
        {
            await EndAsync();
            throw;
        }
    }

    private T Resolve<T>() => context.ScenarioContainer.Resolve<T>();

    private async Task StartAsync()
    {
        var container = context.ScenarioContainer;
        var usersDriver = container.IsRegistered<IWebDriver>() ? container.Resolve<IWebDriver>() : null;
        try
        {
            var setup = Explored?.Setup ?? await SharedRun.CheckOnceAsync(ownBrowsers: usersDriver is null);
            if (Explored is not null)
                Resolve<UnknownPlayer>().AllowFor(setup.Traits!);
            else if (Tags.Contains(SuiteGate.Tag))
                Admit(setup = usersDriver is null ? await SharedRun.CompleteOnceAsync(setup) : setup);
            setup = setup with { IsScriptedByUser = IsScriptedByUser };
            container.RegisterInstanceAs(setup);
            var known = KnownFailure.In(setup.Profile, record.Name, context.ScenarioInfo.Title);
            if (known is not null && toProve is not { IsExcusable: false })
                Scenario.Verdict.Known = (known, record.Name);
            record.Clock.Restart();
            Scenario.Network.Journal.RestartClock();
            await Scenario.StartAsync(setup, usersDriver, run.Settings.Sender.UsesBrowsersRouter);
        }
        catch (SetupException problem)
        {
            run.Log.Abort(problem);
            StopIfAborted();
        }
    }

    private void Admit(RunSetup setup)
    {
        var traits = setup.Traits ?? new();
        var gate = setup.Gate ?? new(setup.Profile, traits, run.Plan);
        if (gate.FaultFor(Tags) is { } fault)
        {
            (Scenario.Verdict.Cause, trialEvidence) = (
                run.Secrets.Hide(fault.Cause),
                gate.IsFirstToShow(fault) ? setup.TrialEvidence : null
            );
            Scenario.Waiter.Fail($"{fault.Reason}\nThe trial visit found this, so this scenario did not run.");
        }

        toProve = gate.ProvenBy(Tags);
        if (toProve is null && gate.SkipReason(Tags) is { } reason)
            throw Scenario.Skip(reason);
        Resolve<UnknownPlayer>().AllowFor(traits);
    }

    // Reqnroll runs no further hook for a scenario that a hook skipped, so that is recorded here.
    private IgnoreException Skip(string reason, CauseKind? cause)
    {
        record.Skipped = (reason, cause);
        if (hasBegunSteps || hasEnded)
            return new(reason);
        hasEnded = true;
        run.Log.Record(record.Result());
        return new(reason);
    }

    /// <summary>Adds the failures that no step asked about, and the evidence.</summary>
    private async Task<ScenarioResult> CompleteAsync(ScenarioResult result)
    {
        var failure = await Resolve<StrayTraffic>().FindAsync();
        if (result.Outcome == Outcome.Passed)
        {
            failure ??= await Scenario.Media.FindStallAsync();
            failure ??= Scenario.Verdict.Known is null
                ? toProve?.Unconfirmed
                : KnownFailure.Outdated(Scenario.Player.Profile);
        }

        if (failure is not null && result.CauseKind == CauseKind.KnownFailure)
        {
            Scenario.Verdict.Cause = null;
            (result, failure) = (result with { Reason = null, CauseKind = null }, $"{failure}\n{result.Reason}");
        }

        if (failure is not null)
        {
            result = result with
            {
                Outcome = Outcome.Failed,
                Reason = run.Secrets.Hide($"{result.Reason}\n{failure}".TrimStart()),
            };
        }

        return result.Outcome == Outcome.Passed
            ? result
            : result with
            {
                Evidence = await Scenario.Evidence.CollectAsync(),
            };
    }

    private ScenarioResult WithCause(ScenarioResult result)
    {
        var cause = Scenario.Verdict.Cause;
        if (result.Outcome == Outcome.Failed)
        {
            cause = run.Secrets.Hide(toProve?.Cause) ?? (result.CauseKind is null ? cause : null);
            return result with
            {
                Cause = cause ?? result.Reason?.Split('\n')[0],
                Evidence = result.Evidence ?? trialEvidence,
            };
        }

        if (result.CauseKind != CauseKind.Warning)
            return result;
        var title = context.ScenarioInfo.Title;
        if (ScenarioTitles.EntryIn(Scenario.Player.Profile.AcceptedWarnings, title) is { } reason)
            return result with { Reason = $"Accepted warning: {reason}\n{result.Reason}" };
        run.Log.Warn(new(title, $"{cause} {result.Description?.ReplaceLineEndings(" ")}".Trim()));
        return result with { Cause = cause };
    }

    private void RecordStopped()
    {
        if (isRecordedAsStopped)
            return;
        isRecordedAsStopped = true;
        run.Log.Record(
            record.Result() with
            {
                Outcome = Outcome.Skipped,
                Reason = "The run stopped before this could be tested.",
                CauseKind = CauseKind.RunStopped,
            }
        );
    }

    // One scenario carries the message, and the others are skipped rather than repeat it.
    private void StopIfAborted()
    {
        if (run.Log.SetupProblem is not { } problem)
            return;
        RecordStopped();
        throw Interlocked.Increment(ref setupProblemsShown) == 1
            ? new AssertionException(problem)
            : new IgnoreException("The run has stopped. The one failed scenario says why.");
    }
}
