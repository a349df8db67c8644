namespace CastAcceptance.Support;

/// <summary>The visits of one search, what they have proved, and the limits that they share.</summary>
internal sealed class SearchRun(Func<Task<SearchVisit>> newVisit) : IAsyncDisposable
{
    public const int MostPresses = 120;

    private static readonly TimeSpan TimeForExtras = TimeSpan.FromSeconds(20);
    private static readonly TimeSpan TimeInAll = TimeSpan.FromSeconds(60);

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private SearchVisit? visit;
    private int presses;

    public SearchResults SearchResults { get; } = new();

    public SearchVisit Visit => visit!;

    /// <summary>Whether a limit allows another press. Once the page can play, pause and cast, there is less time.</summary>
    public bool MayGoOn(bool lacksEssentials)
    {
        var time = lacksEssentials ? TimeInAll : TimeForExtras;
        SearchResults.Limit ??=
            presses >= MostPresses ? $"{MostPresses} presses"
            : clock.Elapsed > time ? $"{time.TotalSeconds} seconds"
            : null;
        return SearchResults.Limit is null;
    }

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
        if (press is { Effect: null, IsQuiet: true })
            SearchResults.Clear(candidate);
        else if (press is { Effect: null })
            SearchResults.HeldBack.TryAdd($"{candidate}", press.Held[0].Text);
        return press;
    }

    public async ValueTask DisposeAsync()
    {
        if (Interlocked.Exchange(ref visit, null) is { } ended)
            await ended.DisposeAsync();
    }
}
