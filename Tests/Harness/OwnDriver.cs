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
        var driver = new ChromeDriver(ChromeDriverService.CreateDefaultService(browser.FindDriver(settings)), options);
        driver.Manage().Timeouts().ImplicitWait = TimeSpan.FromSeconds(20);
        return driver;
    }
}
