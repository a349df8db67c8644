using OpenQA.Selenium;
using OpenQA.Selenium.BiDi;

namespace CastAcceptance.Support;

/// <summary>A running browser, ready for one scenario at a time.</summary>
internal sealed class Browser : IAsyncDisposable
{
    private ChildProcess? process;
    private BiDiSession? session;
    private IBrowserTransport? transport;
    private IRequestInterceptor? interceptor;
    private DevToolsIdentity? identity;
    private Uri? devTools;

    private Browser() { }

    public BiDiSession Session => session!;

    public IBrowserTransport Transport => transport!;

    public IRequestInterceptor Interceptor => interceptor!;

    /// <summary>Null for a local Firefox, which runs without a driver.</summary>
    public IWebDriver? Driver { get; private set; }

    /// <summary>
    /// Whether the browser may be on another host, from where this machine's loopback is out of reach.
    /// </summary>
    public bool IsRemote { get; private init; }

    /// <summary>Whether a user's own tests started the browser, and so will end it.</summary>
    public bool IsBorrowed { get; private init; }

    /// <summary>Null unless it runs its own media router.</summary>
    public CastDomain? Cast { get; private set; }

    /// <summary>How many scenarios have used it.</summary>
    public int Turns { get; set; }

    /// <summary>Its name and version, for the report.</summary>
    public string Description { get; private set; } = "";

    /// <summary>Which browsers were passed over for this one, and why.</summary>
    public IReadOnlyList<string> Notes { get; private set; } = [];

    public static async Task<Browser> StartAsync(BrowserSettings settings)
    {
        var browser = new Browser { IsRemote = settings.Grid is not null };
        try
        {
            var bidi = await (
                settings.Grid is { } grid ? browser.StartOnGridAsync(grid, settings) : browser.StartHereAsync(settings)
            );
            browser.session = await BiDiSession.StartAsync(
                bidi,
                settings.RouterSwitches is null ? PageScripts.AgentAndTransport : PageScripts.AgentAndObserver
            );
            if (settings.RouterSwitches is not null)
            {
                browser.Cast = await CastDomain.StartAsync(
                    browser.devTools
                        ?? throw new SetupException("Sender:Router is browser, and this one is no Chromium.")
                );
            }

            browser.transport = new BiDiTransport(browser.session);
            if (browser.devTools is { } address && settings is { Headless: true, UserAgent: null })
                browser.identity = await DevToolsIdentity.StartAsync(address);
            await browser.StartInterceptingAsync();
            return browser;
        }
        catch (Exception error)
        {
            await browser.DisposeAsync();
            if (error is SetupException)
                throw;
            throw new SetupException(
                $"The browser started, but gave no BiDi session: "
                    + $"{error.Message} Check that it is a current version, and that the machine is not overloaded.",
                error
            );
        }
    }

    /// <summary>
    /// Prepares a browser that a user's own tests started. Disposing of the result leaves it running.
    /// </summary>
    /// <param name="driver">Their driver.</param>
    /// <param name="withAgent">Whether our steps will drive it too, which takes BiDi.</param>
    public static async Task<Browser> BorrowAsync(IWebDriver driver, bool withAgent)
    {
        while (driver is IWrapsDriver wrapper)
            driver = wrapper.WrappedDriver;
        var browser = new Browser
        {
            Driver = driver,
            IsBorrowed = true,
            devTools = await DevToolsAddress.OfAsync(driver),
        };
        if (withAgent || browser.devTools is null)
        {
            if ((driver as IHasCapabilities)?.Capabilities.GetCapability("webSocketUrl") is not string)
            {
                throw new SetupException(
                    "Your IWebDriver has no BiDi connection. Start it with options.UseWebSocketUrl = true."
                );
            }

            browser.session = await BiDiSession.StartAsync(
                await driver.AsBiDiAsync(),
                browser.devTools is null ? PageScripts.AgentAndTransport : PageScripts.Agent
            );
        }

        browser.transport = browser.devTools is null
            ? new BiDiTransport(browser.Session)
            : await DevToolsTransport.StartAsync(browser.devTools);
        await browser.StartInterceptingAsync();
        return browser;
    }

    public async Task<Tab> OpenTabAsync(string userContext)
    {
        var tab = await Tab.OpenAsync(Session, userContext);
        await (identity?.ApplyAsync(tab.Id) ?? Task.CompletedTask);
        return tab;
    }

    public async ValueTask DisposeAsync()
    {
        if (Cast is not null)
            await Cast.DisposeAsync();
        if (identity is not null)
            await identity.DisposeAsync();
        if (interceptor is not null)
            await interceptor.DisposeAsync();
        if (transport is not null)
            await transport.DisposeAsync();

        // Before the driver quits, or Selenium logs the closed socket as an error.
        if (session is not null)
            await session.DisposeAsync();
        if (IsRemote)
            await Task.Run(() => Driver?.Dispose());
        if (process is not null)
            await process.DisposeAsync();
    }

    private static object? VersionOf(IWebDriver driver) =>
        ((IHasCapabilities)driver).Capabilities.GetCapability("browserVersion");

    private async Task StartInterceptingAsync() =>
        interceptor = devTools is null
            ? await BiDiInterceptor.StartAsync(Session)
            : await DevToolsInterceptor.StartAsync(devTools, frame => session?.Documents.UserContextOf(frame));

    private async Task<IBiDi> StartHereAsync(BrowserSettings settings)
    {
        IBiDi? bidi = null;
        Notes = await BrowserSearch.StartOneAsync(settings, async (installed, hasSandbox) =>
        {
            if (process is not null)
                await process.DisposeAsync();
            process = new ChildProcess(installed.ScratchFolder);
            if (installed.Name == BrowserName.Firefox)
            {
                (bidi, Description) = await FirefoxLauncher.StartAsync(installed, settings, process);
                return;
            }

            (Driver, devTools) = await ChromiumLauncher.StartAsync(installed, settings, hasSandbox, process);
            Description = $"{installed.Name} {VersionOf(Driver)}";
        });
        return bidi ?? await Driver!.AsBiDiAsync();
    }

    private async Task<IBiDi> StartOnGridAsync(string grid, BrowserSettings settings)
    {
        DriverOptions options =
            settings.Name == BrowserName.Firefox
                ? FirefoxLauncher.GridOptions(settings)
                : ChromiumLauncher.Options(
                    settings.Name ?? BrowserName.Chrome,
                    settings,
                    BrowserSearch.WantsSandbox(settings)
                );
        try
        {
            Driver = await DriverSession.StartAsync(
                new Uri(grid),
                settings.Name ?? BrowserName.Chrome,
                options,
                settings
            );
            devTools = await DevToolsAddress.OfAsync(Driver);
            Description = $"{options.BrowserName} {VersionOf(Driver)} on a Grid";
            return await Driver.AsBiDiAsync();
        }
        catch (Exception error)
            when (error
                    is WebDriverException
                        or InvalidOperationException
                        or BiDiException
                        or System.Net.WebSockets.WebSocketException
            )
        {
            var problem = error.GetBaseException().Message.Split('\n')[0];
            throw new SetupException(
                $"The Grid at {grid} gave no {options.BrowserName} with BiDi: "
                    + $"{problem}\nCheck the setting Browser:Grid, and that a node offers that browser.",
                error
            );
        }
    }
}
