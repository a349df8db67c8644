namespace CastAcceptance.Support;

/// <summary>What a receiver page can find out about the device that it runs on.</summary>
internal sealed record DeviceIdentity(DeviceModel? Model, bool HasScreen = true, bool HasHdr = false)
{
    public string UserAgent => DeviceModel.UserAgentOf(Model);

    public int Height => Model?.Lines ?? 720;

    public int Width => Height * 16 / 9;

    /// <summary>For display.ts.</summary>
    public string Display =>
        JsonSerializer.Serialize(
            new
            {
                decoders = (Model is null ? DeviceModel.All : [Model])
                    .Where(_ => HasScreen)
                    .SelectMany(model => model.Decoders),
                sound = DeviceModel.Sounds,
                HasHdr,
                asksBrowser = Model is null,
            },
            JsonSerializerOptions.Web
        );

    public static DeviceIdentity Of(IIpcPeer peer) =>
        peer is WebReceiver { Session.Device: var device }
            ? new(
                device.Model,
                device.Capabilities.HasFlag(DeviceCapabilities.VideoOut),
                device.Network.Dispatcher.Read(() => device.Screen.Capabilities.GetValueOrDefault("is_hdr_supported"))
            )
            : new(Model: null);
}
