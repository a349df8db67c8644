namespace CastAcceptance.FakeCast;

/// <summary>The sender's side of requests, over any link: it numbers them, and pairs them with their replies.</summary>
internal sealed class RequestClient(FakeChromecast device, string name, OpenLink open) : IDisposable
{
    public const int MaxRemembered = 10_000;
    private const string SourceId = "sender-0";

    private readonly Dictionary<(string Namespace, int Id), TaskCompletionSource<JsonObject>> unanswered = [];
    private readonly Queue<PhoneMessage> received = new();
    private ISenderLink? link;
    private int lastRequestId;
    private int? mediaSessionId;

    public string? TransportId { get; private set; }

    public IReadOnlyList<PhoneMessage> Received => device.Network.Dispatcher.Read(received.ToArray);

    public void Join(string transportId) =>
        device.Network.Dispatcher.Invoke(() =>
        {
            (TransportId, mediaSessionId) = (transportId, null);
            Open().Send(Connect(transportId));
        });

    public void Send(string @namespace, string text) =>
        device.Network.Dispatcher.Invoke(() =>
        {
            var isForPlatform =
                @namespace is CastNamespaces.Receiver or CastNamespaces.Multizone or CastNamespaces.Heartbeat;
            var destination = (isForPlatform ? CastMessage.PlatformId : TransportId)
                ?? throw new ActionRefusedException(
                    $"\"{name}\" is not in a session on \"{device.Name}\". Join or launch one first."
                );
            Open().Send(new(SourceId, destination, @namespace, text));
        });

    /// <summary>Sends a request, with a new <c>requestId</c> if it has none, and returns that id.</summary>
    public int Post(string @namespace, JsonObject request) =>
        device.Network.Dispatcher.Read(() =>
        {
            Open();
            var id = request.Integer("requestId") ?? ++lastRequestId;
            Send(@namespace, request.With("requestId", id).ToWire());
            return id;
        });

    /// <summary>Gives a media request the id of the media session, if it needs one and has none.</summary>
    public JsonObject WithMediaSession(JsonObject request) =>
        request.Text("type") is "LOAD" or "QUEUE_LOAD" or "GET_STATUS" || request.ContainsKey("mediaSessionId")
            ? request
            : request.With("mediaSessionId", device.Network.Dispatcher.Read(() => mediaSessionId));

    public async Task<JsonObject> RequestAsync(string @namespace, JsonObject request, TimeSpan timeout)
    {
        var reply = new TaskCompletionSource<JsonObject>(TaskCreationOptions.RunContinuationsAsynchronously);
        var key = (@namespace, Id: 0);
        try
        {
            device.Network.Dispatcher.Invoke(() =>
            {
                // The dispatcher delivers nothing until this has returned, so the reply cannot come first.
                key.Id = Post(@namespace, request);
                unanswered[key] = reply;
            });
            return await reply.Task.WaitAsync(timeout).ConfigureAwait(false);
        }
        catch (TimeoutException)
        {
            throw new CastRequestException(
                $"\"{device.Name}\" did not answer {request.Text("type")} from \"{name}\" within "
                    + $"{timeout.TotalSeconds:0.###} s."
            );
        }
        finally
        {
            device.Network.Dispatcher.Read(() => unanswered.Remove(key));
        }
    }

    public void Dispose() =>
        device.Network.Dispatcher.Invoke(() =>
        {
            if (TransportId is { } transport)
                link?.Send(new(SourceId, transport, CastNamespaces.Connection, Switchboard.Close));
            link?.Dispose();
            Closed();
        });

    private static CastMessage Connect(string destination) =>
        new(SourceId, destination, CastNamespaces.Connection, """{"type":"CONNECT"}""");

    private ISenderLink Open()
    {
        if (link is not null)
            return link;
        if (!device.IsReachable)
            throw new CastRequestException($"\"{name}\" cannot reach \"{device.Name}\".");

        link = open(Receive, Closed);

        // Answers are broadcast, so senders that counted from the same number would take each other's.
        lastRequestId = 1_000_000_000 + (link.Number % 1_000 * 1_000_000);
        link.Send(Connect(CastMessage.PlatformId));
        return link;
    }

    private void Receive(CastMessage message)
    {
        var isBroadcast = message.DestinationId == CastMessage.Everyone;
        var sequence = device.Network.Journal.LastSequence;
        received.Enqueue(new(message.Namespace, message.Payload, isBroadcast) { Sequence = sequence });
        if (received.Count > MaxRemembered)
            received.Dequeue();

        var body = CastJson.Parse(message.Payload);
        var isClose = message.Namespace == CastNamespaces.Connection && body.Text("type") == "CLOSE";
        if (isClose && message.SourceId == TransportId)
            LoseSession();
        if (message.Namespace == CastNamespaces.Media && body.Objects("status").FirstOrDefault() is { } status)
            mediaSessionId = (status.Object("extendedStatus") ?? status).Integer("mediaSessionId");
        if (body.Integer("requestId") is { } id && unanswered.TryGetValue((message.Namespace, id), out var reply))
            reply.TrySetResult(body!);
    }

    private void LoseSession()
    {
        TransportId = null;
        var why = $"The session on \"{device.Name}\" ended before it answered \"{name}\".";
        foreach (var (_, reply) in unanswered.Where(request => request.Key.Namespace != CastNamespaces.Receiver))
            reply.TrySetException(new CastRequestException(why));
    }

    private void Closed()
    {
        (link, TransportId) = (null, null);
        var why = $"\"{name}\" lost its link to \"{device.Name}\" before the answer came.";
        foreach (var reply in unanswered.Values)
            reply.TrySetException(new CastRequestException(why));
    }
}
