namespace CastAcceptance.Support;

/// <summary>
/// What the scenarios of one run share: settings, the pools of browsers and stub servers, and the results.
/// </summary>
internal sealed class CastRun : IAsyncDisposable
{
    // Selenium and WireMock block a thread while they start, and the pool takes half a second to add one.
    private const int ReadyThreads = 16;

    private IAsyncDisposable? site;
    private Task? warmingUp;

    public CastRun(CastSettings settings)
    {
        ThreadPool.GetMinThreads(out var threads, out var ports);
        ThreadPool.SetMinThreads(Math.Max(threads, ReadyThreads), ports);
        Settings = settings;
        Secrets.Learn(settings.Player.Url);
        Secrets.Learn(settings.Browser.Grid);
        settings.Assurance.AddSecretsTo(Secrets);
        Authorities = Authorities.Read(settings.Folder, "Browser:CaFile", settings.Browser.CaFile);
        settings.Browser.Authorities = Authorities;
        MediaMemory = new(Authorities.Network);
        OwnRouterBrowsers = new(settings.Browser);
        Browsers = new(settings.Browser, CastScripts.StandIn, settings.Run.Workers);
        Stubs = new(settings.PathTo(settings.Stubs.Folder), settings.Folder);
        Log = new(Secrets);
        Results = new(settings.PathTo(settings.Run.Results));
    }

    public CastSettings Settings { get; }

    public Secrets Secrets { get; } = new();

    public Authorities Authorities { get; }

    public MediaMemory MediaMemory { get; }

    public BrowserPool Browsers { get; }

    public OwnRouterBrowsers OwnRouterBrowsers { get; }

    public StubPool Stubs { get; }

    public FailedStarts FailedStarts { get; } = new();

    public RunLog Log { get; }

    public ResultsFolder Results { get; }

    /// <summary>Null when another runner than ours chooses the scenarios.</summary>
    public IReadOnlyList<PlannedScenario>? Plan { get; set; }

    /// <summary>Completes the set-up in place of the trial visit of Player:Url, for a page that must first be found.</summary>
    public Func<RunSetup, Task<RunSetup>>? Discover { get; set; }

    /// <summary>Tells the titles that the explorer may give, which a profile may list beside those of the plan.</summary>
    public Predicate<string> IsTitleOfFinding { get; set; } = _ => false;

    /// <summary>Starts the browsers and a stub server, unless that has begun. Returns when a scenario can start.</summary>
    public Task WarmUpAsync() =>
        warmingUp ??= Task.WhenAll(
            Browsers.WarmUpAsync(
                Plan is null || Settings.Explore.IsOn ? int.MaxValue : Plan.Count(planned => planned.IsChosen)
            ),
            Task.Run(Stubs.WarmUpAsync)
        );

    /// <summary>Serves Player:Folder, and points Player:Url at it.</summary>
    public async Task ServeFolderAsync()
    {
        var app = await FolderServer.StartAsync(Settings.PathTo(Settings.Player.Folder!));
        site = app;
        Settings.Player.Url = new Uri(new Uri(app.Urls.Single()), Settings.Player.Url ?? "/").AbsoluteUri;
    }

    public async ValueTask DisposeAsync()
    {
        if (Interlocked.Exchange(ref site, null) is { } served)
            await served.DisposeAsync();
        OwnRouterBrowsers.Dispose();
        await (warmingUp ?? Task.CompletedTask).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await Task.WhenAll(Browsers.DisposeAsync().AsTask(), Stubs.DisposeAsync().AsTask());
    }
}
