using OpenQA.Selenium;

namespace CastAcceptance.Support;

/// <summary>One scenario's network, stubs and browser, shared with no other. Inject it into your own step definitions.</summary>
public sealed class CastScenario : IAsyncDisposable
{
    private readonly CastRun run;
    private readonly Phones phones;
    private readonly Tolerance tolerance = new(TimeProvider.System);
    private bool isPaced;
    private bool disposed;

    internal CastScenario(CastRun run, ScenarioSkip skip)
    {
        var (settings, changes) = (run.Settings, new ChangeSignal());
        this.run = run;
        StubServer = new(run.Stubs, run.Authorities, run.MediaWire, changes);
        Network = new(
            new()
            {
                Seed = settings.Device.Seed,
                StrictMedia = settings.Device.StrictMedia,
                RunUnknownApps = true,
                MediaHandler = StubServer.NewHandler(),
                MediaMemory = run.MediaMemory,
                IsStubbed = url => StubServer.Server.Handles(url),
                Model = DeviceModel.Named(settings.Device.Model),
                HlsPlayer = settings.Device.HlsPlayer,
            }
        );
        Network.Changed += changes.Raise;
        var traffic = new CastEvents(Network, Events);
        traffic.Follow();
        (Media, Action, Verdict) = (new(Network), new(Network.Journal), new(run.Secrets, skip));

        var pages = new OpenPages(Network, traffic, run.OpenRequests, tolerance);
        var settleLimit = TimeSpan.FromSeconds(settings.Waiting.ActionSeconds);
        Browser = new(Network, StubServer, changes, run.Secrets, settleLimit, pages, Events);
        Photographer = new(pages, Network, Events) { Mode = settings.Run.Trace };
        (Evidence, Diagnosis) = (
            new(Browser, Photographer, Player, Events, run.Secrets),
            new(pages, new(Network.Journal))
        );
        var streams = settings.Policy.DiagnosesStreams ? new StreamDiagnosis(pages, Network, Events, StubServer) : null;
        Waiter = new(settings.Waiting, run.Secrets, TimeProvider.System)
        {
            Changes = changes,
            Events = Events,
            Skip = skip,
            Settle = Browser.SettleAsync,
            PhotographAsync = Photographer.TakeOnceAsync,
            ReadActivity = pages.ReadActivityAsync,
            Hurry = pages.TryHurryingAsync,
        };

        Devices = new(Network, Waiter, Action, tolerance);
        phones = new(Devices, Player, Action, Waiter);
        Viewers = new(new PageFactory(Browser, Player, Devices, Waiter, Action, tolerance));
        var readyLimit = TimeSpan.FromSeconds(settings.Receiver.ReadySeconds);
        Receivers = new(Browser, Network, Player, Waiter, Photographer, run.Secrets, readyLimit);
        var explainer = new FailureExplainer(Browser, Evidence, Diagnosis, streams, Events, Verdict, Player);
        var pair = new PairDiagnosis(
            Devices,
            Receivers,
            Player,
            Action,
            Diagnosis,
            run.Secrets,
            settings.Policy.BlamesOutages
        );
        Waiter.Explain = failure => explainer.ExplainAsync(failure, pair, ExcuseAsync);
        Network.Media.BorrowLength = () =>
            Viewer.Tabs.Newest?.Video.ReadLengthAsync() ?? Task.FromResult<TimeSpan?>(null);
    }

    /// <summary>The fake devices, their faults and their journal. Its clock moves only when a step says so.</summary>
    public CastNetwork Network { get; }

    /// <summary>The stubbed APIs. A host that is new to them is rerouted from the end of the current step.</summary>
    public ApiStubs Stubs => StubServer.Server;

    /// <summary>What "the viewer" does.</summary>
    public CastViewer Viewer => Viewers.First;

    /// <summary>What "the page" should show: the viewer's newest tab.</summary>
    /// <exception cref="InvalidOperationException">No step has opened a page yet.</exception>
    public CastPage Page => new(Viewer.Page);

    internal EventStream Events { get; } = new();
    internal Waiter Waiter { get; }
    internal PlayerUnderTest Player { get; } = new();
    internal ScenarioStubs StubServer { get; }
    internal ScenarioBrowser Browser { get; }
    internal DeviceList Devices { get; }
    internal LatestAction Action { get; }
    internal MediaFindings Media { get; }
    internal Viewers Viewers { get; }
    internal HostedReceivers Receivers { get; }
    internal ScenarioVerdict Verdict { get; }
    internal Diagnosis Diagnosis { get; }
    internal EvidenceCollector Evidence { get; }
    internal Photographer Photographer { get; }

    /// <summary>Null unless this is a ready-made scenario that may take a further browser.</summary>
    internal SecondOpinion? SecondOpinion { get; private set; }

    internal bool IsStarted => Browser.IsJoined;

    /// <summary>What the classes behind steps may ask for in their constructors. No type here is public, so none is a user's.</summary>
    internal IEnumerable<object> Parts =>
        [Verdict, Waiter, Player, Browser, StubServer, Devices, phones, Viewers, Receivers, tolerance, Browser.Sent];

    /// <summary>What the device that has this name should do.</summary>
    /// <exception cref="InvalidOperationException">The network has no such device.</exception>
    public CastTv Tv(string name) => new(Devices.Named(name));

    /// <summary>
    /// Waits up to <c>Waiting:CheckSeconds</c> for anything else, and returns what it saw. Otherwise it fails the
    /// scenario in the words of the built-in steps, with the recent traffic.
    /// </summary>
    public Task<T> CheckAsync<T>(Expectation<T> expectation) =>
        Waiter.CheckAsync(expectation.After(Waiter.SettleAsync));

    /// <summary>
    /// The Selenium driver, switched to the viewer's current tab. Its navigation returns before the page has loaded,
    /// so wait for what you need.
    /// </summary>
    /// <exception cref="InvalidOperationException">The browser is a local Firefox, which runs without a driver.</exception>
    public async Task<IWebDriver> GetDriverAsync()
    {
        // Their step may look for a window that the page has opened.
        await Browser.Browser.CleanTabs.StopOpeningAheadAsync();
        var driver = Browser.Browser.Driver
            ?? throw new WrongStepException(
                "A local Firefox runs without a driver. Register an IWebDriver of your own, or use a Grid."
            );
        return driver.SwitchTo().Window((await Viewer.Tabs.CurrentOrNewAsync()).Tab.Id);
    }

    /// <summary>Closes the scenario's tabs and gives its browser back. The built-in hooks do this.</summary>
    public async ValueTask DisposeAsync()
    {
        if (disposed)
            return;
        disposed = true;
        if (IsStarted && Photographer.Mode == TraceMode.All)
            await Evidence.CloseTraceAsync();

        Events.Close();
        await Receivers.CloseAsync();
        Browser.Disconnect();
        phones.Dispose();
        Network.Dispose();
        if (IsStarted)
            await ReleaseBrowserAsync();
        StubServer.Dispose();
    }

    /// <summary>Starts a scenario that no test framework runs. It is one step of the discovery.</summary>
    internal static async Task<CastScenario> VisitAsync(CastRun run, RunSetup setup, string purpose)
    {
        var scenario = new CastScenario(run, (reason, _) => new CheckFailedException(reason));
        scenario.Photographer.SkipsSteps = run.Settings.Run.Trace != TraceMode.All;
        scenario.Events.Added += run.Discovery.Add;
        scenario.Events.Add(EventKind.StepBegan, purpose);
        try
        {
            await scenario.StartAsync(setup);
            return scenario;
        }
        catch
        {
            await scenario.DisposeAsync();
            throw;
        }
    }

    /// <summary>Takes a browser from the pool, or borrows the user's own.</summary>
    internal async Task StartAsync(RunSetup setup, IWebDriver? usersDriver = null, bool onOwnRouter = false)
    {
        (Player.Profile, Player.IsScriptedByUser) = (setup.Profile, setup.IsScriptedByUser);
        if (!setup.IsScriptedByUser && run.Settings.Network.Writes == WritePolicy.Needed)
            Browser.Writes = new(setup.Profile.AllowedWrites, setup.Profile.Url ?? run.Settings.Receiver.Url, run.Log);

        // A Grid may have no session to spare, and a run that blames outages wants to know of a page that does not play.
        var mayAskAgain = run.Settings is { Browser.Grid: null, Policy.BlamesOutages: false };
        if (mayAskAgain && setup is { Gate: not null, IsScriptedByUser: false })
            SecondOpinion = new(run, setup);
        if (run.Settings.Stubs.Mappings is { } mappings)
            UserFile.Require("Stubs:Mappings cannot be used. ", () => Stubs.LoadMappings(mappings));
        var browser = await (
            onOwnRouter ? StartWithChromeRouterAsync(usersDriver)
            : usersDriver is null ? run.Browsers.TakeAsync()
            : Browsing.Browsers.Browser.BorrowAsync(usersDriver, CastScripts.StandIn)
        );
        await Browser.JoinAsync(browser, setup.Profile, setup.Sdk, setup.ReceiverSdk);
        foreach (var (appId, address) in run.Settings.Receiver.Apps)
            Receivers.Host(appId, address);
        if (run.Subjects.IsPair)
            Receivers.HostForPages(run.Settings.Receiver.Url!);
        if (usersDriver is not null)
            Viewer.Tabs.Adopt(new(browser.Session, usersDriver.CurrentWindowHandle));
    }

    /// <summary>For a visit that has no container to make this.</summary>
    internal AnyReceiver NewReceiver()
    {
        var media = new PhoneMedia(phones, Devices, Player, Waiter);
        var launcher = new ReceiverLauncher(phones, Receivers, Waiter);
        return new(run.Settings, new(), Verdict, Receivers, launcher, media, Browser, Devices, Waiter);
    }

    /// <summary>Prepares for a player that the scenario was not written for.</summary>
    internal void AllowFor(PageAbilities abilities)
    {
        Player.AllowFor(abilities);
        Waiter.EndEarlyWhenIdle(abilities.Startup);

        // The real receiver app would take these messages.
        foreach (var channel in abilities.HasReceiver ? [] : abilities.Channels)
            Network.Apps.StandInFor(abilities.AppId)?.Listen(channel, _ => { });
    }

    /// <summary>What the last step set going comes first, as it would with a person at the controls.</summary>
    internal async Task BeginActionAsync()
    {
        await (isPaced ? Waiter.SettleAsync() : PaceAsync());
        isPaced = false;
        Action.Begin();
    }

    /// <summary>Gives the pages the time that they get before the next action, which then takes no more.</summary>
    internal async Task PaceAsync()
    {
        await Waiter.SettleAsync();
        if (Player.IsUnfamiliar)
        {
            await Task.WhenAll(Devices.All.Select(tv => tv.Hosted?.PaceAsync()).OfType<Task>());
            await Task.WhenAll(Viewers.Pages.Select(page => page.Clock.PaceAsync()));
        }
        isPaced = true;
    }

    /// <summary>Lets the browser catch up with what a step has done to the stubs and the devices.</summary>
    internal async Task EndStepAsync()
    {
        await Browser.RerouteHostsAsync();
        if (Browser.ChromeRouter is not { } router)
            return;
        await router.FollowAsync();
        await Waiter.SettleAsync();
    }

    private Task<string?> ExcuseAsync() =>
        (SecondOpinion, Action.Control, Viewer.Tabs.Newest) is ({ } opinion, { } control, { } page)
            ? opinion.OnAsync(control, page)
            : Task.FromResult<string?>(null);

    private async Task<Browser> StartWithChromeRouterAsync(IWebDriver? usersDriver)
    {
        if (usersDriver is not null)
        {
            throw new SetupException(
                "Sender:Router is browser, which needs a browser that the run starts. Register no IWebDriver, or use stand-in."
            );
        }

        (var browser, Browser.ChromeRouter) = await run.ChromeRouterBrowsers.StartAsync(Network, Waiter.Skip);
        Devices.Aliases = Browser.ChromeRouter.Aliases;
        run.Log.Facts["Media router"] = $"{browser.Description}'s own";
        return browser;
    }

    private async Task ReleaseBrowserAsync()
    {
        await Task.WhenAll(Viewers.UserContexts.Select(Browser.Session.RemoveUserContextAsync));
        var used = Browser.Leave();
        if (used.IsBorrowed || Browser.ChromeRouter is not null)
            await used.DisposeAsync();
        else
            run.Browsers.Return(used);
    }
}
