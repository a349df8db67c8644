using System.Collections.Specialized;
using CastAcceptance.Browsing.Tabs;

namespace CastAcceptance.Runner.Exploring;

/// <summary>Takes walks, each in a fresh context: a move, a viewer's pace, the rules, and the next move.</summary>
internal sealed class Walker(StepRunner steps, RunSetup setup, Secrets secrets)
{
    private static readonly FeatureInfo Feature = new(new("en-US"), "", ExploreReport.Feature, null);
    private readonly List<string> knownErrors = [];

    private CastScenario Scenario => steps.Resolve<CastScenario>();

    // A device that refuses an action, like a skip, only means that the move cannot be made here.
    private bool HasFailedCheck => steps.Error?.GetType() == typeof(CheckFailedException);

    /// <summary>Has later walks overlook an error, so that it hides no other.</summary>
    public void Overlook(string error) => knownErrors.Add(error);

    /// <summary>Returns null if nothing went wrong.</summary>
    public async Task<Violation?> WalkAsync(IRoute route)
    {
        var abilities = setup.Abilities! with { UsualErrors = [.. setup.Abilities.UsualErrors, .. knownErrors] };
        Violation? violation = null;
        await PlayAsync(new(setup with { Abilities = abilities }), async () => violation = await FollowAsync(route));
        return violation;
    }

    /// <summary>Runs the steps as a feature file would. Returns the result if it fails as the walk did.</summary>
    public async Task<ScenarioResult?> RepeatAsync(Violation violation)
    {
        var isLikeWalk = false;
        var result = await PlayAsync(new(setup) { IsJudged = true }, async () =>
        {
            var hasFailedAtEnd =
                await steps.RunAsync(violation.Approach)
                && !await steps.RunAsync(violation.At.StepsOf(violation.Broken));
            isLikeWalk = violation.Broken == Playbook.StaysAlive ? IsDown() : hasFailedAtEnd && HasFailedCheck;
        });
        return isLikeWalk && result is { Outcome: Outcome.Failed } ? result : null;
    }

    private async Task<ScenarioResult?> PlayAsync(ExploredScenario scenario, Func<Task> body)
    {
        var info = new ScenarioInfo(ExploreReport.Feature, null, [FindingFile.Tag], new OrderedDictionary());
        await steps.PlayAsync(Feature, rule: null, info, scenario, body);
        return scenario.Result is { CauseKind: CauseKind.OurBug } bug
            ? throw new SetupException(bug.Reason!)
            : scenario.Result;
    }

    private async Task<Violation?> FollowAsync(IRoute route)
    {
        var (turns, now) = (new List<Turn>(), Situation.Start);
        if (!await steps.RunAsync([Playbook.Background]))
            throw new SetupException($"A walk could not begin. {steps.Error?.Message}");

        // A refusal that its move did not use up would strike a later one.
        while (Scenario.Network.Faults.Rules.All(rule => rule.Matches > 0) && route.Next(now) is { } move)
        {
            turns.Add(new(move, now));
            if (!await steps.RunAsync(now.StepsOf(move)))
                return Judge(new(turns, move, now), route);
            route.Passed(move, now);
            if (move.Is("ends-walk"))
                return null;
            if (await TryLookAsync() is not { } seen || IsDown())
                return new(turns, Playbook.StaysAlive, now);
            route.Passed(Playbook.StaysAlive, now = now.After(move, seen));
            if (seen.IsTvNearEnd)
                return null;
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
            await Scenario.PaceAsync();
            return await Observer.LookAsync(Scenario);
        }
        catch (Exception error) when (error is PageHungException or BrowserLostException)
        {
            return null;
        }
    }

    private bool IsDown() => steps.Error is PageHungException or BrowserLostException || Scenario.Browser.IsUnsettled;

    private Violation? Judge(Violation violation, IRoute route)
    {
        if (IsDown())
            return violation with { Broken = Playbook.StaysAlive };
        if (!HasFailedCheck)
        {
            route.Skipped(violation.Broken, violation.At, secrets.Hide(steps.Error?.Message ?? "A step is undefined."));
            return null;
        }

        if (!violation.Broken.Is("errors"))
            return violation;
        var page = Scenario.Viewer.Page;
        return violation with { Error = secrets.Hide(page.Log.Exceptions.FirstOrDefault(page.IsOverCasting)) };
    }
}
