namespace CastAcceptance.FakeCast;

/// <summary>The app in a RECEIVER_STATUS, and how it is described to pages.</summary>
internal sealed record RunningApp(string SessionId, string TransportId, JsonObject Application, JsonObject Status)
{
    /// <summary>Null unless the device lists exactly one valid app, other than Backdrop.</summary>
    public static RunningApp? From(JsonObject? status) =>
        status?.Array("applications") is [JsonObject app]
        && app.Text("appId") is not (null or PlatformStatus.BackdropId)
        && app.Text("displayName") is not null
        && app.Text("sessionId") is { Length: > 0 } sessionId
        && app.Text("transportId") is { Length: > 0 } transportId
            ? new RunningApp(sessionId, transportId, app, status)
            : null;

    public bool Is(string appId) => Application.Text("appId") == appId || Application.Text("universalAppId") == appId;

    public bool Speaks(string? @namespace) =>
        Application.Objects("namespaces").Any(each => each.Text("name") == @namespace);

    public JsonObject Describe(FakeChromecast device)
    {
        var session = new JsonObject
        {
            ["statusText"] = "",
            ["namespaces"] = new JsonArray(),
            ["senderApps"] = new JsonArray(),
            ["appImages"] = new JsonArray(),
            ["receiver"] = DescribeReceiver(device, Status),
        };
        string[] identity = ["sessionId", "appId", "transportId", "displayName", "appType", "universalAppId"];
        string[] optional = ["statusText", "namespaces", "senderApps", "appImages"];
        foreach (var name in identity.Concat(optional))
            session.With(name, Application[name]);
        return session;
    }

    public static JsonObject DescribeReceiver(FakeChromecast device, JsonObject? status) =>
        new()
        {
            ["label"] = device.Id,
            ["friendlyName"] = Escape(device.Name),
            ["capabilities"] = CapabilityNames.Of(device.Capabilities).ToJson(),
            ["receiverType"] = "cast",
            ["displayStatus"] = null,
            ["volume"] = status?["volume"]?.DeepClone(),
            ["isActiveInput"] = status?["isActiveInput"]?.DeepClone(),
        };

    // The library's encoders would escape accented letters too, which Chrome leaves alone.
    private static string Escape(string name) =>
        name.Replace("&", "&amp;")
            .Replace("<", "&lt;")
            .Replace(">", "&gt;")
            .Replace("\"", "&quot;")
            .Replace("'", "&#39;");
}
