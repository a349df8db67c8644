namespace CastAcceptance.FakeCast;

/// <summary>Puts a message into one line for people. It leaves URLs out, because they can hold tokens.</summary>
internal static class MessageSummary
{
    private const int MaxDetail = 120;

    public static string Of(string? type, string? payload)
    {
        var detail = CastJson.Parse(payload) is { } body ? Detail(type, body.Object("message") ?? body) : null;
        type ??= "message";
        return Words.OneLine(string.IsNullOrEmpty(detail) ? type : $"{type} ({Words.Cut(detail, MaxDetail)})");
    }

    private static string? Detail(string? type, JsonObject body) =>
        type switch
        {
            "MEDIA_STATUS" => MediaStatus(body.Objects("status").FirstOrDefault()),
            "RECEIVER_STATUS" => body.Object("status").Objects("applications").FirstOrDefault().Text("displayName")
                ?? "no app",
            "LAUNCH" => body.Text("appId"),
            "LOAD" => Load(body),
            "SEEK" => body.Number("currentTime") is { } time ? $"to {Timecode.Format(time)}" : null,
            "SET_VOLUME" => body.Object("volume")?.ToJsonString(),
            "QUEUE_CHANGE" => body.Text("changeType"),
            "v2_message" => body.Text("type") ?? "acknowledged",
            "app_message" => body.Text("namespaceName") ?? "acknowledged",
            "receiver_action" => body.Text("action"),
            "availability" => body.Flag("value") == true ? "a device is available" : "no device is available",
            "rejected" => $"{body.Text("name")}: {body.Text("message")}",
            "error" => body.Text("code"),
            _ => body.Text("reason") ?? body["detailedErrorCode"]?.ToJsonString(),
        };

    private static string Load(JsonObject body)
    {
        var title = body.Object("media").Title() is { } text ? $"\"{text}\" " : "";
        return title
            + (body.Number("currentTime") is { } time ? $"from {Timecode.Format(time)}" : "with no start time");
    }

    private static string? MediaStatus(JsonObject? status)
    {
        if (status is null)
            return "no media";
        if (status.Object("extendedStatus") is not null)
            return "LOADING";

        var state = status.Text("playerState");
        if (state == "IDLE")
            return status.Text("idleReason") is { } reason ? $"IDLE, {reason}" : state;
        return $"{state} at {Timecode.Format(status.Number("currentTime") ?? 0)}";
    }
}
