using CastAcceptance.Browsing.Tabs;
using NUnit.Framework;

namespace CastAcceptance.Runner.Exploring;

/// <summary>Takes walks, each in a fresh context: a move, a viewer's pace, the rules, and the next move.</summary>
internal sealed class Walker(StepRunner steps, RunSetup setup, Secrets secrets)
{
    private readonly List<string> knownErrors = [];

    /// <summary>Has later walks overlook an error, so that it hides no other.</summary>
    public void Overlook(string error) => knownErrors.Add(error);

    /// <summary>Returns null if nothing went wrong.</summary>
    public async Task<Violation?> WalkAsync(IRoute route)
    {
        var traits = setup.Traits! with { UsualErrors = [.. setup.Traits.UsualErrors, .. knownErrors] };
        Violation? violation = null;
        await steps.PlayAsync(new(setup with { Traits = traits }), async () => violation = await FollowAsync(route));
        return violation;
    }

    /// <summary>Runs the steps as a feature file would. Returns the result if it fails as the walk did.</summary>
    public async Task<ScenarioResult?> RepeatAsync(Violation violation)
    {
        var isLikeWalk = false;
        var result = await steps.PlayAsync(new(setup) { IsJudged = true }, async () =>
        {
            var hasFailedAtEnd =
                await steps.RunAsync(violation.Approach)
                && !await steps.RunAsync(violation.At.StepsOf(violation.Broken));
            isLikeWalk =
                violation.Broken == Playbook.StaysAlive
                    ? IsDown()
                    : hasFailedAtEnd && steps.Error is AssertionException;
        });
        return isLikeWalk && result is { Outcome: Outcome.Failed } ? result : null;
    }

    private async Task<Violation?> FollowAsync(IRoute route)
    {
        var (turns, now) = (new List<Turn>(), Situation.Start);
        if (!await steps.RunAsync([Playbook.Background]))
            throw new SetupException($"A walk could not begin. {steps.Error?.Message}");

        // A refusal that its move did not use up would strike a later one.
        while (steps.Scenario.Network.Faults.Rules.All(rule => rule.Matches > 0) && route.Next(now) is { } move)
        {
            turns.Add(new(move, now));
            if (!await steps.RunAsync(now.StepsOf(move)))
                return Judge(new(turns, move, now), route);
            route.Passed(move, now);
            if (await TryLookAsync() is not { } seen || IsDown())
                return new(turns, Playbook.StaysAlive, now);
            route.Passed(Playbook.StaysAlive, now = now.After(move, seen));
            foreach (var rule in route.RulesFor(now))
            {
                if (!await steps.RunAsync(now.StepsOf(rule)))
                    return Judge(new(turns, rule, now), route);
                route.Passed(rule, now);
            }
        }

        return null;
    }

    private async Task<Observation?> TryLookAsync()
    {
        try
        {
            await steps.Scenario.PaceAsync();
            return await Observer.LookAsync(steps.Scenario);
        }
        catch (Exception error) when (error is TimeoutException or BrowserLostException)
        {
            return null;
        }
    }

    private bool IsDown() =>
        steps.Error is TimeoutException or BrowserLostException || steps.Scenario.Browser.IsUnsettled;

    // Only a failed check blames the page. Any other exception means that the step could not be done here.
    private Violation? Judge(Violation violation, IRoute route)
    {
        if (IsDown())
            return violation with { Broken = Playbook.StaysAlive };
        if (steps.Error is not AssertionException)
        {
            route.Skipped(violation.Broken, violation.At, secrets.Hide(steps.Error?.Message ?? "A step is undefined."));
            return null;
        }

        return violation.Broken.Is("errors")
            ? violation with
            {
                Error = secrets.Hide(steps.Resolve<ErrorChecks>().FirstIn(steps.Scenario.Viewers.Log)),
            }
            : violation;
    }
}
