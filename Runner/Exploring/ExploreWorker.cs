namespace CastAcceptance.Runner.Exploring;

/// <summary>Walks until the time is up, and sees each new failure through: shrunk, repeated and reported.</summary>
internal sealed class ExploreWorker(Walker walker, Search search, ExploreReport report)
{
    private const int RepeatsOfAFailure = 3;
    private const int RepeatsOfAWarning = 5;

    public async Task RunAsync(Func<bool> hasTime)
    {
        while (hasTime() && search.CanBegin)
        {
            if (await walker.WalkAsync(search) is not { } violation)
                continue;
            if (report.Claim(violation) && !await InvestigateAsync(violation))
                continue;
            if (violation.Error is { } error)
                walker.Overlook(error);
            else
                search.Avoid(violation);
        }
    }

    /// <summary>Tells whether it happened again.</summary>
    private async Task<bool> InvestigateAsync(Violation violation)
    {
        var shrunk = await Shrinker.ShrinkAsync(violation, walker.WalkAsync);
        var repeats = new List<ScenarioResult?>();

        // It takes most of a minute to be sure that a page hangs.
        var enough = shrunk.Broken == Playbook.StaysAlive ? 1 : RepeatsOfAFailure;
        while (repeats.Count < (repeats.Contains(null) ? RepeatsOfAWarning : enough) && !report.Knows(shrunk))
        {
            repeats.Add(await walker.RepeatAsync(shrunk));
        }

        report.Settle(violation, shrunk, repeats);
        return report.Knows(shrunk);
    }
}
