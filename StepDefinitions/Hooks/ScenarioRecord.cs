using CastAcceptance.Browsing.Tabs;
using NUnit.Framework;
using Reqnroll.Bindings;

namespace CastAcceptance.StepDefinitions;

/// <summary>Turns what Reqnroll knows of a scenario into its result.</summary>
internal sealed class ScenarioRecord(
    ScenarioContext context,
    FeatureContext feature,
    IBindingRegistry bindings,
    Secrets secrets
)
{
    private readonly List<StepResult> steps = [];

    public Stopwatch Clock { get; } = Stopwatch.StartNew();

    /// <summary>Set when one of our own steps or hooks skips the scenario.</summary>
    public (string Reason, CauseKind? Cause)? Skipped { get; set; }

    /// <summary>The title, and the first value of an outline's example.</summary>
    public string Name =>
        context.ScenarioInfo.Title
        + (context.ScenarioInfo.Arguments.Values.Cast<object>().FirstOrDefault() is { } example ? $" [{example}]" : "");

    /// <summary>Our words for a step that Reqnroll could not bind, or null if it bound them all.</summary>
    public string? MiswrittenStep =>
        (FirstFailedStep.In(context), context.ScenarioExecutionStatus, context.TestError) switch
        {
            ({ } step, ScenarioExecutionStatus.UndefinedStep, _) => StepAdvice.For(step, bindings.GetStepDefinitions()),
            ({ } step, _, InvalidCastException) => Api.AdviceFor(step.Text),
            _ => null,
        };

    public static string TextOf(StepInfo step) =>
        $"{step.StepInstance?.Keyword.Trim() ?? step.StepDefinitionType.ToString()} {step.Text}";

    /// <summary>Says that the step which is running has failed in this way.</summary>
    public FailurePoint PointOf(string cause, string? tv, int backgroundSteps)
    {
        if (context.StepContext?.StepInfo is not { } step)
            return new(null, cause, tv);
        var text = TextOf(step);
        var earlier = steps.Count(each => each.Text == secrets.Hide(text));
        return new(earlier == 0 ? text : $"{text} (time {earlier + 1})", cause, tv)
        {
            IsSetUp = step.StepDefinitionType == StepDefinitionType.Given || steps.Count < backgroundSteps,
        };
    }

    public void EndStep() =>
        Add(
            context.StepContext.StepInfo,
            context.ScenarioExecutionStatus == ScenarioExecutionStatus.OK ? Outcome.Passed
                : Skipped is null ? Outcome.Failed
                : Outcome.Skipped
        );

    /// <summary>The result by its steps alone.</summary>
    public ScenarioResult Result()
    {
        if (FirstFailedStep.In(context) is { } failed && steps.TrueForAll(step => step.Outcome == Outcome.Passed))
            Add(failed, Outcome.Failed);
        var (outcome, reason) = Judge();
        return new(feature.FeatureInfo.Title, Name, outcome)
        {
            Tags = [.. context.ScenarioInfo.CombinedTags],
            Description = context.ScenarioInfo.Description?.Trim(),
            Reason = secrets.Hide(reason),
            CauseKind =
                context.TestError is BrowserLostException ? CauseKind.BrowserLost
                : outcome == Outcome.Failed ? null
                : Skipped?.Cause,
            Steps = steps,
            Seconds = Math.Round(Clock.Elapsed.TotalSeconds, 2),
        };
    }

    // These are raised on purpose, with a message that needs no stack trace.
    private static bool ExplainsItself(Exception error) =>
        error
            is AssertionException
                or BrowserLostException
                or CastRequestException
                or TimeoutException
                or InvalidOperationException
                or ArgumentException;

    private void Add(StepInfo step, Outcome outcome) =>
        steps.Add(new(secrets.Hide(TextOf(step)), outcome, step.BindingMatch?.StepBinding?.SourceExpression));

    private (Outcome, string?) Judge() =>
        (context.ScenarioExecutionStatus, context.TestError) switch
        {
            (ScenarioExecutionStatus.OK, _) when Skipped is null => (Outcome.Passed, null),
            _ when Skipped is (var warning, CauseKind.Warning) => (Outcome.Passed, warning),
            (_, IgnoreException or InconclusiveException) => (Outcome.Skipped, context.TestError.Message),
            (ScenarioExecutionStatus.OK or ScenarioExecutionStatus.Skipped, _) => (Outcome.Skipped, Skipped?.Reason),
            _ when MiswrittenStep is { } advice => (Outcome.Failed, advice),
            (_, { } error) => (Outcome.Failed, ExplainsItself(error) ? error.Message : error.ToString()),
            (var status, _) => (Outcome.Failed, status.ToString()),
        };
}
