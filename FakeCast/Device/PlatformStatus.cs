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
            status
                .With("isActiveInput", device.Screen.IsActiveInput ?? true)
                .With("isStandBy", device.Screen.IsOnStandby ?? false);
        }

        return Reply("RECEIVER_STATUS", requestId, status);
    }

    public static JsonObject Multizone(FakeChromecast device, JsonNode? requestId) =>
        Reply(
            "MULTIZONE_STATUS",
            requestId,
            new() { ["devices"] = new JsonArray(Member(device)), ["isMultichannel"] = false }
        );

    private static JsonObject Member(FakeChromecast device) =>
        new()
        {
            ["deviceId"] = device.Id,
            ["name"] = device.Name,
            ["capabilities"] = (int)device.Capabilities,
            ["volume"] = device.Platform.Volume.ToJson(),
        };

    private static JsonObject Reply(string type, JsonNode? requestId, JsonObject status) =>
        new()
        {
            ["type"] = type,
            ["requestId"] = requestId?.DeepClone() ?? 0,
            ["status"] = status,
        };

    private static JsonObject? Application(FakeChromecast device) =>
        device.Platform.Session switch
        {
            { IsReady: true } session => Application(
                    session.AppId,
                    session.App.DisplayName,
                    session.Id,
                    session.StatusText,
                    session.App.Namespaces
                )
                .With("senderConnected", session.Senders.Any()),
            null when device.Capabilities.HasFlag(DeviceCapabilities.VideoOut) => Application(
                BackdropId,
                "Backdrop",
                device.Platform.BackdropSessionId,
                "",
                [CastNamespaces.Google + "sse"]
            ),
            _ => null,
        };

    private static JsonObject Application(
        string appId,
        string name,
        string sessionId,
        string statusText,
        IEnumerable<string> namespaces
    ) =>
        new()
        {
            ["appId"] = appId,
            ["universalAppId"] = appId,
            ["appType"] = "WEB",
            ["displayName"] = name,
            ["iconUrl"] = "",
            ["isIdleScreen"] = appId == BackdropId,
            ["launchedFromCloud"] = false,
            ["namespaces"] = new JsonArray([
                .. namespaces.Select(@namespace => new JsonObject { ["name"] = @namespace }),
            ]),
            ["sessionId"] = sessionId,
            ["transportId"] = sessionId,
            ["statusText"] = statusText,
        };
}
