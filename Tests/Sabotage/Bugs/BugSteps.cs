using CastAcceptance.Runner.Running;
using CastAcceptance.Support;
using Reqnroll;

namespace CastAcceptance.Sabotage;

/// <summary>Makes the product's own code throw, in the middle of whatever appends a certain event.</summary>
[Binding]
internal sealed class BugSteps(CastScenario scenario)
{
    /// <summary>The variable holds a stage of the discovery and the start of an event's text, joined by a bar.</summary>
    [BeforeTestRun]
    public static void BreakDiscovery(Reqnroll.BoDi.IObjectContainer container)
    {
        if (Environment.GetEnvironmentVariable("SABOTAGE_THROWS_IN")?.Split('|') is not [var stage, var words])
            return;
        var isInStage = false;
        container.Resolve<TestRun>().Shared.Discovery.Added += happened =>
        {
            if (happened.Kind == EventKind.StepBegan)
                isInStage = happened.Text == stage;
            if (isInStage && happened.Text.StartsWith(words, StringComparison.Ordinal))
                Throw();
        };
    }

    [Given("our code throws at the next event of the kind {word}")]
    public void BreakScenario(string kind)
    {
        var hasThrown = 0;
        scenario.Events.Added += happened =>
        {
            if ($"{happened.Kind}" == kind && Interlocked.Exchange(ref hasThrown, 1) == 0)
                Throw();
        };
    }

    private static void Throw() => Words.Cut(null!, 1);
}
