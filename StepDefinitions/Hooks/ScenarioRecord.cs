using CastAcceptance.Runner.Reports;
using NUnit.Framework;
using Reqnroll.Bindings;
using Reqnroll.Bindings.Reflection;

namespace CastAcceptance.StepDefinitions;

/// <summary>Turns what Reqnroll knows of a scenario into its result.</summary>
internal sealed class ScenarioRecord(
    ScenarioContext context,
    FeatureContext feature,
    FeatureFiles files,
    IBindingRegistry bindings,
    Blame blame
)
{
    private readonly List<(StepDefinitionType Type, StepResult Result)> steps = [];

    public Stopwatch Clock { get; } = Stopwatch.StartNew();

    /// <summary>As its feature file has it. Null for the explorer's.</summary>
    public GherkinScenario? Written { get; } =
        context.ScenarioContainer.IsRegistered<GherkinScenario>()
            ? context.ScenarioContainer.Resolve<GherkinScenario>()
            : files.Find(feature.FeatureInfo, context.ScenarioInfo);

    /// <summary>Set when one of our own steps or hooks skips the scenario.</summary>
    public (string Reason, CauseKind? Cause)? Skipped { get; set; }

    /// <summary>The title, and the first value of an outline's example.</summary>
    public string Name =>
        context.ScenarioInfo.Title
        + (context.ScenarioInfo.Arguments.Values.Cast<object>().FirstOrDefault() is { } example ? $" [{example}]" : "");

    /// <summary>Whether a step is ours, or is of a class that asks for the scenario. No other needs a browser.</summary>
    public bool UsesCast => Written is null || Uses(type => AsksForScenario(type, []));

    /// <summary>After its last step, why none of its Then steps could look. Null if one could.</summary>
    public string? NothingChecked =>
        steps.Count == Written?.Steps.Count
        && steps.FindAll(step => step.Type == StepDefinitionType.Then) is [var first, ..] checks
        && checks.TrueForAll(step => step.Result.Outcome == Outcome.NotChecked)
            ? $"Not checked. {first.Result.Reason}"
            : null;

    public static string TextOf(StepInfo step) =>
        $"{step.StepInstance?.Keyword.Trim() ?? step.StepDefinitionType.ToString()} {step.Text}";

    /// <summary>Whether one of its steps is defined in such a class.</summary>
    public bool Uses(Predicate<Type> isWanted) =>
        Written?.Steps.Any(step =>
            bindings
                .GetConsideredStepDefinitions(step.Type, step.Text)
                .Any(each =>
                    each is { IsValid: true, Method.Type: RuntimeBindingType { Type: var type } }
                    && isWanted(type)
                    && each.Regex.IsMatch(step.Text)
                )
        ) == true;

    /// <summary>Says that the step which is running has failed in this way.</summary>
    public FailurePoint PointOf(string cause, string? tv)
    {
        if (context.StepContext?.StepInfo is not { } step)
            return new(null, cause, tv);
        var earlier = steps.Count(each => each.Result.Text == TextOf(step));
        return new(earlier == 0 ? TextOf(step) : $"{TextOf(step)} (time {earlier + 1})", cause, tv)
        {
            IsSetUp = step.StepDefinitionType == StepDefinitionType.Given || steps.Count < Written?.Background.Count,
        };
    }

    public void EndStep(EventStream events)
    {
        var step = context.StepContext.StepInfo;
        var unseen = events.Where(each => each.Kind == EventKind.NotChecked && each.Step == events.Step)
            is [var first, ..]
            ? first.Text
            : null;
        var outcome = context.ScenarioExecutionStatus switch
        {
            ScenarioExecutionStatus.OK => unseen is null ? Outcome.Passed : Outcome.NotChecked,
            ScenarioExecutionStatus.Skipped => Outcome.Skipped,
            _ => Outcome.Failed,
        };
        var binding = step.BindingMatch?.StepBinding?.SourceExpression;
        var reason = outcome == Outcome.NotChecked ? unseen : null;
        steps.Add((step.StepDefinitionType, new(TextOf(step), outcome, binding, reason)));
        events.Add(EventKind.StepEnded, $"{outcome}");
    }

    /// <summary>The result by its steps and hooks alone.</summary>
    /// <param name="hasBegun">Whether the hooks let it get as far as its steps.</param>
    public ScenarioResult Result(bool hasBegun)
    {
        // Reqnroll runs no step hook for a step that matches nothing, or has a wrong argument.
        var unbound =
            hasBegun && steps.TrueForAll(step => step.Result.Outcome >= Outcome.Passed)
                ? Written?.Steps.ElementAtOrDefault(steps.Count)
                : null;
        var (outcome, kind, reason) = Judge(unbound);
        return new(feature.FeatureInfo.Title, Name, outcome)
        {
            Tags = context.ScenarioInfo.CombinedTags,
            Description = context.ScenarioInfo.Description?.Trim(),
            File = Written?.File.Shown,
            Line = Written?.Line,
            IsReadyMade = Written?.File.IsReadyMade == true,
            FailedItems =
                Written is not null
                && steps is [.., { Result.Outcome: Outcome.Failed or Outcome.Skipped }]
                && (outcome == Outcome.Failed || kind == CauseKind.KnownFailure)
                    ? Checklist.ItemsOf(Written, steps.Count - 1)
                    : null,
            Reason = reason,
            CauseKind = kind,
            Steps =
            [
                .. steps.Select(step => step.Result),
                .. outcome == Outcome.Failed && unbound is not null
                    ? [new($"{unbound}", outcome)]
                    : Array.Empty<StepResult>(),
            ],
            Seconds = Math.Round(Clock.Elapsed.TotalSeconds, 2),
        };
    }

    private static bool AsksForScenario(Type type, HashSet<Type> seen)
    {
        if (type == typeof(CastScenario) || type.Assembly == typeof(ScenarioRecord).Assembly)
            return true;
        var parameters = type.GetConstructors().SelectMany(each => each.GetParameters());
        return seen.Add(type) && parameters.Any(each => AsksForScenario(each.ParameterType, seen));
    }

    private (Outcome, CauseKind?, string?) Judge(ScriptStep? unbound)
    {
        var (status, error) = (context.ScenarioExecutionStatus, context.TestError);
        if (status == ScenarioExecutionStatus.OK && Skipped is null)
            return (Outcome.Passed, null, null);
        if (Skipped is (var warning, CauseKind.Warning) && status != ScenarioExecutionStatus.TestError)
            return (Outcome.Passed, CauseKind.Warning, warning);
        if (status is ScenarioExecutionStatus.OK or ScenarioExecutionStatus.Skipped || error is InconclusiveException)
            return (Outcome.Skipped, Skipped?.Cause, Skipped?.Reason ?? error?.Message);
        if (unbound is not null && status == ScenarioExecutionStatus.UndefinedStep)
            return (Outcome.Failed, CauseKind.WrongStep, StepAdvice.For(unbound, bindings.GetStepDefinitions()));
        if (unbound is not null && error is InvalidCastException && Api.AdviceFor(unbound.Text) is { } advice)
            return (Outcome.Failed, CauseKind.WrongStep, advice);
        var (kind, reason) = error is null ? (CauseKind.WrongStep, $"{status}") : blame.For(error);
        return (Outcome.Failed, kind, reason);
    }
}
