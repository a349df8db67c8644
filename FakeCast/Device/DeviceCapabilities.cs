namespace CastAcceptance.FakeCast;

/// <summary>What a device says that it can do. The values are those of its mDNS record.</summary>
[Flags]
public enum DeviceCapabilities
{
    /// <summary>Nothing.</summary>
    None = 0,

    /// <summary>It has a screen.</summary>
    VideoOut = 1,

    /// <summary>It has a camera.</summary>
    VideoIn = 2,

    /// <summary>It has a loudspeaker.</summary>
    AudioOut = 4,

    /// <summary>It has a microphone.</summary>
    AudioIn = 8,

    /// <summary>It is a group of speakers.</summary>
    MultizoneGroup = 32,
}
