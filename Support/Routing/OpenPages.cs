namespace CastAcceptance.Support;

/// <summary>A viewer's tab, or a receiver's.</summary>
internal sealed record OpenPage(Tab Tab, string Label, EventSource Source, string UserContext)
{
    public TraceEvent Event(EventKind kind, string text) => new(kind, Source, Label, text) { Context = UserContext };
}

/// <summary>The tabs of one scenario. Other threads may read them while a step opens one.</summary>
internal sealed class OpenPages(CastNetwork network, CastEvents traffic, OpenRequests requests, Tolerance tolerance)
{
    private readonly ConcurrentDictionary<string, OpenPage> owners = new();
    private ImmutableList<OpenPage> open = [];

    public IReadOnlyList<OpenPage> All => open;

    public IEnumerable<Tab> Viewers => open.Where(page => page.Source == EventSource.Page).Select(page => page.Tab);

    public void Add(OpenPage page)
    {
        owners.TryAdd(page.UserContext, page);
        ImmutableInterlocked.Update(ref open, all => all.Add(page));
    }

    public void Remove(Tab tab) => ImmutableInterlocked.Update(ref open, all => all.RemoveAll(page => page.Tab == tab));

    /// <summary>Null for an earlier scenario's. A user's own driver may open any user context, and all are the viewer's.</summary>
    public OpenPage? FirstIn(string? userContext) =>
        owners.GetValueOrDefault(userContext ?? "") ?? owners.GetValueOrDefault(AutomationSession.DefaultUserContext);

    /// <summary>Null while something is loading.</summary>
    public async Task<long?> ReadActivityAsync(OpenPage page) =>
        page.Source == EventSource.Tv && (await page.Tab.GatherAsync<string>("unfetchedScripts")).Count > 0
            ? null
            : await CountDownloadsAsync(page.Tab);

    /// <inheritdoc cref="Tab.CountDownloadsAsync"/>
    public Task<long?> CountDownloadsAsync(Tab tab) => tab.CountDownloadsAsync(requests);

    /// <summary>Skips time for all pages, if only their own timers can change them. A receiver's player needs real time.</summary>
    public async Task<bool> TryHurryingAsync(TimeSpan time)
    {
        var all = open;
        if (
            all.IsEmpty
            || all.Exists(page => page.Source == EventSource.Tv)
            || network.Clock.HasPendingWork
            || (await Task.WhenAll(all.Select(page => page.Tab.WaitsOnlyForTimersAsync()))).Contains(false)
        )
        {
            return false;
        }

        await Task.WhenAll(all.Select(page => page.Tab.RunInEachFrameAsync("hurry", time.TotalMilliseconds)));
        tolerance.Skipped(time);
        return true;
    }

    /// <summary>A number that changes with each Cast message that is news, and with each download, or null while something is loading.</summary>
    public async Task<long?> ReadActivityAsync()
    {
        var isStarting = network.Devices.Any(tv => HostedPlayer.On(tv) is { IsStarting: true });
        var counts = await Task.WhenAll(open.Select(ReadActivityAsync));
        return
            isStarting
            || counts.Contains(null)
            || network.Devices.Any(tv => tv.State.IsLoading && tv.Player is not null)
            ? null
            : counts.Sum() + traffic.News;
    }
}
