namespace CastAcceptance.FakeCast;

/// <summary>One sender as a device knows it. Source names repeat across links, so it takes both to tell senders apart.</summary>
internal sealed record Peer(CastLink Link, string SourceId)
{
    /// <summary>The name by which apps know this sender.</summary>
    public string Id => $"{Link.Number}:{SourceId}";

    public void Send(string from, string @namespace, string payload) =>
        Link.Deliver(new(from, SourceId, @namespace, payload));

    public void Answer(CastMessage message, string payload) => Send(message.DestinationId, message.Namespace, payload);
}
