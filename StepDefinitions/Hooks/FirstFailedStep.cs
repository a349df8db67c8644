using Reqnroll.Events;

namespace CastAcceptance.StepDefinitions;

/// <summary>
/// Notes the step at which a scenario failed. Reqnroll runs no step hook if the step matches nothing, or has a wrong
/// argument.
/// </summary>
[Binding]
internal static class FirstFailedStep
{
    private const string Key = "CastAcceptance.FirstFailedStep";
    private const string BuiltInKey = "CastAcceptance.HasBuiltInStep";

    /// <summary>Whether any of its steps is one of ours, even if that was skipped after a failure.</summary>
    public static bool HasBuiltInStep(ScenarioContext context) => context.ContainsKey(BuiltInKey);

    public static bool IsBuiltIn(StepInfo step) =>
        step.BindingMatch?.StepBinding?.Method.Type.FullName?.StartsWith(
            $"{typeof(FirstFailedStep).Namespace}.",
            StringComparison.Ordinal
        ) == true;

    public static StepInfo? In(ScenarioContext context) => context.GetValueOrDefault(Key) as StepInfo;

    // A handler cannot be removed, so each test thread gets only one.
    [BeforeScenario(Order = int.MinValue)]
    public static void Listen(TestThreadContext thread, ITestThreadExecutionEventPublisher events)
    {
        if (!thread.TryAdd(Key, true))
            return;
        events.AddHandler<StepFinishedEvent>(finished =>
        {
            if (IsBuiltIn(finished.StepContext.StepInfo))
                ((ScenarioContext)finished.ScenarioContext).TryAdd(BuiltInKey, true);
            if (finished.StepContext.Status is ScenarioExecutionStatus.OK or ScenarioExecutionStatus.Skipped)
                return;
            ((ScenarioContext)finished.ScenarioContext).TryAdd(Key, finished.StepContext.StepInfo);
        });
    }
}
