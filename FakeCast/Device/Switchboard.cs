namespace CastAcceptance.FakeCast;

/// <summary>
/// Keeps a device's links and virtual connections, and takes each message to the platform or the app.
/// </summary>
internal sealed class Switchboard(FakeChromecast device)
{
    public const string Close = """{"type":"CLOSE"}""";
    public const int InvisibleConnection = 2;
    private const string Pong = """{"type":"PONG"}""";

    private readonly List<CastLink> links = [];
    private int linksMade;

    private Platform Platform => device.Platform;

    public CastLink Connect(string peerName, Action<CastMessage> receive, Action closed)
    {
        var link = new CastLink(device, ++linksMade, peerName, receive, closed);
        if (device.IsReachable)
            links.Add(link);
        else
            link.Break();
        return link;
    }

    public void BreakAll()
    {
        var broken = links.ToList();
        broken.ForEach(link => link.Break());
        broken.ForEach(Forget);
    }

    public void Forget(CastLink link)
    {
        links.Remove(link);
        foreach (var peer in Platform.Audience.Peers.Where(peer => peer.Link == link).ToArray())
            Platform.Audience.Remove(peer);
        foreach (var peer in Platform.Session?.Audience.Peers.Where(peer => peer.Link == link).ToArray() ?? [])
            Platform.Session?.Leave(peer, onPurpose: false);
    }

    public void Receive(CastLink link, CastMessage message)
    {
        if (!link.IsOpen)
            return;

        var peer = new Peer(link, message.SourceId);
        var session = SessionAt(message.DestinationId);
        if (message.Namespace == CastNamespaces.Connection)
        {
            ChangeConnection(peer, message, session);
        }
        else if (message.Namespace == CastNamespaces.Heartbeat)
        {
            AnswerPing(peer, message);
        }
        else if (message.DestinationId == CastMessage.PlatformId && Platform.Audience.Contains(peer))
        {
            Platform.Receive(peer, message);
        }
        else if (session?.Audience.Contains(peer) == true)
        {
            session.Receive(peer, message);
        }
        else
        {
            device.Note(
                $"ignored a message from {link.PeerName}, which has no connection to \"{message.DestinationId}\""
            );
        }
    }

    public static void Refuse(CastLink link, CastMessage message)
    {
        if (link.IsOpen && Refusal.Of(message) is { } answer)
            new Peer(link, message.SourceId).Send(message.DestinationId, message.Namespace, answer);
    }

    private static void AnswerPing(Peer peer, CastMessage message)
    {
        if (CastJson.TypeOf(message.Payload) == "PING")
            peer.Send(message.DestinationId, message.Namespace, Pong);
    }

    private AppSession? SessionAt(string transportId) => Platform.Running?.Id == transportId ? Platform.Running : null;

    private void ChangeConnection(Peer peer, CastMessage message, AppSession? session)
    {
        var audience = message.DestinationId == CastMessage.PlatformId ? Platform.Audience : session?.Audience;
        var request = CastJson.Parse(message.Payload);
        switch (request.Text("type"))
        {
            case "CONNECT":
                if (session is not null)
                {
                    session.Join(
                        peer,
                        request.Text("userAgent") ?? "",
                        request.Number("connType") == InvisibleConnection
                    );
                }
                else
                {
                    audience?.Add(peer);
                }

                if (audience?.Contains(peer) != true)
                {
                    peer.Send(message.DestinationId, message.Namespace, Close);
                }
                else if (request.Number("protocolVersion") is { } version)
                {
                    peer.Send(
                        message.DestinationId,
                        message.Namespace,
                        new JsonObject { ["type"] = "CONNECTED", ["protocolVersion"] = version }.ToWire()
                    );
                }

                break;
            case "CLOSE" when session is not null:
                session.Leave(peer, onPurpose: true);
                break;
            case "CLOSE":
                audience?.Remove(peer);
                break;
        }
    }
}
