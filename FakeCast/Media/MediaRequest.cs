namespace CastAcceptance.FakeCast;

/// <summary>A request on the media namespace, and the way to answer its sender alone.</summary>
internal sealed record MediaRequest(JsonObject Body, Action<JsonObject> Reply)
{
    public string? Type => Body.Text("type");

    public JsonNode? Id => Body["requestId"];

    public bool IsLoad => Type is "LOAD" or "QUEUE_LOAD";

    public void Reject(string reason = "INVALID_PARAMS") => Reply(Refusal.InvalidRequest(Id, reason));
}
