namespace CastAcceptance.FakeCast;

/// <summary>Writes what a device says about itself.</summary>
internal static class PlatformStatus
{
    public const string BackdropId = "E8C28D3C";

    public static JsonObject Receiver(FakeChromecast device, JsonNode? requestId)
    {
        var status = new JsonObject { ["userEq"] = new JsonObject(), ["volume"] = device.Platform.Volume.ToJson() };
        if (Application(device) is { } application)
            status["applications"] = new JsonArray(application);
        if (device.Kind == DeviceKind.Tv)
        {
            status["isActiveInput"] = device.Screen.IsActiveInput ?? true;
            status["isStandBy"] = device.Screen.IsOnStandby ?? false;
        }

        return Reply("RECEIVER_STATUS", requestId, status);
    }

    public static JsonObject Multizone(FakeChromecast device, JsonNode? requestId)
    {
        var member = new JsonObject
        {
            ["deviceId"] = device.Id,
            ["name"] = device.Name,
            ["capabilities"] = (int)device.Capabilities,
            ["volume"] = device.Platform.Volume.ToJson(),
        };
        var status = new JsonObject { ["devices"] = new JsonArray(member), ["isMultichannel"] = false };
        return Reply("MULTIZONE_STATUS", requestId, status);
    }

    private static JsonObject Reply(string type, JsonNode? requestId, JsonObject status) =>
        CastJson.Message(type).With("requestId", requestId?.DeepClone() ?? 0).With("status", status);

    private static JsonObject? Application(FakeChromecast device)
    {
        if (device.Platform.Running is { } session)
            return Application(session.State, session.App.Namespaces).With("senderConnected", session.Senders.Any());
        if (device.Platform.Session is not null || !device.Capabilities.HasFlag(DeviceCapabilities.VideoOut))
            return null;
        var backdrop = new AppState(BackdropId, "Backdrop", device.Platform.BackdropSessionId, "");
        return Application(backdrop, [CastNamespaces.Google + "sse"]);
    }

    private static JsonObject Application(AppState app, IEnumerable<string> namespaces) =>
        new()
        {
            ["appId"] = app.AppId,
            ["universalAppId"] = app.AppId,
            ["appType"] = "WEB",
            ["displayName"] = app.DisplayName,
            ["iconUrl"] = "",
            ["isIdleScreen"] = app.AppId == BackdropId,
            ["launchedFromCloud"] = false,
            ["namespaces"] = namespaces.Select(@namespace => new JsonObject { ["name"] = @namespace }).ToJson(),
            ["sessionId"] = app.SessionId,
            ["transportId"] = app.SessionId,
            ["statusText"] = app.StatusText,
        };
}
