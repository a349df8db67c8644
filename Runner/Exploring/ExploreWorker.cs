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
            if (await walker.WalkAsync(search) is not { } breach)
                continue;
            if (report.Claim(breach) && !await InvestigateAsync(breach))
                continue;
            if (breach.Error is { } error)
                walker.Overlook(error);
            else
                search.Avoid(breach);
        }
    }

    /// <summary>Tells whether it happened again.</summary>
    private async Task<bool> InvestigateAsync(Breach breach)
    {
        var shrunk = await Shrinker.ShrinkAsync(breach, walker.WalkAsync);
        var repeats = new List<ScenarioResult?>();

        // It takes most of a minute to be sure that a page hangs.
        var enough = shrunk.Broken == Playbook.StaysAlive ? 1 : RepeatsOfAFailure;
        while (repeats.Count < (repeats.Contains(null) ? RepeatsOfAWarning : enough) && !report.Knows(shrunk))
        {
            repeats.Add(await walker.RepeatAsync(shrunk));
        }

        report.Settle(breach, shrunk, repeats);
        return report.Knows(shrunk);
    }
}
