namespace CastAcceptance.FakeCast;

/// <summary>Why a player became idle.</summary>
public enum IdleReason
{
    /// <summary>The media played to its end.</summary>
    Finished,

    /// <summary>Somebody stopped it.</summary>
    Cancelled,

    /// <summary>Something else was loaded, or the queue was left.</summary>
    Interrupted,

    /// <summary>The media could not be played.</summary>
    Error,
}
