namespace CastAcceptance.FakeCast;

/// <summary>The namespaces that Google defines.</summary>
internal static class CastNamespaces
{
    /// <summary>Opens and closes virtual connections.</summary>
    public const string Connection = Google + "tp.connection";

    /// <summary>PING and PONG.</summary>
    public const string Heartbeat = Google + "tp.heartbeat";

    /// <summary>Launches and stops apps, and sets the device's volume.</summary>
    public const string Receiver = Google + "receiver";

    /// <summary>Lists the members of a group.</summary>
    public const string Multizone = Google + "multizone";

    /// <summary>Loads and controls media.</summary>
    public const string Media = Google + "media";

    internal const string Prefix = "urn:x-cast:";
    internal const string Google = Prefix + "com.google.cast.";
}
