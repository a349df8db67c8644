namespace CastAcceptance.FakeCast;

/// <summary>A reply that should come again in every run. Its name holds its type, namespace and destination.</summary>
internal sealed record Reply(RecordedReply Source, string Name, JsonNode? Body);

/// <summary>A receiver's replies, without those that depend on how fast the media arrived.</summary>
internal sealed class ReplyDigest
{
    private readonly List<Reply> replies = [];
    private string? lastState;
    private string? lastUrl;

    public ReplyDigest(IEnumerable<RecordedReply> recorded)
    {
        foreach (var reply in recorded)
            Add(reply);
    }

    public IReadOnlyList<Reply> Replies => replies;

    public void Add(RecordedReply reply)
    {
        if (IpcFrame.Parse(reply.IpcMessage) is not { } frame)
        {
            replies.Add(new(reply, "a malformed frame", reply.IpcMessage));
            return;
        }

        var body = CastJson.Parse(frame.Data);
        var destination = frame.SenderId == IpcFrame.Everyone ? "everyone" : frame.SenderId;
        var name = $"{frame.Type ?? "a message"} on {frame.Namespace} to {destination}";
        if (frame is not { Namespace: CastNamespaces.Media, Type: "MEDIA_STATUS" } || body is null)
            replies.Add(new(reply, name, (JsonNode?)body ?? frame.Data));
        else if (Steady(body) is { } status)
            replies.Add(new(reply, status == body ? name : $"an unrequested {name}", status));
    }

    // A player volunteers statuses as it buffers, and as its timers fall. Of those, only a change of state or of media
    // counts.
    private JsonObject? Steady(JsonObject message)
    {
        var status = message.Objects("status").FirstOrDefault() ?? [];
        var isVolunteered = message.Number("requestId") is null or 0;
        if (status.Text("playerState") == "BUFFERING")
        {
            if (isVolunteered)
                return null;
            status["playerState"] = "PLAYING";
        }

        var before = (lastState, lastUrl);
        var state = status.Pick("playerState", "idleReason");
        (lastState, lastUrl) = (state.ToWire(), status.Object("media").Url() ?? lastUrl);
        return !isVolunteered ? message
            : before == (lastState, lastUrl) ? null
            : state.With("media", lastUrl);
    }
}
