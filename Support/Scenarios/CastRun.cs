namespace CastAcceptance.Support;

/// <summary>What the scenarios of one run share: settings, the pools of browsers and stub servers, and the results.</summary>
internal sealed class CastRun : IAsyncDisposable
{
    // Selenium and WireMock block a thread while they start, and the pool takes half a second to add one.
    private const int ReadyThreads = 16;

    public CastRun(CastSettings settings, Func<string, string>? respell = null)
    {
        ThreadPool.GetMinThreads(out var threads, out var ports);
        ThreadPool.SetMinThreads(Math.Max(threads, ReadyThreads), ports);

        (Settings, Subjects) = (settings, new(settings));
        settings.AddSecretsTo(Secrets);
        Authorities = Authorities.Read(settings.Folder, "Browser:CaFile", settings.Browser.CaFile);
        var browser = settings.Browser with { Authorities = Authorities };
        MediaWire = new(new MediaWire(Authorities.NewHandler(followsRedirects: false)));
        MediaMemory = new(MediaWire);
        ChromeRouterBrowsers = new(browser);
        Browsers = new(browser, CastScripts.StandIn, settings.Run.Workers);
        Stubs = new(settings.PathTo(settings.Stubs.Folder), settings.Folder);
        OpenRequests = new(TimeSpan.FromSeconds(settings.Waiting.ActionSeconds));
        Log = new(Secrets, respell);
        Results = new(settings.PathTo(settings.Run.Results));
    }

    public CastSettings Settings { get; }
    public Subjects Subjects { get; }

    public Secrets Secrets { get; } = new();
    public Authorities Authorities { get; }
    public HttpMessageInvoker MediaWire { get; }
    public MediaMemory MediaMemory { get; }
    public BrowserPool Browsers { get; }
    public ChromeRouterBrowsers ChromeRouterBrowsers { get; }
    public StubPool Stubs { get; }
    public FailedStarts FailedStarts { get; } = new();
    public OpenRequests OpenRequests { get; }

    /// <summary>What each <see cref="SecondOpinion"/> has found, so that the run asks only once.</summary>
    public ConcurrentDictionary<string, Lazy<Task<string?>>> SecondOpinions { get; } = new();

    public RunLog Log { get; }
    public ResultsFolder Results { get; }

    /// <summary>The events of every visit that comes before the scenarios.</summary>
    public EventStream Discovery { get; } = new();

    /// <summary>Given once the feature files have been read.</summary>
    public RunPlan Plan { get; set; } = new([], IsExact: false);

    /// <summary>Servers that end with the run.</summary>
    public ConcurrentBag<IAsyncDisposable> Servers { get; } = [];

    public async ValueTask DisposeAsync()
    {
        while (Servers.TryTake(out var server))
            await server.DisposeAsync();
        ChromeRouterBrowsers.Dispose();
        MediaWire.Dispose();
        await Task.WhenAll(Browsers.DisposeAsync().AsTask(), Stubs.DisposeAsync().AsTask());
    }
}
