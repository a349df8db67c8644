using OpenQA.Selenium;

namespace CastAcceptance.Browsing.Browsers;

/// <summary>
/// chromedriver translates BiDi in a tab of its own, which shows every message as a log. Chrome hides that tab,
/// but the headless shell lays it out and draws it, at about a third of a scenario's processor time.
/// </summary>
internal static class MapperTab
{
    private const string Command = "castAcceptanceDevTools";

    public static void Minimize(WebDriver driver, BrowserName browser)
    {
        var vendor = browser == BrowserName.Edge ? "ms" : "goog";
        driver.RegisterCustomDriverCommand(
            Command,
            new HttpCommandInfo(HttpCommandInfo.PostCommand, $"/session/{{sessionId}}/{vendor}/cdp/execute")
        );
        JsonElement Send(string method, Dictionary<string, object> parameters) =>
            JsonSerializer.SerializeToElement(
                driver.ExecuteCustomDriverCommand(Command, new() { ["cmd"] = method, ["params"] = parameters })
            );

        try
        {
            var targets = Send("Target.getTargets", []).GetProperty("targetInfos").EnumerateArray();
            foreach (var mapper in targets.Where(target => target.GetProperty("title").ValueEquals("BiDi-CDP Mapper")))
            {
                var window = Send(
                        "Browser.getWindowForTarget",
                        new() { ["targetId"] = mapper.GetProperty("targetId").GetString()! }
                    )
                    .GetProperty("windowId")
                    .GetInt32();
                Send(
                    "Browser.setWindowBounds",
                    new()
                    {
                        ["windowId"] = window,
                        ["bounds"] = new Dictionary<string, object> { ["windowState"] = "minimized" },
                    }
                );
            }
        }
        catch (Exception error) when (error is WebDriverException or InvalidOperationException or KeyNotFoundException)
        {
            // A driver that works otherwise is only slower.
        }
    }
}
