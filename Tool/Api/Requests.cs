namespace CastAcceptance.Tool;

internal sealed record NewNetwork(
    [property: Description("By default, devices with the names that the server was started with.")]
        IReadOnlyList<NewDevice>? Devices = null,
    [property: Description("Whether time passes only on request.")] bool FrozenClock = false,
    [property: Description("Whether devices fetch what they load. By default, as the server was started.")]
        bool? ProbeMedia = null,
    [property: Description("Decides ids and shuffled orders.")] int Seed = 0
);

internal sealed record NewDevice(
    string Name,
    DeviceKind Kind = DeviceKind.Tv,
    bool FixedVolume = false,
    [property: Description("Opens a port for native senders. 0 takes any.")] int? Castv2Port = null,
    [property: Description("Such as chromecast-3. By default, as the server was started.")] string? Model = null,
    HlsPlayer? HlsPlayer = null
);

internal sealed record ForcedState(PlayerState PlayerState, IdleReason? IdleReason = null);

internal sealed record TimeStep(double Seconds);

internal sealed record DeclaredMedia(
    string Url,
    [property: Description("In seconds.")] double? Duration = null,
    [property: Description("Makes it live, and seekable this many seconds back.")] double? LiveWindow = null,
    bool IsBroken = false
);

internal enum FaultAction
{
    Hold,
    Delay,
    Drop,
    Refuse,
}

internal sealed record NewFault(
    FaultAction Effect,
    [property: Description("The message's type, such as LOAD. Whatever is left out matches every message.")]
        string? Type = null,
    [property: Description("The device's name.")] string? Device = null,
    string? Namespace = null,
    Boundary? Boundary = null,
    [property: Description("Whether it catches only the next matching message.")] bool Once = false,
    [property: Description("The length of a DELAY.")] double? Seconds = null
);
