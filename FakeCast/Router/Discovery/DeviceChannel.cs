namespace CastAcceptance.FakeCast;

/// <summary>
/// The browser's link to one device, with its virtual connections and its requests to the platform. A break ends all of
/// those, and the link can then be opened again.
/// </summary>
internal sealed class DeviceChannel(
    MediaRouter router,
    FakeChromecast device,
    Action<CastMessage, JsonObject?> receive,
    Action broken
) : IDisposable
{
    private const string BrowserId = "sender-0";

    private readonly HashSet<(string Source, string Destination)> connections = [];
    private readonly Dictionary<double, (string? Type, Action<JsonObject?> Answered, IDisposable Deadline)> requests =
    [];
    private CastLink? link;

    public bool IsOpen => link is not null;

    public void Open() => link = device.Connect(router.Name, Receive, () =>
        {
            Dispose();
            broken();
        });

    /// <summary>Only a connection that a page has by launching or joining makes it one of the app's senders.</summary>
    public void Connect(string source, string destination, bool isVisible)
    {
        if (link is null || !connections.Add((source, destination)))
            return;
        var request = new JsonObject
        {
            ["type"] = "CONNECT",
            ["origin"] = new JsonObject(),
            ["userAgent"] = "Chrome",
            ["connType"] = isVisible ? 0 : Switchboard.InvisibleConnection,
        };
        link.Send(new(source, destination, CastNamespaces.Connection, request.ToWire()));
    }

    public void Close(string source, string destination)
    {
        if (connections.Remove((source, destination)))
            link?.Send(new(source, destination, CastNamespaces.Connection, Switchboard.Close));
    }

    public void ForgetConnectionsTo(string destination) =>
        connections.RemoveWhere(connection => connection.Destination == destination);

    /// <summary>Returns false if the message is lost, because the link is down or it fits no frame.</summary>
    public bool Send(CastMessage message)
    {
        if (link is null)
            return false;
        if (message.Payload.Length > Frames.MaxLength / 4 && Frames.Encode(message) is null)
        {
            var note = $"dropped a message of over {Frames.MaxLength} bytes, which no device takes";
            router.Network.Journal.Note(router.Name, note);
            return false;
        }

        Connect(message.SourceId, message.DestinationId, isVisible: message.DestinationId == CastMessage.PlatformId);
        link.Send(message);
        return true;
    }

    /// <summary>
    /// Asks the platform. The answer is null if the time runs out or the link breaks first, and at once for a second LAUNCH or
    /// STOP while one is unanswered.
    /// </summary>
    public void Request(JsonObject request, TimeSpan limit, Action<JsonObject?> answered)
    {
        var (id, type) = (router.NextRequestId(), request.Text("type"));
        var isSecond = type is "LAUNCH" or "STOP" && requests.Values.Any(other => other.Type == type);
        requests[id] = (type, answered, router.Network.Clock.Schedule(limit, () => Settle(id, null)));
        var payload = request.With("requestId", id).ToWire();
        if (isSecond || !Send(new(BrowserId, CastMessage.PlatformId, CastNamespaces.Receiver, payload)))
            Settle(id, null);
    }

    public void Dispose()
    {
        link?.Dispose();
        link = null;
        connections.Clear();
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
