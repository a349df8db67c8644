using System.Collections.Concurrent;
using System.Diagnostics;
using CastAcceptance.FakeCast;
using CastAcceptance.Stubs;

namespace CastAcceptance.Support;

/// <summary>What the scenarios of one run share: settings, the pools of browsers and stub servers, and the results.</summary>
internal sealed class CastRun : IAsyncDisposable
{
    private readonly DateTimeOffset started = DateTimeOffset.UtcNow;
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly ConcurrentQueue<ScenarioResult> results = new();
    private readonly ConcurrentBag<ApiStubs> idleStubs = [];
    private string? setupProblem;
    private RunResults? written;
    private FolderServer? site;

    public CastRun(CastSettings settings)
    {
        Settings = settings;
        Secrets.AddTokensOf(settings.Player.Url);
        Secrets.AddTokensOf(settings.Browser.Grid);
        settings.Assurance.AddSecretsTo(Secrets);
        Browsers = new(settings.Browser, settings.Run.Workers);
        Results = new(settings.PathTo(settings.Run.Results));
    }

    public event Action<ScenarioResult>? ScenarioFinished;

    /// <summary>Something for whoever watches the run to read.</summary>
    public event Action<string>? Announced;

    public CastSettings Settings { get; }

    public Secrets Secrets { get; } = new();

    public BrowserPool Browsers { get; }

    public ResultsFolder Results { get; }

    public SenderSdk Sdk { get; set; } = SenderSdk.StandIn;

    public ReceiverSdk ReceiverSdk { get; set; } = ReceiverSdk.Google;

    public PlayerProfile Profile { get; set; } = new();

    /// <summary>Null until there has been a rehearsal.</summary>
    public PlayerTraits? Traits { get; set; }

    /// <summary>Null when another runner than ours chooses the scenarios.</summary>
    public IReadOnlyList<PlannedScenario>? Plan { get; set; }

    /// <summary>Lines for the head of the report.</summary>
    public ConcurrentDictionary<string, string> Facts { get; } = new();

    /// <summary>Once set, no further scenario runs.</summary>
    public string? SetupProblem => setupProblem;

    /// <summary>Stops the run. Returns true for the first problem, which is the one to report.</summary>
    public bool Abort(SetupException problem) => Interlocked.CompareExchange(ref setupProblem, Secrets.Hide(problem.Message), null) is null;

    /// <summary>Serves Player:Folder, and points Player:Url at it.</summary>
    public async Task ServeFolderAsync()
    {
        site = await FolderServer.StartAsync(Settings.PathTo(Settings.Player.Folder!));
        Settings.Player.Url = new Uri(site.Url, Settings.Player.Url ?? "/").AbsoluteUri;
    }

    public ApiStubs TakeStubs() => idleStubs.TryTake(out var stubs) ? stubs : new(Settings.PathTo(Settings.Stubs.Folder), Settings.Folder);

    public void Return(ApiStubs stubs)
    {
        stubs.Reset();
        idleStubs.Add(stubs);
    }

    public void Announce(string text) => Announced?.Invoke(Secrets.Hide(text));

    public void Record(ScenarioResult result)
    {
        results.Enqueue(result);
        ScenarioFinished?.Invoke(result);
    }

    public RunResults Summarize() => new()
    {
        Started = started,
        Seconds = Math.Round(clock.Elapsed.TotalSeconds, 1),
        Facts = Facts.OrderBy(fact => fact.Key, StringComparer.Ordinal).ToDictionary(fact => fact.Key, fact => Secrets.Hide(fact.Value)),
        SetupProblem = setupProblem,
        Scenarios = [.. results.OrderBy(result => result.Feature, StringComparer.Ordinal).ThenBy(result => result.Name, StringComparer.Ordinal)],
    };

    /// <summary>Ends the browsers and servers, and writes the reports. A later call writes again only if there is news.</summary>
    public async Task<RunResults> FinishAsync()
    {
        if (written?.Scenarios.Count == results.Count) return written;
        written = Summarize();
        if (Directory.Exists(Results.Path)) Results.Write(written);
        await DisposeAsync();
        return written;
    }

    public async ValueTask DisposeAsync()
    {
        if (Interlocked.Exchange(ref site, null) is { } served) await served.DisposeAsync();
        var servers = idleStubs.ToArray();
        idleStubs.Clear();
        await Task.WhenAll([Browsers.DisposeAsync().AsTask(), .. servers.Select(stubs => Task.Run(stubs.Dispose))]);
    }
}
