namespace CastAcceptance.FakeCast;

/// <summary>What sort of Cast device it is.</summary>
public enum DeviceKind
{
    /// <summary>A Chromecast on a television.</summary>
    Tv,

    /// <summary>A speaker, with no screen.</summary>
    Speaker,

    /// <summary>A speaker with a touch screen.</summary>
    SmartDisplay,

    /// <summary>Several speakers that play as one.</summary>
    Group,
}
