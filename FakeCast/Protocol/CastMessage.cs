namespace CastAcceptance.FakeCast;

/// <summary>One Cast V2 message, whatever carries it.</summary>
internal sealed record CastMessage(string SourceId, string DestinationId, string Namespace, string Payload)
{
    /// <summary>The id of a device's platform, as opposed to the app that it runs.</summary>
    public const string PlatformId = "receiver-0";

    /// <summary>The destination of a broadcast.</summary>
    public const string Everyone = "*";

    /// <summary>Set, in place of the text, on a binary message.</summary>
    public byte[]? Binary { get; init; }
}
