namespace CastAcceptance.FakeCast;

/// <summary>What a test says about a media URL, so that devices need not fetch it.</summary>
public sealed record MediaDeclaration
{
    /// <summary>Its length. By default, whatever the sender says that it is.</summary>
    public TimeSpan? Duration { get; init; }

    /// <summary>If set, it is a live stream, in which a viewer can go back this far.</summary>
    public TimeSpan? LiveWindow { get; init; }

    /// <summary>How long it takes to load, on the network's clock. The default is no time.</summary>
    public TimeSpan LoadTime { get; init; }

    /// <summary>Whether loading it fails, as with a missing file. The default is false.</summary>
    public bool IsBroken { get; init; }
}
