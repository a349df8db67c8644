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
        Browsers = new(settings.Browser, settings.Run.Workers);
        Stubs = new(settings.PathTo(settings.Stubs.Folder), settings.Folder);
        Log = new(Secrets);
        Results = new(settings.PathTo(settings.Run.Results));
    }

    public CastSettings Settings { get; }

    public Secrets Secrets { get; } = new();

    public BrowserPool Browsers { get; }

    public StubPool Stubs { get; }

    public RunLog Log { get; }

    public ResultsFolder Results { get; }

    /// <summary>Null when another runner than ours chooses the scenarios.</summary>
    public IReadOnlyList<PlannedScenario>? Plan { get; set; }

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
        await Task.WhenAll(Browsers.DisposeAsync().AsTask(), Stubs.DisposeAsync().AsTask());
    }
}
