using System.Text.Json.Nodes;

namespace CastAcceptance.FakeCast;

/// <summary>The browser's link to one device, with its virtual connections and its requests to the platform.</summary>
internal sealed class DeviceChannel : IDisposable
{
    private const string BrowserId = "sender-0";

    private readonly MediaRouter router;
    private readonly CastLink link;
    private readonly Action<CastMessage, JsonObject?> receive;
    private readonly HashSet<(string Source, string Destination)> connections = [];
    private readonly Dictionary<double, (Action<JsonObject?> Answered, IDisposable Deadline)> requests = [];

    public DeviceChannel(
        MediaRouter router,
        FakeChromecast device,
        Action<CastMessage, JsonObject?> receive,
        Action closed
    )
    {
        this.router = router;
        this.receive = receive;
        link = device.Connect(router.Name, Receive, closed);
    }

    public void Connect(string source, string destination)
    {
        if (connections.Add((source, destination)))
        {
            link.Send(
                new(
                    source,
                    destination,
                    CastNamespaces.Connection,
                    """{"type":"CONNECT","origin":{},"userAgent":"Chrome"}"""
                )
            );
        }
    }

    public void Close(string source, string destination)
    {
        if (connections.Remove((source, destination)))
            link.Send(new(source, destination, CastNamespaces.Connection, """{"type":"CLOSE"}"""));
    }

    public bool IsConnectedTo(string destination) =>
        connections.Any(connection => connection.Destination == destination);

    public void ForgetConnectionsTo(string destination) =>
        connections.RemoveWhere(connection => connection.Destination == destination);

    public void Send(CastMessage message)
    {
        Connect(message.SourceId, message.DestinationId);
        link.Send(message);
    }

    /// <summary>Asks the platform. The answer is null if the time runs out or the link breaks first.</summary>
    public void Request(JsonObject request, TimeSpan limit, Action<JsonObject?> answered)
    {
        var id = router.NextRequestId();
        requests[id] = (answered, router.Network.Clock.Schedule(limit, () => Settle(id, null)));
        Send(new(BrowserId, CastMessage.PlatformId, CastNamespaces.Receiver, request.With("requestId", id).ToWire()));
    }

    public void Dispose()
    {
        link.Dispose();
        foreach (var id in requests.Keys.ToList())
            Settle(id, null);
    }

    private void Receive(CastMessage message)
    {
        var body = CastJson.Parse(message.Payload);
        if (message.Namespace == CastNamespaces.Connection && body.Text("type") == "CLOSE")
            connections.Remove((message.DestinationId, message.SourceId));

        // First, so that a page hears the answer before the update or the end that it leads to.
        if (message.Namespace == CastNamespaces.Receiver && body.Number("requestId") is { } id)
            Settle(id, body);
        receive(message, body);
    }

    private void Settle(double id, JsonObject? answer)
    {
        if (!requests.Remove(id, out var request))
            return;
        request.Deadline.Dispose();
        request.Answered(answer);
    }
}
