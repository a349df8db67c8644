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
        var route = $"/session/{{sessionId}}/{vendor}/cdp/execute";
        driver.RegisterCustomDriverCommand(Command, new HttpCommandInfo(HttpCommandInfo.PostCommand, route));
        JsonElement Send(string method, Dictionary<string, object> parameters) =>
            JsonSerializer.SerializeToElement(
                driver.ExecuteCustomDriverCommand(Command, new() { ["cmd"] = method, ["params"] = parameters })
            );

        try
        {
            var bounds = new Dictionary<string, object> { ["windowState"] = "minimized" };
            var targets = Send("Target.getTargets", []).List("targetInfos");
            foreach (var mapper in targets.Where(target => target.Text("title") == "BiDi-CDP Mapper"))
            {
                var window = Send("Browser.getWindowForTarget", new() { ["targetId"] = mapper.Text("targetId") });
                var id = window.GetProperty("windowId").GetInt32();
                Send("Browser.setWindowBounds", new() { ["windowId"] = id, ["bounds"] = bounds });
            }
        }
        catch (Exception error) when (error is WebDriverException or InvalidOperationException or KeyNotFoundException)
        {
            // A driver that works otherwise is only slower.
        }
    }
}
