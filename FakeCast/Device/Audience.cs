namespace CastAcceptance.FakeCast;

/// <summary>The senders that have a virtual connection to one destination: the platform, or a running app.</summary>
internal sealed class Audience(string destinationId)
{
    public const int MaxSenders = 1_000;

    private readonly List<Peer> peers = [];

    public IReadOnlyList<Peer> Peers => peers;

    public bool Contains(Peer peer) => peers.Contains(peer);

    public Peer[] On(CastLink link) => [.. peers.Where(peer => peer.Link == link)];

    public bool Add(Peer peer)
    {
        if (peers.Count >= MaxSenders || Contains(peer))
            return false;

        peers.Add(peer);
        return true;
    }

    public bool Remove(Peer peer) => peers.Remove(peer);

    /// <summary>Sends one message on each link, however many senders share it.</summary>
    public void Broadcast(string @namespace, string payload)
    {
        foreach (var link in peers.Select(peer => peer.Link).Distinct().ToArray())
            link.Deliver(new(destinationId, CastMessage.Everyone, @namespace, payload));
    }

    public void Dismiss()
    {
        var leaving = peers.ToArray();
        peers.Clear();
        foreach (var peer in leaving)
            peer.Send(destinationId, CastNamespaces.Connection, Switchboard.Close);
    }
}
