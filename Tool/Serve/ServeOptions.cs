namespace CastAcceptance.Tool;

/// <summary>What <c>fakecast serve</c> was asked for.</summary>
internal sealed record ServeOptions
{
    public const string DefaultDevice = "Living Room TV";

    public IPAddress Bind { get; init; } = IPAddress.Loopback;

    public int Port { get; init; }

    public IReadOnlyList<string> Devices { get; init; } = [DefaultDevice];

    /// <summary>The first device's port; the others count up from it. Zero takes any, and null opens none.</summary>
    public int? Castv2Port { get; init; }

    /// <summary>Where native senders look for <c>eureka_info</c>. They cannot be told of other ports.</summary>
    public IReadOnlyList<(int Port, bool IsTls)> SetupPorts { get; init; } = [];

    public bool Advertise { get; init; }

    /// <summary>Where the root is kept. With none, Chrome cannot trust the devices.</summary>
    public string? AuthorityFolder { get; init; }

    public DeviceModel? Model { get; init; }

    public HlsPlayer HlsPlayer { get; init; }

    public ChromeOptions? Chrome { get; init; }

    /// <summary>Whether the root is needed from the start, and the server must not run without it.</summary>
    public bool NeedsAuthority { get; init; }

    public bool ProbeMedia { get; init; } = true;

    public string? Token { get; init; }

    public IReadOnlyList<string> AllowedOrigins { get; init; } = [];

    public IReadOnlyList<string> AllowedHosts { get; init; } = [];

    public ReceiverOptions Receivers { get; init; } = new(new Dictionary<string, Uri>());
}
