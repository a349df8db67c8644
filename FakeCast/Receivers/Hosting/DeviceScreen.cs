namespace CastAcceptance.FakeCast;

/// <summary>The television that a device is plugged into, as the device describes it to senders and receiver pages.</summary>
public sealed class DeviceScreen
{
    private readonly FakeChromecast device;

    internal DeviceScreen(FakeChromecast device) => this.device = device;

    /// <summary>Whether the television shows this device. Null until it is set: many televisions never say.</summary>
    public bool? IsActiveInput { get; private set; }

    /// <summary>Whether the television is on standby. Null until it is set.</summary>
    public bool? IsOnStandby { get; private set; }

    internal Dictionary<string, bool> Capabilities { get; } = [];

    /// <summary>Switches the television to this device, or away from it. Switching away pauses the default receiver.</summary>
    public void SetActiveInput(bool active) =>
        device.Network.Dispatcher.Invoke(() =>
        {
            IsActiveInput = active;
            device.Platform.Announce();
            device.Platform.Session?.App.VisibilityChanged();
        });

    /// <summary>Puts the television on standby, or wakes it.</summary>
    public void SetStandby(bool standby) =>
        device.Network.Dispatcher.Invoke(() =>
        {
            IsOnStandby = standby;
            device.Platform.Announce();
            device.Platform.Session?.App.StandbyChanged();
        });

    /// <summary>Sets one of the capabilities that receiver pages are told at launch. The others follow from the device's kind.</summary>
    /// <param name="name">As <c>getDeviceCapabilities</c> spells it, such as <c>is_hdr_supported</c>.</param>
    public void SetCapability(string name, bool supported) =>
        device.Network.Dispatcher.Invoke(() => Capabilities[name] = supported);

    internal void Reset()
    {
        (IsActiveInput, IsOnStandby) = (null, null);
        Capabilities.Clear();
    }
}
