using OpenQA.Selenium;

namespace CastAcceptance.Support;

internal static class DriverOptionsExtensions
{
    public static DriverOptions ForBiDi(this DriverOptions options)
    {
        options.UseWebSocketUrl = true;

        // chromedriver serves no BiDi while a classic command waits, so waiting for a page
        // would hang on the first request that we intercept.
        options.PageLoadStrategy = PageLoadStrategy.None;
        options.UnhandledPromptBehavior = UnhandledPromptBehavior.Accept;
        return options;
    }
}
