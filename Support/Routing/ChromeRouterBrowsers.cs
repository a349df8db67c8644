namespace CastAcceptance.Support;

/// <summary>
/// Starts browsers with their own media router on, for Sender:Router=browser. Each serves one scenario, because a router
/// remembers for good what a device has told it.
/// </summary>
internal sealed class ChromeRouterBrowsers(BrowserSettings settings) : IDisposable
{
    private readonly Lazy<DeviceAuthority> authority = new(() =>
        DeviceAuthority.Open(Directory.CreateTempSubdirectory("cast-").FullName)
    );

    /// <exception cref="SetupException">There is no such browser, or its router is off.</exception>
    public async Task<(Browser Browser, ChromeRouter Router)> StartAsync(CastNetwork network, ScenarioSkip skip)
    {
        var devices = new ChromeDevices(authority.Value);
        Browser? browser = null;
        try
        {
            var withRouter = settings with { RouterSwitches = devices.Switches };
            browser = await Browser.StartAsync(withRouter, CastScripts.ChromeRouter);
            var cast = await CastDomain.StartAsync(
                browser.DevTools ?? throw new SetupException("Sender:Router is browser, and this one is no Chromium.")
            );
            browser.Attachment = cast;
            var tab = browser.Driver!.CurrentWindowHandle;
            return await cast.WatchAsync(tab)
                ? (browser, new(devices, cast, tab, network, skip))
                : throw new SetupException(
                    $"Sender:Router is browser, and {browser.Description} has its media router switched off, or has none. "
                        + "Name a full Chrome or Chromium in Browser:Path, and look for EnableMediaRouter in chrome://policy."
                );
        }
        catch
        {
            devices.Dispose();
            await (browser?.DisposeAsync() ?? ValueTask.CompletedTask);
            throw;
        }
    }

    public void Dispose()
    {
        if (authority.IsValueCreated && Directory.Exists(authority.Value.Folder))
            Directory.Delete(authority.Value.Folder, recursive: true);
    }
}
