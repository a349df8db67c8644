namespace CastAcceptance.Support;

/// <summary>The visits of one search, what they have proved, and the limits that they share.</summary>
internal sealed class SearchRun(Func<Task<SearchVisit>> newVisit, SeenIds ids) : IAsyncDisposable
{
    public const int MostPresses = 120;

    // As in Agent/survey.ts.
    private const int MostCandidates = 60;

    private SearchVisit? visit;
    private int presses;

    public SearchResults SearchResults { get; } = new();

    public SearchVisit Visit => visit!;

    /// <summary>The limit is on work and not on time, so that a slow machine finds as much as a quick one.</summary>
    public bool MayPress => presses < MostPresses;

    /// <summary>Opens the page in a clean context, and goes as far as the way in is known.</summary>
    public async Task ReopenAsync()
    {
        await DisposeAsync();
        visit = await newVisit();
        var loading = Stopwatch.StartNew();
        await visit.Page.Navigation.VisitAsync();
        visit.Waiter.EndEarlyWhenIdle(loading.Elapsed);
        await visit.Page.Navigation.ClickFirstAsync();

        // Banners and players often come on a timer.
        await visit.RestAsync();
        await visit.RestAsync();
        foreach (var step in SearchResults.EntryPath)
        {
            await visit.Page.Pointer.PressAsync("What led to the player before", step.Selector);
            await visit.RestAsync();
        }
    }

    public async Task<IReadOnlyList<Candidate>> ListCandidatesAsync(bool wakes = true)
    {
        var found = await Visit.ListCandidatesAsync(wakes);
        SearchResults.Saw(found, Visit.IsCasting);
        if (found.Count(each => each.Place != Place.Elsewhere) >= MostCandidates)
            SearchResults.Untried.UnionWith(await Visit.Page.Tab.GatherAsync<string>("overlooked"));
        return found;
    }

    /// <param name="why">The rule that chose it, for the events.</param>
    /// <param name="fraction">Where, along a slider.</param>
    /// <param name="isTrusted">Whether its requests may go out. By default they may if its name is plain.</param>
    public async Task<Press?> TryAsync(Candidate candidate, string why, double? fraction = null, bool? isTrusted = null)
    {
        presses++;
        Visit.Waiter.Events.Add(EventKind.Action, $"Trying {candidate}, because {why}");
        var press = await Visit.PressAsync(candidate, isTrusted ?? candidate.IsPlain, fraction);
        if (press?.Effect is { } effect)
            Visit.Waiter.Events.Add(EventKind.Action, $"It acts as {PlayerProfile.KeyOf(effect)}");
        if (press is { Effect: null, IsQuiet: true })
            SearchResults.Clear(candidate);
        else if (press is { Effect: null })
            SearchResults.HeldBack.TryAdd($"{candidate}", press.Held[0].Text);
        return press;
    }

    public async ValueTask DisposeAsync()
    {
        if (Interlocked.Exchange(ref visit, null) is { } ended)
        {
            await using (ended)
                await ended.NoteIdsAsync(ids);
        }
    }
}
