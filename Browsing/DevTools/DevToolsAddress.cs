using System.Net.Http.Json;

namespace CastAcceptance.Browsing.DevTools;

/// <summary>Finds a browser's DevTools socket.</summary>
internal static class DevToolsAddress
{
    /// <summary>Null for a browser that has none that we can reach.</summary>
    public static async Task<Uri?> OfAsync(IWebDriver driver)
    {
        var capabilities = (driver as IHasCapabilities)?.Capabilities;
        var options =
            (capabilities?.GetCapability("goog:chromeOptions") ?? capabilities?.GetCapability("ms:edgeOptions"))
            as IDictionary<string, object>;
        if (options is null)
            return null;
        if (capabilities!.GetCapability("se:cdp") is string throughGrid)
            return new Uri(throughGrid);
        try
        {
            return options.TryGetValue("debuggerAddress", out var host) ? await AtAsync($"{host}") : null;
        }
        catch (HttpRequestException)
        {
            // A Grid that passes no DevTools on still tells the address on its node's own loopback.
            return null;
        }
    }

    public static async Task<Uri> AtAsync(string host)
    {
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        var version = await http.GetFromJsonAsync<JsonElement>($"http://{host}/json/version");
        return new Uri(version.GetProperty("webSocketDebuggerUrl").GetString()!);
    }
}
