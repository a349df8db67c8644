namespace CastAcceptance.FakeCast;

/// <summary>What a device tells senders about itself before they connect.</summary>
internal static class DeviceDescription
{
    /// <summary>Senders tell the kind of a device from this name.</summary>
    public static string Model(FakeChromecast device) =>
        device.Kind switch
        {
            DeviceKind.Speaker => "Chromecast Audio",
            DeviceKind.SmartDisplay => "Google Nest Hub",
            DeviceKind.Group => "Google Cast Group",
            _ => "Chromecast",
        };

    public static string CompactId(FakeChromecast device) => Guid.Parse(device.Id).ToString("N");

    /// <summary>The answer to <c>/setup/eureka_info</c>, whichever parameters were asked for.</summary>
    public static JsonObject EurekaInfo(FakeChromecast device) =>
        new()
        {
            ["name"] = device.Name,
            ["ssdp_udn"] = device.Id,
            ["locale"] = "en-US",
            ["uptime"] = Math.Floor(device.Network.Clock.Now.TotalSeconds),
            ["connected"] = true,
            ["multizone"] = new JsonObject { ["groups"] = new JsonArray() },
            ["device_info"] = new JsonObject
            {
                ["model_name"] = Model(device),
                ["manufacturer"] = "FakeCast",
                ["ssdp_udn"] = device.Id,
                ["capabilities"] = new JsonObject
                {
                    ["display_supported"] = device.Capabilities.HasFlag(DeviceCapabilities.VideoOut),
                    ["multizone_supported"] = false,
                },
            },
        };

    /// <summary>The entries of the mDNS TXT record.</summary>
    public static string[] TxtEntries(FakeChromecast device)
    {
        var app = device.Network.Dispatcher.Read(() => device.Platform.Running?.StatusText);
        return
        [
            $"id={CompactId(device)}",
            "ve=05",
            $"md={Model(device)}",
            "ic=/setup/icon.png",
            $"fn={device.Name}",
            $"ca={(int)device.Capabilities}",
            $"st={(app is null ? 0 : 1)}",
            $"rs={app}",
        ];
    }
}
