namespace CastAcceptance.FakeCast;

/// <summary>One message between a device's platform and a receiver page. On the way out, the sender id is the destination.</summary>
internal sealed record IpcFrame(string Namespace, string SenderId, string Data)
{
    public const int UsualPort = 8008;
    public const string Path = "/v2/ipc";
    public const string SystemNamespace = CastNamespaces.Google + "system";
    public const string SystemSender = "SystemSender";
    public const string Everyone = "*:*";

    public string? Type => CastJson.TypeOf(Data);

    public static IpcFrame System(JsonObject data) => new(SystemNamespace, SystemSender, data.ToWire());

    public static IpcFrame? Parse(string text) =>
        CastJson.Parse(text) is { } frame
        && (frame.Text("namespace"), frame.Text("senderId"), frame.Text("data"))
            is ({ } @namespace, { } senderId, { } data)
            ? new(@namespace, senderId, data)
            : null;

    public string ToWire() =>
        new JsonObject
        {
            ["data"] = Data,
            ["namespace"] = Namespace,
            ["senderId"] = SenderId,
        }.ToWire();
}
