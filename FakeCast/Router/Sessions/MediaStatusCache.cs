namespace CastAcceptance.FakeCast;

/// <summary>Rewrites a session's MEDIA_STATUS messages for pages, and keeps the last for those that join.</summary>
internal sealed class MediaStatusCache(string sessionId)
{
    private static readonly (int Bit, string Name)[] Commands =
    [
        (1, "pause"),
        (2, "seek"),
        (4, "stream_volume"),
        (8, "stream_mute"),
        (64, "queue_next"),
        (128, "queue_prev"),
    ];

    /// <summary>Null until there has been a status.</summary>
    public JsonArray? Last { get; private set; }

    /// <summary>Changes the message in place.</summary>
    public void Translate(JsonObject message)
    {
        message["sessionId"] = sessionId;
        foreach (var status in message.Objects("status"))
        {
            status["sessionId"] = sessionId;

            // Every field that a status lacks keeps its last value, an idleReason too.
            var earlier = Last?.OfType<JsonObject>().FirstOrDefault(each => IsSameMedia(each, status));
            foreach (var (name, value) in earlier ?? [])
                status.TryAdd(name, value?.DeepClone());
            if (status.Number("supportedMediaCommands") is { } bits)
                status["supportedMediaCommands"] = NamesOf((long)bits).ToJson();
        }

        Last = message.Array("status")?.Copy() ?? Last;
    }

    private static bool IsSameMedia(JsonObject one, JsonObject other) =>
        one.Number("mediaSessionId") == other.Number("mediaSessionId");

    private static IEnumerable<string> NamesOf(long bits) =>
        Commands.Where(command => (bits & command.Bit) != 0).Select(command => command.Name);
}
