using CastAcceptance.FakeCast;

namespace CastAcceptance.Support;

/// <summary>
/// What the scenarios of one run share: settings, the pools of browsers and stub servers, and the results.
/// </summary>
internal sealed class CastRun : IAsyncDisposable
{
    private FolderServer? site;

    public CastRun(CastSettings settings)
    {
        Settings = settings;
        Secrets.AddTokensOf(settings.Player.Url);
        Secrets.AddTokensOf(settings.Browser.Grid);
        settings.Assurance.AddSecretsTo(Secrets);
        Authorities = Authorities.Read(settings, "Browser:CaFile", settings.Browser.CaFile);
        MediaMemory = new(Authorities.Network);
        OwnRouterBrowsers = new(settings.Browser);
        Browsers = new(settings.Browser, settings.Run.Workers);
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

    /// <summary>Tells the titles that the explorer may give, which a profile may list beside those of the plan.</summary>
    public Predicate<string> IsTitleOfFinding { get; set; } = _ => false;

    /// <summary>Serves Player:Folder, and points Player:Url at it.</summary>
    public async Task ServeFolderAsync()
    {
        site = await FolderServer.StartAsync(Settings.PathTo(Settings.Player.Folder!));
        Settings.Player.Url = new Uri(site.Url, Settings.Player.Url ?? "/").AbsoluteUri;
    }

    public async ValueTask DisposeAsync()
    {
        if (Interlocked.Exchange(ref site, null) is { } served)
            await served.DisposeAsync();
        OwnRouterBrowsers.Dispose();
        await Task.WhenAll(Browsers.DisposeAsync().AsTask(), Stubs.DisposeAsync().AsTask());
    }
}
