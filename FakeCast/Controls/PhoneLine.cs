using System.Text.Json.Nodes;

namespace CastAcceptance.FakeCast;

/// <summary>A phone's link to its device: it pairs requests with replies, and remembers the ids that requests need.</summary>
internal sealed class PhoneLine(FakeChromecast device, string name) : IDisposable
{
    public const int MaxRemembered = 10_000;
    private const string SourceId = "sender-0";

    private readonly Dictionary<(string Namespace, int Id), TaskCompletionSource<JsonObject>> unanswered = [];
    private readonly Queue<PhoneMessage> received = new();
    private CastLink? link;
    private int lastRequestId;

    public string? TransportId { get; private set; }

    public int? MediaSessionId { get; private set; }

    public IReadOnlyList<PhoneMessage> Received => device.Network.Read(received.ToArray);

    public void Join(string transportId) => device.Network.Invoke(() =>
    {
        (TransportId, MediaSessionId) = (transportId, null);
        Open().Send(Connect(transportId));
    });

    public void Send(string @namespace, string text) => device.Network.Invoke(() =>
    {
        var destination = @namespace is CastNamespaces.Receiver or CastNamespaces.Multizone or CastNamespaces.Heartbeat
            ? CastMessage.PlatformId
            : TransportId ?? throw new InvalidOperationException($"\"{name}\" is not in a session on \"{device.Name}\". Join or launch one first.");
        Open().Send(new(SourceId, destination, @namespace, text));
    });

    public async Task<JsonObject> RequestAsync(string @namespace, JsonObject request, TimeSpan timeout)
    {
        var reply = new TaskCompletionSource<JsonObject>(TaskCreationOptions.RunContinuationsAsynchronously);
        var key = (@namespace, Id: 0);
        try
        {
            device.Network.Invoke(() =>
            {
                Open();
                key.Id = request.Integer("requestId") ?? ++lastRequestId;
                unanswered[key] = reply;
                Send(@namespace, request.With("requestId", key.Id).ToWire());
            });
            return await reply.Task.WaitAsync(timeout).ConfigureAwait(false);
        }
        catch (TimeoutException)
        {
            throw new CastRequestException($"\"{device.Name}\" did not answer {request.Text("type")} from \"{name}\" within {timeout.TotalSeconds:0.###} s.");
        }
        finally
        {
            device.Network.Read(() => unanswered.Remove(key));
        }
    }

    public void Dispose() => device.Network.Invoke(() =>
    {
        if (TransportId is { } transport)
            link?.Send(new(SourceId, transport, CastNamespaces.Connection, Switchboard.Close));
        link?.Dispose();
        Closed();
    });

    private static CastMessage Connect(string destination) => new(SourceId, destination, CastNamespaces.Connection, """{"type":"CONNECT"}""");

    private CastLink Open()
    {
        if (link is not null)
            return link;
        if (!device.IsReachable)
            throw new CastRequestException($"\"{name}\" cannot reach \"{device.Name}\".");

        link = device.Connect(name, Receive, Closed);

        // Answers are broadcast, so senders that counted from the same number would take each other's.
        lastRequestId = 1_000_000_000 + (link.Number % 1_000 * 1_000_000);
        link.Send(Connect(CastMessage.PlatformId));
        return link;
    }

    private void Receive(CastMessage message)
    {
        received.Enqueue(new(message.Namespace, message.Payload, message.DestinationId == CastMessage.Everyone) { Sequence = device.Network.Journal.LastSequence });
        if (received.Count > MaxRemembered)
            received.Dequeue();

        var body = Wire.Parse(message.Payload);
        if (message.Namespace == CastNamespaces.Connection && body.Text("type") == "CLOSE" && message.SourceId == TransportId)
            LoseSession();
        if (message.Namespace == CastNamespaces.Media && body.Objects("status").FirstOrDefault() is { } status)
            MediaSessionId = (status.Object("extendedStatus") ?? status).Integer("mediaSessionId");
        if (body.Integer("requestId") is { } id && unanswered.TryGetValue((message.Namespace, id), out var reply))
            reply.TrySetResult(body!);
    }

    private void LoseSession()
    {
        TransportId = null;
        foreach (var (_, reply) in unanswered.Where(request => request.Key.Namespace != CastNamespaces.Receiver))
            reply.TrySetException(new CastRequestException($"The session on \"{device.Name}\" ended before it answered \"{name}\"."));
    }

    private void Closed()
    {
        (link, TransportId) = (null, null);
        foreach (var reply in unanswered.Values)
            reply.TrySetException(new CastRequestException($"\"{name}\" lost its link to \"{device.Name}\" before the answer came."));
    }
}
