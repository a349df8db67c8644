using OpenQA.Selenium.Remote;

namespace CastAcceptance.Browsing.Browsers;

internal static class DriverSession
{
    // A busy Grid queues the request for a session.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    /// <summary>Asks a driver or a Grid for a browser.</summary>
    public static Task<IWebDriver> StartAsync(Uri server, BrowserName name, DriverOptions options, bool withBiDi) =>
        Task.Run<IWebDriver>(() =>
        {
            options.UseWebSocketUrl = withBiDi ? true : null;

            options.AcceptInsecureCertificates = false;

            // chromedriver serves no BiDi while a classic command waits, so waiting for a page
            // would hang on the first request that we intercept.
            options.PageLoadStrategy = PageLoadStrategy.None;
            options.UnhandledPromptBehavior = UnhandledPromptBehavior.Accept;

            var driver = new RemoteWebDriver(server, options.ToCapabilities(), Patience);
            if (withBiDi && name != BrowserName.Firefox)
                MapperTab.Minimize(driver, name);
            return driver;
        });
}
