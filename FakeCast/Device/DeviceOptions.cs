namespace CastAcceptance.FakeCast;

/// <summary>Settings for one <see cref="FakeChromecast"/>.</summary>
public sealed record DeviceOptions
{
    /// <summary>The sort of device. The default is a TV.</summary>
    public DeviceKind Kind { get; init; }

    /// <summary>Whether the device ignores requests to change its volume. The default is false.</summary>
    public bool FixedVolume { get; init; }

    /// <summary>The volume at the start, from 0 to 1. The default is 1.</summary>
    public double Volume { get; init; } = 1;

    /// <summary>Whether an app closes after 5 minutes without media or 20 paused, as real ones do. The default is false.</summary>
    public bool IdleTimeouts { get; init; }

    /// <summary>Whose limits on codecs apply, such as <c>chromecast-3</c>. By default only what no model can play fails.</summary>
    public string? Model { get; init; }

    /// <summary>How its receivers play HLS. The default is Shaka Player.</summary>
    public HlsPlayer? HlsPlayer { get; init; }

    /// <summary>The ids of apps that this device cannot run.</summary>
    public IReadOnlyCollection<string> UnavailableApps { get; init; } = [];
}
