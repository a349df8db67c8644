namespace CastAcceptance.FakeCast;

/// <summary>What a device's player is doing.</summary>
public enum PlayerState
{
    /// <summary>Nothing is loaded, or something is still loading.</summary>
    Idle,

    /// <summary>It would play, but waits for data.</summary>
    Buffering,

    /// <summary>It plays.</summary>
    Playing,

    /// <summary>It is paused.</summary>
    Paused,
}
