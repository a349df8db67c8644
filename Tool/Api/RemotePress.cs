namespace CastAcceptance.Tool;

internal enum RemoteButton
{
    Play,
    Pause,
    Seek,
    Stop,
    Next,
    Previous,
    SkipAd,
    Finish,
    Volume,
    Mute,
    Unmute,
    CloseApp,
    CrashApp,
    TakeOver,
    DropLink,
    RestoreLink,
    SwitchOff,
    SwitchOn,
    BlipLink,
}

/// <summary>Something done at the device's end.</summary>
internal sealed record RemotePress(
    RemoteButton Button,
    [property: Description("Seconds for SEEK, and 0 to 1 for VOLUME.")] double? Value = null
)
{
    private double NeededValue =>
        Value ?? throw new ApiException(StatusCodes.Status400BadRequest, "SEEK and VOLUME need a \"value\".");

    public void ApplyTo(FakeChromecast device) => ActionOn(device, device.Remote)();

    private Action ActionOn(FakeChromecast device, DeviceRemote remote) =>
        Button switch
        {
            RemoteButton.Play => remote.Play,
            RemoteButton.Pause => remote.Pause,
            RemoteButton.Seek => () => remote.Seek(ApiException.RequireTime(NeededValue, "value", Seconds.Max)),
            RemoteButton.Stop => remote.Stop,
            RemoteButton.Next => remote.Next,
            RemoteButton.Previous => remote.Previous,
            RemoteButton.SkipAd => remote.SkipAd,
            RemoteButton.Finish => remote.Finish,
            RemoteButton.Volume => () => remote.SetVolume(NeededValue),
            RemoteButton.Mute => () => remote.SetMuted(true),
            RemoteButton.Unmute => () => remote.SetMuted(false),
            RemoteButton.CloseApp => remote.CloseApp,
            RemoteButton.CrashApp => device.CrashApp,
            RemoteButton.TakeOver => () => device.TakeOver(),
            RemoteButton.DropLink => device.DropLink,
            RemoteButton.RestoreLink => device.RestoreLink,
            RemoteButton.BlipLink => device.BlipLink,
            RemoteButton.SwitchOff => device.SwitchOff,
            RemoteButton.SwitchOn => device.SwitchOn,
            _ => throw new ApiException(StatusCodes.Status400BadRequest, "Name one button."),
        };
}
