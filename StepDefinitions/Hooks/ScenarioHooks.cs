using System.Diagnostics;
using NUnit.Framework;
using OpenQA.Selenium;
using Reqnroll.Bindings;

namespace CastAcceptance.StepDefinitions;

/// <summary>Gives a scenario its world, and records how it went.</summary>
[Binding]
internal sealed class ScenarioHooks(ScenarioContext context, FeatureContext feature, IBindingRegistry bindings)
{
    private static int setupProblemsShown;

    private readonly CastRun run = SharedRun.Current;
    private readonly List<StepResult> steps = [];
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private (string Reason, CauseKind? Cause)? skipped;
    private SuiteGate? gate;
    private bool hasBegunSteps;
    private bool hasEnded;

    private CastScenario Scenario => Resolve<CastScenario>();

    private bool IsReadyMade => context.ScenarioInfo.CombinedTags.Contains(SuiteGate.Tag);

    [BeforeScenario(Order = int.MinValue)]
    public void Begin()
    {
        var scenario = new CastScenario(run, Skip);
        foreach (var part in scenario.Parts.Append(scenario))
            context.ScenarioContainer.RegisterInstanceAs(part, part.GetType());
        StopIfAborted();
    }

    // The browser is taken at our first step, so that a project's other scenarios get none,
    // and so that its own hooks have had the chance to register a driver.
    [BeforeStep]
    public async Task BeforeStepAsync()
    {
        hasBegunSteps = true;
        var step = context.StepContext.StepInfo;
        var isOurs =
            step.BindingMatch?.StepBinding?.Method.Type.FullName.StartsWith(
                $"{typeof(ScenarioHooks).Namespace}.",
                StringComparison.Ordinal
            ) == true;
        if (!Scenario.IsStarted && isOurs)
            await StartAsync();
        if (Scenario.IsStarted && step.StepDefinitionType != StepDefinitionType.Then)
            await Scenario.BeginActionAsync();
        Scenario.Network.Journal.Note(ScenarioTimeline.StepSource, TextOf(step));
    }

    [AfterStep]
    public async Task AfterStepAsync()
    {
        var failed = context.ScenarioExecutionStatus != ScenarioExecutionStatus.OK;
        var outcome =
            !failed ? Outcome.Passed
            : skipped is null ? Outcome.Failed
            : Outcome.Skipped;
        Record(context.StepContext.StepInfo, outcome);
        if (!failed && Scenario.IsStarted)
            await Scenario.Browser.RerouteHostsAsync();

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
        if (run.Log.SetupProblem is not null)
            return;

        if (FirstFailedStep.In(context) is { } failed && steps.TrueForAll(step => step.Outcome == Outcome.Passed))
            Record(failed, Outcome.Failed);
        var stray =
            context.ScenarioExecutionStatus == ScenarioExecutionStatus.OK ? await FindFailureOutsideStepsAsync() : null;
        var (outcome, reason) = stray is null ? await JudgeAsync() : (Outcome.Failed, stray);
        var evidence =
            outcome == Outcome.Failed && Scenario.IsStarted ? await Resolve<EvidenceCollector>().CollectAsync() : null;
        run.Log.Record(ResultOf(outcome, reason) with { Evidence = evidence });

        // Reqnroll has only its own words for a step that it could not bind.
        if (
            context.ScenarioExecutionStatus == ScenarioExecutionStatus.UndefinedStep
            || context.TestError is InvalidCastException
        )
        {
            TestContext.Out.WriteLine(run.Secrets.Hide(reason));
        }

        if (stray is not null)
            Scenario.Waiter.Fail(stray);
    }

    private static string TextOf(StepInfo step) =>
        $"{step.StepInstance?.Keyword.Trim() ?? step.StepDefinitionType.ToString()} {step.Text}";

    private void Record(StepInfo step, Outcome outcome) =>
        steps.Add(new(run.Secrets.Hide(TextOf(step)), outcome, step.BindingMatch?.StepBinding?.SourceExpression));

    private async Task StartAsync()
    {
        var container = context.ScenarioContainer;
        var usersDriver = container.IsRegistered<IWebDriver>() ? container.Resolve<IWebDriver>() : null;
        try
        {
            var setup = await SharedRun.CheckOnceAsync(ownBrowsers: usersDriver is null);
            if (IsReadyMade && usersDriver is null)
                setup = await SharedRun.CompleteOnceAsync(setup);
            if (IsReadyMade)
                Admit(setup);
            container.RegisterInstanceAs(setup);
            Scenario.KnownFailure = KnownFailures.ReasonFor(setup.Profile, context.ScenarioInfo.Title);
            clock.Restart();
            Scenario.Network.Journal.RestartClock();
            await Scenario.StartAsync(setup, usersDriver);
        }
        catch (SetupException problem)
        {
            run.Log.Abort(problem);
            StopIfAborted();
        }
    }

    // Reqnroll runs no further hook for a scenario that a hook skipped, so that is recorded here.
    private IgnoreException Skip(string reason, CauseKind? cause)
    {
        skipped = (reason, cause);
        if (hasBegunSteps || hasEnded)
            return new(reason);
        hasEnded = true;
        run.Log.Record(ResultOf(Outcome.Skipped, reason));
        return new(reason);
    }

    private ScenarioResult ResultOf(Outcome outcome, string? reason) =>
        new(feature.FeatureInfo.Title, Title(), outcome)
        {
            Tags = [.. context.ScenarioInfo.CombinedTags],
            Description = context.ScenarioInfo.Description?.Trim(),
            Reason = run.Secrets.Hide(reason),
            CauseKind =
                context.TestError is BrowserLostException ? CauseKind.BrowserLost
                : outcome == Outcome.Skipped ? skipped?.Cause
                : null,
            Steps = steps,
            Seconds = Math.Round(clock.Elapsed.TotalSeconds, 2),
        };

    private T Resolve<T>() => context.ScenarioContainer.Resolve<T>();

    private void Admit(RunSetup setup)
    {
        var traits = setup.Traits ?? new();
        gate = new(setup.Profile, traits, run.Plan);
        if (gate.SkipReason(context.ScenarioInfo.CombinedTags) is { } reason)
            throw Scenario.Skip(reason);
        Resolve<UnknownPlayer>().AllowFor(traits);
    }

    private async Task<string?> FindStrayTrafficAsync() =>
        Scenario.IsStarted ? await Resolve<StrayTraffic>().FindAsync() : null;

    /// <summary>Why a scenario whose steps all passed fails nevertheless.</summary>
    private async Task<string?> FindFailureOutsideStepsAsync() =>
        await FindStrayTrafficAsync()
        ?? (
            Scenario.KnownFailure is null
                ? gate?.Unconfirmed(context.ScenarioInfo.CombinedTags)
                : KnownFailures.Outdated(Scenario.Player.Profile)
        );

    private async Task<(Outcome, string?)> JudgeAsync() =>
        (context.ScenarioExecutionStatus, context.TestError) switch
        {
            (ScenarioExecutionStatus.OK, _) => (Outcome.Passed, null),
            (_, IgnoreException or InconclusiveException) => (Outcome.Skipped, context.TestError.Message),
            (ScenarioExecutionStatus.Skipped, _) => (Outcome.Skipped, skipped?.Reason),
            (ScenarioExecutionStatus.UndefinedStep, _) when FirstFailedStep.In(context) is { } step => (
                Outcome.Failed,
                StepAdvice.For(step, bindings.GetStepDefinitions())
            ),
            (_, InvalidCastException) when Api.AdviceFor(FirstFailedStep.In(context)?.Text ?? "") is { } advice => (
                Outcome.Failed,
                advice
            ),
            (
                _,
                AssertionException
                    or BrowserLostException
                    or TimeoutException
                    or InvalidOperationException
                    or ArgumentException
            ) => (
                Outcome.Failed,
                string.Join('\n', new[] { context.TestError.Message, await FindStrayTrafficAsync() }.OfType<string>())
            ),
            (var status, var error) => (Outcome.Failed, error?.ToString() ?? status.ToString()),
        };

    private string Title()
    {
        var example = context.ScenarioInfo.Arguments.Values.Cast<object>().FirstOrDefault();
        return example is null ? context.ScenarioInfo.Title : $"{context.ScenarioInfo.Title} [{example}]";
    }

    // One scenario carries the message, and the others are skipped rather than repeat it.
    private void StopIfAborted()
    {
        if (run.Log.SetupProblem is not { } problem)
            return;
        throw Interlocked.Increment(ref setupProblemsShown) == 1
            ? new AssertionException(problem)
            : new IgnoreException("The run has stopped. The one failed scenario says why.");
    }
}
