namespace CastAcceptance.FakeCast;

/// <summary>The library with which a receiver plays HLS.</summary>
public enum HlsPlayer
{
    /// <summary>Shaka Player, today's default. It finds the format of segments by itself.</summary>
    Shaka,

    /// <summary>The older Media Player Library, which must be told of fMP4 segments.</summary>
    Mpl,
}
