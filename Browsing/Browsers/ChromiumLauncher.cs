using OpenQA.Selenium.Chrome;
using OpenQA.Selenium.Chromium;
using OpenQA.Selenium.Edge;

namespace CastAcceptance.Browsing.Browsers;

/// <summary>Starts Chromium, Chrome or Edge.</summary>
internal static partial class ChromiumLauncher
{
    private const string DisableFeatures = "--disable-features=";

    private static readonly string[] UnwantedFeatures =
    [
        "DialMediaRouteProvider",
        "OptimizationHints",
        "Translate",
        "AutofillServerCommunication",
        "NetworkTimeServiceQuerying",
        // A public page must be allowed to reach a private address, such as a test server, and automation counts as a refusal.
        "LocalNetworkAccessChecks",
        // A page kept for the back button would keep its Cast connection too.
        "BackForwardCache",
        // Each of these starts one more process for every new user context.
        "SpareRendererForSitePerProcess",
        "InitialWebUI",
        "WebUIReloadButton",
        "WebUIOmniboxPopup",
        "WebUIOmniboxAimPopup",
        "WebUIOmniboxFullPopup",
        "PreloadTopChromeWebUI",
        // On macOS it copies the whole application at each start, and a killed browser leaves the copy behind.
        "MacAppCodeSignClone",
    ];

    private static readonly string[] Arguments =
    [
        "--window-size=1280,860",
        "--mute-audio",
        "--autoplay-policy=no-user-gesture-required",
        "--disable-dev-shm-usage",
        // As on a viewer's desktop: it has a mouse, and navigator.webdriver is false.
        "--blink-settings=primaryHoverType=2,availableHoverTypes=2,primaryPointerType=4,availablePointerTypes=4",
        "--disable-blink-features=AutomationControlled",
        // The browser's own traffic, and its search for real Cast devices.
        "--disable-background-networking",
        "--disable-domain-reliability",
        "--disable-sync",
        "--disable-quic",
        "--no-pings",
        // A second tab must keep running while the first one is driven.
        "--disable-background-timer-throttling",
        "--disable-renderer-backgrounding",
        // On Windows, Edge and an elevated Chrome would start themselves again, as a process that the driver does not know.
        "--edge-skip-compat-layer-relaunch",
        "--do-not-de-elevate",
        // Edge refuses to start as SYSTEM, which is the account of a Jenkins service.
        "--allow-run-as-system",
    ];

    public static ChromiumOptions Options(
        BrowserName name,
        BrowserSettings settings,
        bool hasSandbox,
        string? userAgent = null
    )
    {
        ChromiumOptions options = name == BrowserName.Edge ? new EdgeOptions() : new ChromeOptions();
        options.AddArguments(Arguments);
        if (settings.Headless)
            options.AddArguments("--headless=new", "--disable-gpu", "--disable-audio-output", "--accept-lang=en-US,en");
        if ((settings.UserAgent ?? userAgent) is { } given)
            options.AddArgument($"--user-agent={given}");
        if (!hasSandbox)
            options.AddArgument("--no-sandbox");

        if (!settings.Authorities.IsEmpty)
            ChromiumTrust.AddTo(options, settings.Authorities.Certificates);

        // Elsewhere Widevine is registered only as a component.
        if (OperatingSystem.IsLinux())
            options.AddArgument("--disable-component-update");

        // Of two equal switches the last counts, and a user's list of features must not switch the media router on.
        var own = settings.EachArgument.ToLookup(argument =>
            argument.StartsWith(DisableFeatures, StringComparison.Ordinal)
        );
        options.AddArguments([.. settings.RouterSwitches ?? [], .. own[false]]);
        var unwanted = settings.RouterSwitches is null ? UnwantedFeatures.Prepend("MediaRouter") : UnwantedFeatures;
        options.AddArgument(
            DisableFeatures
                + string.Join(',', unwanted.Concat(own[true].Select(each => each[DisableFeatures.Length..])))
        );
        return options;
    }

    public static async Task<(IWebDriver Driver, Uri DevTools)> StartAsync(
        InstalledBrowser browser,
        BrowserSettings settings,
        bool hasSandbox,
        ChildProcess process
    )
    {
        var driver = browser.FindDriver(settings);
        using var reserved = new ReservedPort();
        var port = await process.StartAsync(
            driver,
            [$"--port={reserved.Number}", "--enable-chrome-logs"],
            Announcement()
        );

        // A driver works only with a browser of its own major version.
        var userAgent =
            settings.Headless && Version().Match(string.Join(' ', process.LastLines)) is { Success: true } version
                ? DevToolsIdentity.UserAgentHere(version.Groups[1].Value, browser.Name == BrowserName.Edge)
                : null;
        var options = Options(browser.Name, settings, hasSandbox, userAgent);
        if (browser.Snap is null)
            options.BinaryLocation = browser.Path;

        // We drive it through this port. A browser that has one does not quit when its driver goes.
        using var devTools = new ReservedPort();
        options.AddArgument($"--remote-debugging-port={devTools.Number}");
        try
        {
            var session = await DriverSession.StartAsync(
                new Uri($"http://127.0.0.1:{port}"),
                browser.Name,
                options,
                UsersBiDi.IsUsed
            );
            if (((IHasCapabilities)session).Capabilities.GetCapability("goog:processID") is long id)
                process.Adopt((int)id);
            return (session, await DevToolsAddress.AtAsync($"127.0.0.1:{devTools.Number}"));
        }
        catch (Exception error) when (error is WebDriverException or InvalidOperationException)
        {
            // The driver knows only that the browser ended. The browser's own last words say why.
            var fatal = process.LastLines.LastOrDefault(line => Fatal().IsMatch(line));
            var problem = fatal is null ? error.Message : fatal.Split("] ", 2)[^1];
            throw new SetupException(Explain(problem, browser.Path, driver, settings.Headless), error);
        }
    }

    public static bool DecodesH264(IWebDriver driver) =>
        ((IJavaScriptExecutor)driver).ExecuteScript(
            "return MediaSource.isTypeSupported('video/mp4; codecs=avc1.42E01E')"
        )
            is true;

    private static string Explain(string problem, string browser, string driver, bool headless)
    {
        var advice =
            problem.Contains("only supports")
                ? "Install the driver that has the browser's version, or name it in the setting Browser:Driver."
            : headless ? "Check that the browser starts by itself."
            : "A headed browser needs a display: check that there is one, or run headless.";
        return $"{driver} could not start {browser}: {problem.ReplaceLineEndings(" ")}\n{advice}";
    }

    [GeneratedRegex("FATAL|error while loading|--no-sandbox|requires the .* snap|Missing X server")]
    private static partial Regex Fatal();

    [GeneratedRegex(@"Starting \D+ (\d+)\.")]
    private static partial Regex Version();

    [GeneratedRegex(@"started successfully on port (\d+)")]
    private static partial Regex Announcement();
}
