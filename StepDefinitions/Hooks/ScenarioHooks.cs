using CastAcceptance.Runner.Exploring;
using NUnit.Framework;
using OpenQA.Selenium;
using Reqnroll.Bindings;
using Reqnroll.Configuration;

namespace CastAcceptance.StepDefinitions;

/// <summary>Gives a scenario its network and browser, takes them back, and records how it went.</summary>
[Binding]
internal sealed class ScenarioHooks : IDisposable
{
    private readonly TestRun run;
    private readonly ScenarioContext context;
    private readonly ScenarioRecord record;
    private readonly CastScenario scenario;
    private readonly ScenarioJudge judge;
    private readonly ExploredScenario? explored;
    private readonly string test =
        $"{TestContext.CurrentContext.Test.ClassName}.{TestContext.CurrentContext.Test.MethodName}";
    private ScenarioResult? result;
    private bool hasBegun;
    private bool hasEnded;

    public ScenarioHooks(TestRun run, ScenarioContext context, ScenarioRecord record, Blame blame)
    {
        var (shared, container) = (run.Shared, context.ScenarioContainer);
        (this.run, this.context, this.record) = (run, context, record);
        scenario = new(shared, Skip);
        judge = new(shared, scenario, record, blame);
        explored = container.IsRegistered<ExploredScenario>() ? container.Resolve<ExploredScenario>() : null;
        container.RegisterInstanceAs(shared.Settings);
        object[] ofRun =
        [
            shared.Secrets,
            shared.Log,
            shared.Results,
            shared.Plan,
            shared.FailedStarts,
            shared.Subjects,
        ];
        foreach (var part in scenario.Parts.Append(scenario).Concat(ofRun))
            container.RegisterInstanceAs(part, part.GetType());
        if (shared.Settings is AllSettings all)
            container.RegisterInstanceAs(all);
    }

    private string[] Tags => context.ScenarioInfo.CombinedTags;

    [BeforeScenario(Order = int.MinValue)]
    public void Begin()
    {
        if (run.Shared.Log.SetupProblem is not null)
            throw Stopped();
        if (record.Written?.File.MistakesIn(record.Written) is { } mistakes)
            throw new WrongStepException(mistakes);
        scenario.Verdict.Locate = failure =>
            record.PointOf(failure.Headline, TvCondition.Of(scenario.Devices, scenario.Action, failure.LastSeen));
    }

    // After a project's own hooks, which may register a driver.
    [BeforeScenario(Order = int.MaxValue)]
    public async Task StartAsync()
    {
        var container = context.ScenarioContainer;
        if (record.UsesCast)
        {
            var usersDriver = container.IsRegistered<IWebDriver>() ? container.Resolve<IWebDriver>() : null;
            var isGated = explored is null && Tags.Contains(SuiteGate.Tag);
            var setup = explored?.Setup
                ?? await run.DiscoverAsync(usersDriver is null, isGated, Tags)
                ?? throw Stopped();
            var abilities = setup.Abilities ?? new() { HasReceiver = run.Shared.Subjects.IsPair };
            if (
                Tags.Contains(Subjects.PairTag)
                && (isGated || Tags.Contains(SuiteGate.LiveTag))
                && !abilities.HasReceiver
            )
            {
                throw Skip(Needs.NoReceiver, null);
            }
            if (isGated)
                judge.Admit(setup with { Abilities = abilities }, Tags);
            if (isGated || explored is not null)
                scenario.AllowFor(abilities);

            var isOurs = Tags.Contains(FindingFile.Tag) || record.Written?.File.IsReadyMade == true;
            setup = setup with { IsScriptedByUser = !isOurs };
            container.RegisterInstanceAs(setup);
            judge.Expect(KnownFailure.In(setup.Profile, record.Name, context.ScenarioInfo.Title));
            scenario.Browser.Sent.IsWanted = record.Uses(type => type == typeof(RequestSteps));
            scenario.Photographer.SkipsSteps = explored is { IsJudged: false };
            record.Clock.Restart();
            scenario.Events.RestartClock();
            scenario.Network.Journal.RestartClock();
            await scenario.StartAsync(setup, usersDriver, run.Shared.Settings.Sender.UsesBrowsersRouter);
        }

        hasBegun = true;
    }

    [BeforeStep]
    public async Task BeforeStepAsync()
    {
        var step = context.StepContext.StepInfo;
        if (scenario.IsStarted && step.StepDefinitionType != StepDefinitionType.Then)
            await scenario.BeginActionAsync();
        scenario.Verdict.OnlyWarns =
            step.StepDefinitionType == StepDefinitionType.Then && Tags.Contains(ScenarioVerdict.WarnsTag);
        scenario.Events.Add(new(EventKind.StepBegan, EventSource.Run, "step", ScenarioRecord.TextOf(step)));
        await scenario.Photographer.BeginStepAsync(isAction: step.StepDefinitionType != StepDefinitionType.Then);
    }

    [AfterStep]
    public async Task AfterStepAsync()
    {
        record.EndStep(scenario.Events);
        try
        {
            if (context.ScenarioExecutionStatus == ScenarioExecutionStatus.OK && scenario.IsStarted)
                await scenario.EndStepAsync();
            if (context.TestError is null && record.NothingChecked is { } reason)
                throw Skip(reason, null);
        }
        finally
        {
            // Reqnroll runs no AfterScenario hook for a scenario that was skipped.
            if (record.Skipped is not null || context.ScenarioExecutionStatus == ScenarioExecutionStatus.Skipped)
                await EndAsync();
        }
    }

    // First among the hooks, so that a user's own driver is still alive for the screenshot.
    [AfterScenario(Order = int.MinValue)]
    public async Task EndAsync()
    {
        if (hasEnded)
            return;
        hasEnded = true;
        await using var ending = scenario;
        if (context.TestError is SetupException problem)
        {
            run.Shared.Log.Abort(problem);
            run.IsFirstToStop();
            result = record.Result(hasBegun: false) with
            {
                Outcome = Outcome.Skipped,
                Reason = "The run stopped before this could be tested.",
                CauseKind = CauseKind.RunStopped,
            };
            return;
        }

        var bySteps = record.Result(hasBegun);
        result = await judge.CompleteAsync(bySteps, context.ScenarioInfo.Title, explored);
        if (result.CauseKind == CauseKind.WrongStep)
            TestContext.Out.WriteLine(run.Shared.Log.Word(result.Reason!));

        // Unless it is told otherwise, Reqnroll only skips a scenario with a step that it does not know.
        var wouldSkip =
            context.ScenarioExecutionStatus == ScenarioExecutionStatus.UndefinedStep
            && scenario.IsStarted
            && context.ScenarioContainer.Resolve<ReqnrollConfiguration>().MissingOrPendingStepsOutcome
                != MissingOrPendingStepsOutcome.Error;
        if (result.Outcome != bySteps.Outcome || wouldSkip)
            scenario.Waiter.Fail(result.Reason!);
    }

    /// <summary>Reqnroll calls this after every hook, even for a scenario that one of them skipped.</summary>
    public void Dispose()
    {
        var hasHookFailed = context.ScenarioExecutionStatus == ScenarioExecutionStatus.TestError;
        if (result is null || (result.Outcome == Outcome.Passed && hasHookFailed))
            result = record.Result(hasBegun);
        result = result with { Events = result.Events ?? scenario.Events };
        if (explored is null)
            run.Shared.Log.Record(run.Traces.Keep(result with { Command = CommandFor(result) }));
        else
            explored.Result = result;
    }

    private string? CommandFor(ScenarioResult ended)
    {
        if (ended is not { Outcome: Outcome.Failed, Place: { } place } || !run.Shared.Settings.Policy.KeepsReport)
            return null;
        return run.HasConsole
            ? run.Rerun.ForProgram(place)
            : run.Rerun.ForDotnetTest(test, context.ScenarioInfo.Arguments.Count > 0);
    }

    private IgnoreException Skip(string reason, CauseKind? cause)
    {
        record.Skipped = (reason, cause);
        return new(reason);
    }

    // One scenario carries the message, and the others are skipped rather than repeat it.
    private Exception Stopped() =>
        run.IsFirstToStop()
            ? new SetupException(run.Shared.Log.SetupProblem!)
            : Skip("The run has stopped. The one failed scenario says why.", CauseKind.RunStopped);
}
