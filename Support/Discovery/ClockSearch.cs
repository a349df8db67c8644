namespace CastAcceptance.Support;

/// <summary>Finds the times on the page that tell the programme's position and its length.</summary>
internal static class ClockSearch
{
    /// <param name="run">Its visit has the programme running, a little way in.</param>
    public static async Task RunAsync(SearchRun run, IReadOnlyList<Candidate> seen)
    {
        // Read again, since the video has played on during the survey.
        var now = await run.Visit.ReadAsync();
        if (now.Duration is not { } length || now.IsNear(0) || !seen.Any(IsClock))
            return;

        Candidate? Showing(Func<double, bool> isRight, bool onlyInPlayer = false) =>
            seen.FirstOrDefault(each =>
                IsClock(each)
                && (!onlyInPlayer || each.Place == Place.Player)
                && Words.TimesIn(each.Name).Any(time => isRight(time.TotalSeconds))
            );
        Candidate? Elapsed() => Showing(seconds => now.IsNear(seconds));

        // Some players leave a hidden clock as it is, and put it right only at the first tick after it shows.
        if (Elapsed() is null)
        {
            await run.Visit.Waiter.HappensSoonAsync(async () =>
            {
                (seen, now) = (await run.ListCandidatesAsync(), await run.Visit.ReadAsync());
                return Elapsed() is not null;
            });
        }

        if (Elapsed() is { } elapsed)
            run.SearchResults.AddClock(PageIndicator.Elapsed, elapsed.Selector);
        if (Showing(seconds => Math.Abs(seconds - length) <= 1, onlyInPlayer: true) is { } duration)
            run.SearchResults.AddClock(PageIndicator.Duration, duration.Selector);
    }

    private static bool IsClock(Candidate candidate) =>
        candidate is { Kind: CandidateKind.Text, Usable: true, Place: not Place.Elsewhere, Role: not "remaining" }
        && Words.TimesIn(candidate.Name).Any();
}
