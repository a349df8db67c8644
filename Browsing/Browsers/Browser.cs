using System.Net.WebSockets;
using CastAcceptance.Browsing.BiDi;
using CastAcceptance.Browsing.Documents;
using OpenQA.Selenium.BiDi;

namespace CastAcceptance.Browsing.Browsers;

/// <summary>A running browser, ready for one scenario at a time.</summary>
internal sealed class Browser : IAsyncDisposable
{
    private ChildProcess? process;
    private AutomationSession? session;
    private IRequestInterceptor? interceptor;

    private Browser() { }

    public AutomationSession Session => session!;

    public CleanTabs CleanTabs { get; private set; } = null!;

    public DocumentTransport Transport { get; private set; } = null!;

    public IRequestInterceptor Interceptor => interceptor!;

    /// <summary>Null for a local Firefox, which runs without a driver.</summary>
    public IWebDriver? Driver { get; private set; }

    /// <summary>Whether the browser may be on another host, from where this machine's loopback is out of reach.</summary>
    public bool IsRemote { get; private init; }

    /// <summary>Whether a user's own tests started the browser, and so will end it.</summary>
    public bool IsBorrowed { get; private init; }

    /// <summary>Its DevTools socket, or null if it is driven over BiDi.</summary>
    public Uri? DevTools { get; private set; }

    /// <summary>A further connection to it, which ends when it does.</summary>
    public IAsyncDisposable? Attachment { get; set; }

    /// <summary>How many scenarios have used it.</summary>
    public int Turns { get; set; }

    /// <summary>Its name and version, for the report.</summary>
    public string Description { get; private set; } = "";

    /// <summary>Which browsers were passed over for this one, and whether it lacks its sandbox.</summary>
    public IReadOnlyList<string> Notes { get; private set; } = [];

    public static async Task<Browser> StartAsync(BrowserSettings settings, string script)
    {
        var browser = new Browser { IsRemote = settings.Grid is not null };
        try
        {
            var (devTools, bidi) = await (
                settings.Grid is { } grid ? browser.StartOnGridAsync(grid, settings) : browser.StartHereAsync(settings)
            );
            await browser.ConnectAsync(devTools, bidi, script, settings);

            // Only a browser's first user context has its media router.
            if (devTools is not null && settings is { Headless: true, RouterSwitches: null })
                browser.CleanTabs.OpenAhead();
            return browser;
        }
        catch (Exception error)
        {
            var shortage = browser.IsRemote ? null : TempSpace.FindShortage();
            await browser.DisposeAsync();
            if (shortage is not null)
                throw new SetupException(shortage, error);
            if (error is SetupException)
                throw;
            var advice = browser.IsRemote
                ? "Check that the Grid passes WebSockets on, and that its nodes have its public address as --grid-url."
                : "Check that it is a current version, and that the machine is not overloaded.";
            throw new SetupException(
                $"The browser started, but could not be driven: {error.Message.TrimEnd('.')}. {advice}",
                error
            );
        }
    }

    /// <summary>Prepares a browser that a user's own tests started. Disposing of the result leaves it running.</summary>
    public static async Task<Browser> BorrowAsync(IWebDriver driver, string script)
    {
        while (driver is IWrapsDriver wrapper)
            driver = wrapper.WrappedDriver;
        var devTools = await DevToolsAddress.OfAsync(driver);
        if (devTools is null && (driver as IHasCapabilities)?.Capabilities.GetCapability("webSocketUrl") is not string)
        {
            throw new SetupException(
                "Your IWebDriver has no BiDi connection. Start it with options.UseWebSocketUrl = true."
            );
        }

        var browser = new Browser { Driver = driver, IsBorrowed = true };
        var bidi = devTools is null ? await driver.AsBiDiAsync() : null;
        await browser.ConnectAsync(devTools, bidi, script, ours: null);
        return browser;
    }

    public async ValueTask DisposeAsync()
    {
        if (Attachment is not null)
            await Attachment.DisposeAsync();
        if (interceptor is not null)
            await interceptor.DisposeAsync();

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

    private async Task ConnectAsync(Uri? devTools, IBiDi? bidi, string script, BrowserSettings? ours)
    {
        if (devTools is null)
        {
            var protocol = await BiDiProtocol.StartAsync(bidi!, script);
            session = new(protocol);
            interceptor = await BiDiInterceptor.StartAsync(protocol);
        }
        else
        {
            session = new(await DevToolsProtocol.StartAsync(devTools, script, ours));
            interceptor = await DevToolsInterceptor.StartAsync(devTools, session.Documents.UserContextOf);
        }

        (DevTools, Transport, CleanTabs) = (devTools, new(session), new(session));
    }

    private async Task<(Uri? DevTools, IBiDi? BiDi)> StartHereAsync(BrowserSettings settings)
    {
        (Uri? devTools, IBiDi? bidi) = (null, null);
        Notes = await BrowserSearch.StartOneAsync(
            settings,
            InstalledBrowser.FindAll(settings),
            async (installed, hasSandbox) =>
            {
                if (process is not null)
                    await process.DisposeAsync();
                process = new ChildProcess(installed.ScratchFolder);
                if (installed.Name == BrowserName.Firefox)
                {
                    (bidi, Description) = await FirefoxLauncher.StartAsync(installed, settings, process);
                    return true;
                }

                (Driver, devTools) = await ChromiumLauncher.StartAsync(installed, settings, hasSandbox, process);
                Description = $"{installed.Name} {VersionOf(Driver)}";
                return ChromiumLauncher.DecodesH264(Driver);
            }
        );
        return (devTools, bidi);
    }

    // BiDi is asked for in any case, because only the answer tells whether the Grid passes DevTools on.
    private async Task<(Uri? DevTools, IBiDi? BiDi)> StartOnGridAsync(string grid, BrowserSettings settings)
    {
        var (name, hasSandbox) = (settings.Name ?? BrowserName.Chrome, BrowserSearch.WantsSandbox(settings));
        DriverOptions options =
            name == BrowserName.Firefox
                ? FirefoxLauncher.GridOptions(settings)
                : ChromiumLauncher.Options(name, settings, hasSandbox);
        try
        {
            Driver = await DriverSession.StartAsync(new Uri(grid), name, options, withBiDi: true);
            var devTools = await DevToolsAddress.OfAsync(Driver);
            Description = $"{options.BrowserName} {VersionOf(Driver)} on a Grid";
            Notes = [.. BrowserSearch.SandboxNote(Description, name, settings, hasSandbox)];
            return (devTools, devTools is null ? await Driver.AsBiDiAsync() : null);
        }
        catch (Exception error)
            when (error is WebDriverException or InvalidOperationException or BiDiException or WebSocketException)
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
