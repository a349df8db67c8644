namespace CastAcceptance.FakeCast;

/// <summary>Settings for a <see cref="CastNetwork"/>.</summary>
public sealed record CastNetworkOptions
{
    /// <summary>
    /// Where the devices take their time from. The default stands still; <see cref="TimeProvider.System"/> runs
    /// in real time. <see cref="CastNetwork.Advance"/> skips forward on any clock.
    /// </summary>
    public TimeProvider Clock { get; init; } = new FrozenClock();

    /// <summary>Decides device ids, session ids and shuffled orders. The default is 0.</summary>
    public int Seed { get; init; }

    /// <summary>Whether devices fetch what they are told to load, and fail as a real TV would. The default is true.</summary>
    public bool StrictMedia { get; init; } = true;

    /// <summary>Carries the devices' requests for media. By default they go to the real network. The caller disposes of it.</summary>
    public HttpMessageHandler? MediaHandler { get; init; }

    /// <summary>Whether an app id that nobody registered runs as the default media receiver. The default is false.</summary>
    public bool RunUnknownApps { get; init; }

    /// <summary>For devices whose own options name none.</summary>
    internal DeviceModel? Model { get; init; }

    /// <inheritdoc cref="Model"/>
    internal HlsPlayer HlsPlayer { get; init; }

    /// <summary>Shared by the networks of a run. With none, every load fetches afresh.</summary>
    internal MediaMemory? MediaMemory { get; init; }

    /// <summary>The real time before a failed request for media is first tried again.</summary>
    internal TimeSpan RetryPause { get; init; } = PlayerRequest.FirstPause;

    /// <summary>Whether the handler answers a URL itself, in place of its server.</summary>
    internal Func<Uri, bool>? IsStubbed { get; init; }
}
