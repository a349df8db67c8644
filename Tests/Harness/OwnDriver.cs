using CastAcceptance.Browsing.Browsers;
using OpenQA.Selenium.Chrome;

namespace CastAcceptance.Tests;

/// <summary>A driver as a team's own tests would start it, with Selenium's normal page-load strategy.</summary>
internal static class OwnDriver
{
    public static ChromeDriver Start(bool withBiDi, params string[] arguments)
    {
        var settings = new BrowserSettings();
        var browser = InstalledBrowser.FindAll(settings)[0];
        var options = (ChromeOptions)
            ChromiumLauncher.Options(BrowserName.Chromium, new(), BrowserSearch.WantsSandbox(new()));
        options.AddArguments(arguments);
        options.BinaryLocation = browser.Path;
        options.UseWebSocketUrl = withBiDi ? true : null;

        // Selenium lets go of the port that it picks, and a server of another test may take it before the driver does.
        using var port = new ReservedPort();
        var service = ChromeDriverService.CreateDefaultService(browser.FindDriver(settings));
        service.Port = port.Number;
        var driver = new ChromeDriver(service, options);
        driver.Manage().Timeouts().ImplicitWait = TimeSpan.FromSeconds(20);
        return driver;
    }
}
