namespace CastAcceptance.FakeCast;

/// <summary>What a fault did to a message.</summary>
public enum FaultEffect
{
    /// <summary>Kept back until its rule is released.</summary>
    Held,

    /// <summary>Kept back for a time on the network's clock.</summary>
    Delayed,

    /// <summary>Lost without a word.</summary>
    Dropped,

    /// <summary>Answered with an error and not delivered.</summary>
    Refused,

    /// <summary>Delivered after being held or delayed.</summary>
    Released,
}
