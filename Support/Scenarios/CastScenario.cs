using OpenQA.Selenium;

namespace CastAcceptance.Support;

/// <summary>
/// One scenario's network, stubs and browser, shared with no other. Inject it into your own step definitions.
/// </summary>
public sealed class CastScenario : IAsyncDisposable
{
    private readonly CastRun run;
    private readonly LatestAction action;
    private readonly Tolerance tolerance = new(TimeProvider.System);
    private readonly Phones phones;
    private bool isPaced;
    private bool disposed;

    internal CastScenario(CastRun run, ScenarioSkip skip)
    {
        var settings = run.Settings;
        (this.run, Skip) = (run, skip);
        Waiter = new(settings.Waiting, run.Secrets, TimeProvider.System)
        {
            Explain = ExplainAsync,
            Settle = () => Browser!.SettleAsync(),
            ReadActivity = async () => await Viewers!.ReadActivityAsync() + await Receivers!.ReadActivityAsync(),
        };
        StubServer = new(run.Stubs, run.Authorities, Waiter.Changes);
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
        Media = new(Network);
        Network.Changed += Waiter.Changes.Raise;
        action = new(Network.Journal);
        Browser = new(Network, StubServer, Waiter.Changes, run.Secrets, Waiter.ActionLimit, () =>
            Viewers!.Pages.Select(page => page.Tab)
        );
        Devices = new(Network, Waiter, action);
        phones = new(Devices, Waiter);
        Viewers = new(new(Browser, Player, Devices, Waiter, action, tolerance, skip), Devices, Player);
        Verdict = new(run.Secrets, skip);
        Receivers = new(
            Browser,
            Network,
            Player,
            Waiter,
            run.Secrets,
            TimeSpan.FromSeconds(settings.Receiver.ReadySeconds)
        );
    }

    /// <summary>The fake devices, their faults and their journal. Its clock moves only when a step says so.</summary>
    public CastNetwork Network { get; }

    /// <summary>The stubbed APIs. A host that is new to them is rerouted from the end of the current step.</summary>
    public ApiStubs Stubs => StubServer.Server;

    /// <summary>What "the viewer" does.</summary>
    public CastViewer Viewer => Viewers.First;

    /// <summary>What "the page" should show: the viewer's newest tab.</summary>
    /// <exception cref="InvalidOperationException">No step has opened a page yet.</exception>
    public CastPage Page => ChecksOf(Viewer.Page);

    internal ScenarioSkip Skip { get; }

    internal Waiter Waiter { get; }

    internal PlayerUnderTest Player { get; } = new();

    internal ScenarioStubs StubServer { get; }

    internal ScenarioBrowser Browser { get; }

    internal DeviceList Devices { get; }

    internal MediaFindings Media { get; }

    internal Viewers Viewers { get; }

    internal HostedReceivers Receivers { get; }

    internal bool IsStarted => Browser.IsJoined;

    internal ScenarioVerdict Verdict { get; }

    internal Diagnosis Diagnosis => new(Viewers, Devices);

    internal EvidenceCollector Evidence => new(Browser, Viewers, Receivers, StubServer, Devices, run.Secrets);

    /// <summary>
    /// What the classes behind steps may ask for in their constructors. No type here is public, so none is a user's.
    /// </summary>
    internal IEnumerable<object> Parts =>
        [
            run.Settings,
            run.Secrets,
            run.Log,
            run.Results,
            run.Secrets,
            run.FailedStarts,
            Skip,
            Verdict,
            Waiter,
            Player,
            Browser,
            StubServer,
            Devices,
            phones,
            action,
            tolerance,
            Viewers,
            Receivers,
        ];

    /// <summary>What the device that has this name should do.</summary>
    /// <exception cref="InvalidOperationException">The network has no such device.</exception>
    public CastTv Tv(string name) => ChecksOf(Devices.Named(name));

    /// <summary>
    /// Waits up to <c>Waiting:CheckSeconds</c> for anything else, and returns what it saw. Otherwise it fails the
    /// scenario in the words of the built-in steps, with the recent traffic.
    /// </summary>
    public Task<T> CheckAsync<T>(Expectation<T> expectation) =>
        Waiter.CheckAsync(
            expectation.With(look: async () =>
            {
                await Waiter.SettleAsync();
                return await expectation.Look();
            })
        );

    /// <summary>
    /// The Selenium driver, switched to the viewer's current tab. Its navigation returns before the page has loaded,
    /// so wait for what you need.
    /// </summary>
    /// <exception cref="InvalidOperationException">No built-in step has run yet, or the browser is a local Firefox,
    /// which runs without a driver.</exception>
    public async Task<IWebDriver> GetDriverAsync()
    {
        // Their step may look for a window that the page has opened.
        await Browser.Browser.CleanTabs.StopOpeningAheadAsync();
        var driver = Browser.Browser.Driver
            ?? throw new InvalidOperationException(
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
        await Receivers.CloseAsync();
        Browser.Disconnect();
        phones.Dispose();
        Network.Dispose();
        if (IsStarted)
            await ReleaseBrowserAsync();
        StubServer.Dispose();
    }

    /// <summary>Starts a scenario that no test framework runs, such as the trial visit.</summary>
    internal static async Task<CastScenario> StartAsync(CastRun run, RunSetup setup)
    {
        var scenario = new CastScenario(run, (reason, _) => new InvalidOperationException(reason));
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
        Player.Profile = setup.Profile;
        if (!setup.IsScriptedByUser && run.Settings.Network.Writes == WritePolicy.Needed)
            Browser.Writes = new(setup.Profile.AllowedWrites, setup.Profile.Url ?? run.Settings.Receiver.Url, run.Log);
        if (run.Settings.Stubs.Mappings is { } mappings)
            LoadMappings(mappings);
        var browser = await (
            onOwnRouter ? StartWithOwnRouterAsync(usersDriver)
            : usersDriver is null ? run.Browsers.TakeAsync()
            : Browsing.Browsers.Browser.BorrowAsync(usersDriver, CastScripts.StandIn)
        );
        await Browser.JoinAsync(browser, setup.Profile, setup.Sdk, setup.ReceiverSdk);
        browser.Session.Events.Logged += Viewers.Receive;
        if (run.Settings.Policy.DiagnosesStreams)
            await browser.Session.RunAsync((protocol, cancellation) => protocol.ListenToResponsesAsync(cancellation));
        foreach (var (appId, address) in run.Settings.Receiver.Apps)
            Receivers.Host(appId, address);
        if (usersDriver is not null)
            Viewer.Tabs.Adopt(new(browser.Session, usersDriver.CurrentWindowHandle));
    }

    /// <summary>For a visit that has no container to make this.</summary>
    internal AnyReceiver NewReceiver()
    {
        var clock = new ReceiverClock(Devices, Receivers, Waiter);
        var media = new PhoneMedia(phones, Devices, Player, clock, Waiter);
        var requests = new ReceiverRequests(phones, media, Receivers, action, Waiter);
        return new(
            run.Settings,
            new FailedStarts(),
            Verdict,
            Receivers,
            requests,
            media,
            clock,
            Browser,
            Devices,
            Waiter,
            Skip
        );
    }

    internal CastTv ChecksOf(DeviceHandle tv) => new(tv, tolerance);

    internal CastPage ChecksOf(PlayerPage page) => new(page, Viewers.Log, Waiter, tolerance);

    /// <summary>What the last step set going comes first, as it would with a person at the controls.</summary>
    internal async Task BeginActionAsync()
    {
        await (isPaced ? Waiter.SettleAsync() : PaceAsync());
        isPaced = false;
        action.Begin();
    }

    /// <summary>Gives the pages the time that they get before the next action, which then takes no more.</summary>
    internal async Task PaceAsync()
    {
        await Waiter.SettleAsync();
        if (Player.Allowances.ViewersPace)
            await Task.WhenAll(Viewers.Pages.Select(page => page.Clock.PaceAsync()));
        isPaced = true;
    }

    /// <summary>Lets the browser catch up with what a step has done to the stubs and the devices.</summary>
    internal async Task EndStepAsync()
    {
        await Browser.RerouteHostsAsync();
        if (Browser.OwnRouter is not { } router)
            return;
        await router.FollowAsync();
        await Waiter.SettleAsync();
    }

    private async Task<Browser> StartWithOwnRouterAsync(IWebDriver? usersDriver)
    {
        if (usersDriver is not null)
        {
            throw new SetupException(
                "Sender:Router is browser, which needs a browser that the run starts. Register no IWebDriver, or use stand-in."
            );
        }

        (var browser, Browser.OwnRouter) = await run.OwnRouterBrowsers.StartAsync(Network, Skip);
        Devices.Aliases = Browser.OwnRouter.Aliases;
        run.Log.Facts["Media router"] = $"{browser.Description}'s own";
        return browser;
    }

    private void LoadMappings(string name)
    {
        try
        {
            Stubs.LoadMappings(name);
        }
        catch (Exception error) when (error is IOException or InvalidDataException or UnauthorizedAccessException)
        {
            throw new SetupException($"Stubs:Mappings cannot be used. {error.Message}", error);
        }
    }

    private async Task<string> ExplainAsync(FailureMessage failure)
    {
        if (IsStarted)
        {
            await Browser.Session.EnsureAliveAsync();
            await Evidence.LearnSecretsAsync();
        }

        var ofStream = run.Settings.Policy.DiagnosesStreams
            ? await new StreamDiagnosis(Viewers, Devices, StubServer).FindAsync()
            : null;
        failure = failure with
        {
            FailedRequests = ofStream is null ? [.. Viewers.Log.FailedRequests.Select(request => $"{request}")] : [],
            ReceiverErrors = [.. Receivers.All.SelectMany(page => page.Log.Errors)],
            Journal = Network.Journal.Entries,
            HeldWrites = Browser.Writes?.Advice,
            Cause = ofStream ?? await Diagnosis.FindAsync() ?? failure.Cause,
            PageError = Viewers.Log.Exceptions is [.., var last] ? last : null,
        };
        return Verdict.Judge(failure);
    }

    private async Task ReleaseBrowserAsync()
    {
        Browser.Session.Events.Logged -= Viewers.Receive;
        await Task.WhenAll(Viewers.UserContexts.Select(Browser.Session.RemoveUserContextAsync));
        var used = Browser.Leave();
        if (used.IsBorrowed || Browser.OwnRouter is not null)
            await used.DisposeAsync();
        else
            run.Browsers.Return(used);
    }
}
