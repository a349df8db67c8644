namespace CastAcceptance.FakeCast;

/// <summary>The errors with which a device turns requests down.</summary>
internal static class Refusal
{
    /// <summary>The answer to a request that a fault refuses, or null if its namespace has no way to say no.</summary>
    public static string? Of(CastMessage message)
    {
        var request = CastJson.Parse(message.Payload);
        var id = request?["requestId"];
        return (message.Namespace, request.Text("type")) switch
        {
            (CastNamespaces.Connection, "CONNECT") => Switchboard.Close,
            (CastNamespaces.Receiver, "LAUNCH") => Error("LAUNCH_ERROR", id, "SYSTEM_ERROR").ToWire(),
            (CastNamespaces.Receiver or CastNamespaces.Multizone, _) => InvalidRequest(id, "INVALID_COMMAND").ToWire(),
            (CastNamespaces.Media, "LOAD" or "QUEUE_LOAD") => Error("LOAD_FAILED", id).ToWire(),
            (CastNamespaces.Media, _) => InvalidRequest(id, "APP_ERROR").ToWire(),
            _ => null,
        };
    }

    public static JsonObject InvalidRequest(JsonNode? requestId, string reason) =>
        Error("INVALID_REQUEST", requestId, reason);

    public static JsonObject Error(string type, JsonNode? requestId, string? reason = null) =>
        CastJson.Message(type).With("requestId", requestId?.DeepClone()).With("reason", reason);
}
