using CastAcceptance.FakeCast;
using CastAcceptance.Stubs;
using OpenQA.Selenium;

namespace CastAcceptance.Support;

/// <summary>One scenario's network, stubs and browser, shared with no other. Inject it into your own step definitions.</summary>
public sealed class CastScenario : IAsyncDisposable
{
    private readonly CastRun run;
    private readonly ScenarioSkip skip;
    private readonly Lazy<ApiStubs> stubs;
    private readonly Dictionary<string, Viewer> viewers = [];
    private RequestRouter? requests;
    private CastBridge? bridge;
    private Browser? browser;
    private bool disposed;

    internal CastScenario(CastRun run, ScenarioSkip skip)
    {
        this.run = run;
        this.skip = skip;
        stubs = new(TakeStubs);
        Network = new(new()
        {
            Seed = run.Settings.Device.Seed,
            StrictMedia = run.Settings.Device.StrictMedia,
            RunUnknownApps = true,
            MediaHandler = new StubbedMediaHandler(() => Stubs),
        });
        Waiter = new(run.Settings.Waiting, ExplainAsync);
        Log = new(Network.Journal);
        Devices = new(this);
        Receivers = new(this);
        Network.Changed += Waiter.Changes.Raise;
    }

    /// <summary>The fake devices, their faults and their journal. Its clock moves only when a step says so.</summary>
    public CastNetwork Network { get; }

    /// <summary>The stubbed APIs. A host that is new to them is rerouted from the end of the current step.</summary>
    public ApiStubs Stubs => stubs.Value;

    internal CastRun Run => run;

    internal Waiter Waiter { get; }

    internal PageLog Log { get; }

    internal Devices Devices { get; }

    internal HostedReceivers Receivers { get; }

    internal Tolerance Tolerance { get; } = new();

    /// <summary>The journal's sequence number when the latest action began.</summary>
    internal long LastAction { get; private set; }

    /// <summary>Whether that action was on the page, so that advice can point at its controls.</summary>
    internal bool ViewerActedLast { get; set; }

    internal bool IsStarted => browser is not null;

    internal Browser Browser => browser ?? throw NotStarted();

    internal CastBridge Bridge => bridge ?? throw NotStarted();

    internal IEnumerable<PlayerPage> Pages => viewers.Values.SelectMany(viewer => viewer.Pages);

    /// <summary>The run's profile, unless a hook gives this scenario its own.</summary>
    internal PlayerProfile Profile { get => field ?? run.Profile; set; }

    /// <summary>How the player is built, as far as the ready-made suite must allow for it.</summary>
    internal PlayerTraits Traits { get; set; } = new();

    /// <summary>Whether it belongs to the ready-made suite, or to its rehearsal, which know nothing about the page.</summary>
    internal bool IsAboutAnyPlayer => Waiter.Stillness is not null;

    /// <summary>The reason, if the profile expects this scenario to fail.</summary>
    internal string? KnownFailure { get; set; }

    /// <summary>
    /// The Selenium driver, switched to the viewer's current tab. Its navigation returns before the page has loaded,
    /// and the fake cannot reach the page during an implicit wait, so use explicit waits.
    /// </summary>
    /// <exception cref="InvalidOperationException">No built-in step has run yet, or the browser is a local Firefox, which runs without a driver.</exception>
    public async Task<IWebDriver> GetDriverAsync()
    {
        var driver = Browser.Driver ?? throw new InvalidOperationException("A local Firefox runs without a driver. Register an IWebDriver of your own, or use a Grid.");
        return driver.SwitchTo().Window((await Viewer().PageAsync()).Tab.Id);
    }

    /// <summary>Closes the scenario's tabs and gives its browser back. The built-in hooks do this.</summary>
    public async ValueTask DisposeAsync()
    {
        if (disposed) return;
        disposed = true;
        await Receivers.CloseAsync();
        requests?.Dispose();
        bridge?.Dispose();
        Devices.Dispose();
        Network.Dispose();
        if (browser is not null) await ReleaseAsync(browser);
        if (!stubs.IsValueCreated) return;
        Stubs.Changed -= Waiter.Changes.Raise;
        run.Return(Stubs);
    }

    /// <summary>Takes a browser from the pool, or borrows the user's own.</summary>
    internal async Task StartAsync(IWebDriver? usersDriver = null)
    {
        browser = await (usersDriver is null ? run.Browsers.TakeAsync() : Browser.BorrowAsync(usersDriver, withAgent: true));
        if (Profile.Url is { } url) Stubs.ShareHost(new Uri(url).Host);
        requests = new(Network, run.Sdk, () => Stubs) { RelaysLoopback = browser.IsRemote, Site = SiteHeaders.Of(Profile) };
        browser.Wire.Listener = bridge = new(Network, requests, run.ReceiverSdk);
        foreach (var (appId, address) in run.Settings.Receiver.Apps) Receivers.Host(appId, address);
        browser.Session.Documents.Changed += Waiter.Changes.Raise;
        browser.Session.Logged += Hear;
        browser.Session.HandlerFailed += Network.Journal.Crashed;
        if (usersDriver is not null) Viewer().Adopt(new(browser.Session, usersDriver.CurrentWindowHandle));
        await RerouteHostsAsync();
    }

    internal Task RerouteHostsAsync() => Browser.Session.RunAsync(async _ =>
    {
        await Task.WhenAll(requests!.Hosts.Select(Browser.Wire.InterceptAsync));
        return true;
    });

    /// <summary>Lets pages and devices finish talking. A page that hangs gets as long as any action.</summary>
    internal async Task SettleAsync()
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(Browser.Session.Lost);
        patience.CancelAfter(TimeSpan.FromSeconds(run.Settings.Waiting.ActionSeconds));
        await Bridge.SettleAsync(Waiter.Changes, patience.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    internal async Task BeginActionAsync()
    {
        await SettleAsync();
        (LastAction, ViewerActedLast) = (Network.Journal.Entries is [.., var last] ? last.Sequence : 0, false);
    }

    /// <summary>The player's URL, or another that may be relative to it.</summary>
    internal string UrlOf(string? address)
    {
        if (Uri.TryCreate(address, UriKind.Absolute, out var absolute) && !absolute.IsFile) return address;
        var player = Profile.Url ?? throw new SetupException("No player is named. Give its address with -Url, or in the setting Player:Url.");
        return address is null ? player : new Uri(new Uri(player), address).AbsoluteUri;
    }

    internal Viewer Viewer(string name = "viewer") => viewers.TryGetValue(name, out var viewer) ? viewer : viewers[name] = new(this, name);

    /// <summary>Throw the result to skip the rest of the scenario.</summary>
    internal Exception Skip(string reason) => skip(reason);

    private static InvalidOperationException NotStarted() => new("This scenario has no browser yet. Begin it with a built-in step, such as: Given a Chromecast named \"Kitchen TV\"");

    private ApiStubs TakeStubs()
    {
        var taken = run.TakeStubs();
        taken.Changed += Waiter.Changes.Raise;
        return taken;
    }

    private void Hear(PageLogEntry entry)
    {
        if (Browser.IsBorrowed || viewers.Values.ToArray().Any(viewer => viewer.Profile == entry.Profile)) Log.Add(entry);
    }

    private async Task<string> ExplainAsync(FailureMessage failure)
    {
        if (browser is not null) await browser.Session.EnsureAliveAsync();
        failure = failure with { ReceiverErrors = [.. Receivers.All.SelectMany(page => page.Log.Errors)] };
        var text = run.Secrets.Hide((failure with { Journal = Network.Journal.Entries, PageError = Log.Exceptions is [.., var last] ? last : null }).ToString());
        return KnownFailure is null ? text : throw Skip(KnownFailures.Excuse(KnownFailure, text));
    }

    private async Task ReleaseAsync(Browser used)
    {
        used.Wire.Listener = null;
        used.Session.Documents.Changed -= Waiter.Changes.Raise;
        used.Session.Logged -= Hear;
        used.Session.HandlerFailed -= Network.Journal.Crashed;
        await Task.WhenAll(viewers.Values.Select(viewer => used.Session.RemoveProfileAsync(viewer.Profile)));
        if (used.IsBorrowed) await used.DisposeAsync();
        else run.Browsers.Return(used);
    }
}
