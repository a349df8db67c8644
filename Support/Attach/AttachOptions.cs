namespace CastAcceptance.Support;

/// <summary>Settings for <see cref="AttachedCast.AttachAsync"/>.</summary>
public sealed record AttachOptions
{
    /// <summary>The devices' network. By default its clock stands still, and any app id runs as the default media receiver.</summary>
    public CastNetworkOptions Network { get; init; } = new() { RunUnknownApps = true };

    /// <summary>What answers the page's request for Google's sender SDK. The default is our stand-in.</summary>
    public SenderSdk Sdk { get; init; } = SenderSdk.StandIn;

    /// <summary>Stubs for the page's APIs, which the caller disposes of. By default there are none.</summary>
    public ApiStubs? Stubs { get; init; }
}
