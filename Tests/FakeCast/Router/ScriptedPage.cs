using CastAcceptance.FakeCast;

namespace CastAcceptance.Tests;

/// <summary>Plays the shim's part, and an SDK's, against a router.</summary>
internal sealed class ScriptedPage
{
    public const string Film = "https://media.test/film.mp4";

    private readonly List<string> heard = [];
    private readonly Dictionary<double, bool> connectionIsOpen = [];
    private double connection;
    private int calls;

    public ScriptedPage(MediaRouter router, PageIdentity identity) => Connection = router.OpenPage(identity, Receive);

    public PageConnection Connection { get; }

    public string ClientId { get; } = Guid.NewGuid().ToString("N");

    public string AppId { get; init; } = FakeChromecast.DefaultMediaReceiverAppId;

    public string Policy { get; init; } = "tab_and_origin_scoped";

    public string Query { get; set; } = "";

    public List<JsonObject> Envelopes { get; } = [];

    /// <summary>What a browser would never have done, such as writing to a connection that has ended.</summary>
    public List<string> Violations { get; } = [];

    public bool? IsAvailable { get; private set; }

    public bool IsConnected => connectionIsOpen.GetValueOrDefault(connection);

    /// <summary>How many <c>start</c> and <c>reconnect</c> calls are still unsettled.</summary>
    public int Unsettled { get; private set; }

    public string? SessionId =>
        Envelopes.FindLast(envelope => envelope.Text("type") == "new_session").Object("message").Text("sessionId");

    private string[] Urls => [$"cast:{AppId}?clientId={ClientId}&autoJoinPolicy={Policy}&{Query}"];

    /// <summary>What has arrived since the last call, in a word or two each. An answer ends in its number.</summary>
    public string[] TakeHeard()
    {
        string[] taken = [.. heard];
        heard.Clear();
        return taken;
    }

    public JsonObject Last(string type) => Envelopes.Last(envelope => envelope.Text("type") == type).Object("message")!;

    public void Call(object call) => Connection.Receive(JsonSerializer.Serialize(call));

    public void Watch() =>
        Call(
            new
            {
                call = "getAvailability",
                id = ++calls,
                urls = Urls,
            }
        );

    public void SetDefaultRequest(bool topFrame = true) =>
        Call(
            new
            {
                call = "defaultRequest",
                urls = Urls,
                topFrame,
            }
        );

    public void Start(bool userGesture = true) =>
        Ask(
            new
            {
                call = "start",
                id = ++calls,
                urls = Urls,
                language = "sv-SE",
                userGesture,
            }
        );

    public void Join(string presentationId = "auto-join") =>
        Ask(
            new
            {
                call = "reconnect",
                id = ++calls,
                urls = Urls,
                presentationId,
            }
        );

    public void EndConnection(string call) => Call(new { call, connection });

    public void SendText(string? data) =>
        Call(
            new
            {
                call = "send",
                connection,
                data,
            }
        );

    public void Send(string type, object? message, int timeoutMillis = 0) =>
        SendText(
            JsonSerializer.Serialize(
                new
                {
                    type,
                    message,
                    sequenceNumber = 7,
                    timeoutMillis,
                    clientId = ClientId,
                }
            )
        );

    public void Request(string type, object? fields = null, int timeoutMillis = 0)
    {
        var request = JsonSerializer.SerializeToNode(fields ?? new { })!.AsObject();
        Send("v2_message", request.With("type", type).With("sessionId", SessionId), timeoutMillis);
    }

    /// <summary>Loads the film, and returns its media session id.</summary>
    public double Load()
    {
        Request("LOAD", new { media = new { contentId = Film, contentType = "video/mp4" } });
        heard.Clear();
        return Last("v2_message").Objects("status").Single().Number("mediaSessionId")!.Value;
    }

    public void Leave() => Send("leave_session", SessionId);

    private void Ask(object call)
    {
        Unsettled++;
        Call(call);
    }

    private void Receive(string json)
    {
        var news = CastJson.Parse(json)!;
        var number = news.Number("connection") ?? 0;
        var @event = news.Text("event")!;
        if (@event is "connection" or "rejected" && news["id"] is not null)
            Unsettled--;

        // Chrome also tells a closed connection that its session has ended.
        if (@event is "message" or "close" && !connectionIsOpen.GetValueOrDefault(number))
            Violations.Add(json);
        if (@event is "connection" or "close" or "terminate")
            connectionIsOpen[number] = @event == "connection";
        if (@event == "connection")
            connection = number;
        if (@event == "availability")
            IsAvailable = news.Flag("value");
        heard.Add(
            @event switch
            {
                "availability" => IsAvailable == true ? "available" : "unavailable",
                "rejected" => news.Text("name")!,
                "close" => $"close {news.Text("reason")}",
                "message" => Read(CastJson.Parse(news.Text("data"))!),
                _ => @event,
            }
        );
    }

    private string Read(JsonObject envelope)
    {
        Envelopes.Add(envelope);
        if (envelope.Text("clientId") != ClientId)
            Violations.Add(envelope.ToWire());
        var message = envelope.Object("message");
        var name = message.Text("type") ?? message.Text("action") ?? message.Text("code") ?? envelope.Text("type")!;
        return envelope["sequenceNumber"] is { } number ? $"{name} #{number}" : name;
    }
}
