namespace CastAcceptance.FakeCast;

/// <summary>Keeps a device's links and virtual connections, and takes each message to the platform or the app.</summary>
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
        foreach (var peer in Platform.Audience.On(link))
            Platform.Audience.Remove(peer);
        foreach (var peer in Platform.Session?.Audience.On(link) ?? [])
            Platform.Session?.Leave(peer, onPurpose: false);
    }

    public void Receive(CastLink link, CastMessage message)
    {
        if (!link.IsOpen)
            return;

        var peer = new Peer(link, message.SourceId);
        var destination = message.DestinationId;
        var session = Platform.Running?.Id == destination ? Platform.Running : null;
        if (message.Namespace == CastNamespaces.Connection)
            ChangeConnection(peer, message, session);
        else if (message.Namespace == CastNamespaces.Heartbeat)
            AnswerPing(peer, message);
        else if (destination == CastMessage.PlatformId && Platform.Audience.Contains(peer))
            Platform.Receive(peer, message);
        else if (session?.Audience.Contains(peer) == true)
            session.Receive(peer, message);
        else
            device.Note($"ignored a message from {link.PeerName}, which has no connection to \"{destination}\"");
    }

    public static void Refuse(CastLink link, CastMessage message)
    {
        if (link.IsOpen && Refusal.Of(message) is { } answer)
            new Peer(link, message.SourceId).Answer(message, answer);
    }

    private static void AnswerPing(Peer peer, CastMessage message)
    {
        if (CastJson.TypeOf(message.Payload) == "PING")
            peer.Answer(message, Pong);
    }

    private void ChangeConnection(Peer peer, CastMessage message, AppSession? session)
    {
        var audience = message.DestinationId == CastMessage.PlatformId ? Platform.Audience : session?.Audience;
        var request = CastJson.Parse(message.Payload);
        switch (request.Text("type"))
        {
            case "CONNECT":
                var isInvisible = request.Number("connType") == InvisibleConnection;
                if (session is not null)
                    session.Join(peer, request.Text("userAgent") ?? "", isInvisible);
                else
                    audience?.Add(peer);

                if (audience?.Contains(peer) != true)
                    peer.Answer(message, Close);
                else if (request.Number("protocolVersion") is { } version)
                    peer.Answer(message, CastJson.Message("CONNECTED").With("protocolVersion", version).ToWire());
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
