using static CastAcceptance.FakeCast.CastJson;

namespace CastAcceptance.FakeCast;

/// <summary>What the platform tells a receiver page, as device logs show it.</summary>
internal static class SystemMessages
{
    private const string Firmware = "1.56.281627";

    /// <summary>The answer to the page's <c>ready</c>, in the order that devices keep.</summary>
    public static IEnumerable<JsonObject> Greeting(AppSession session, string? launchingSenderId) =>
        [
            Message("ready")
                .With("applicationId", session.AppId)
                .With("applicationName", session.App.DisplayName)
                .With("sessionId", session.Id)
                .With("launchingSenderId", launchingSenderId ?? "")
                .With("messagesVersion", "1.0")
                .With("version", Firmware)
                .With("closedCaption", new JsonObject())
                .With("deviceCapabilities", Capabilities(session.Device)),
            Volume(session.Device),
            Visibility(session.Device),
            Standby(session.Device),
            Message("hdroutputtypechanged").With("hdrType", "sdr"),
        ];

    public static JsonObject Volume(FakeChromecast device) =>
        Message("volumechanged")
            .With("level", (double)(float)device.Platform.Volume.State.Level)
            .With("muted", device.Platform.Volume.State.Muted);

    public static JsonObject Visibility(FakeChromecast device) =>
        Message("visibilitychanged").With("visible", device.Screen.IsActiveInput);

    public static JsonObject Standby(FakeChromecast device) =>
        Message("standbychanged").With("standby", device.Screen.IsOnStandby);

    // Google's library parses the user agent when the sender leaves, so there must be one.
    public static JsonObject SenderConnected(string senderId, string userAgent) =>
        Message("senderconnected")
            .With("senderId", senderId)
            .With("userAgent", userAgent.Length > 0 ? userAgent : "Unknown sender")
            .With("largeMessageSupported", false);

    public static JsonObject SenderDisconnected(string senderId, bool onPurpose) =>
        Message("senderdisconnected")
            .With("senderId", senderId)
            .With("reason", onPurpose ? "closed_by_peer" : "unknown");

    private static JsonObject Capabilities(FakeChromecast device)
    {
        var capabilities = new JsonObject
        {
            ["display_supported"] = device.Capabilities.HasFlag(DeviceCapabilities.VideoOut),
            ["bluetooth_supported"] = device.Kind is DeviceKind.Speaker or DeviceKind.SmartDisplay,
            ["focus_state_supported"] = true,
            ["hi_res_audio_supported"] = false,
        };
        if (device.Kind == DeviceKind.SmartDisplay)
            capabilities["touch_input_supported"] = true;
        if (device.Kind == DeviceKind.Group)
            capabilities["is_group"] = true;
        foreach (var (name, value) in device.Screen.Capabilities)
            capabilities[name] = value;
        return capabilities;
    }
}
