using CastAcceptance.Runner.Running;

namespace CastAcceptance.StepDefinitions;

[Binding]
internal static class RunHooks
{
    [AfterTestRun]
    public static Task WriteReportsAsync() => SharedRun.FinishAsync();
}
