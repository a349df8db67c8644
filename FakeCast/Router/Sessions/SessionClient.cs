namespace CastAcceptance.FakeCast;

/// <summary>One presentation connection: the envelopes between one page and one session.</summary>
internal sealed class SessionClient
{
    private readonly PresentationCall call;
    private readonly int connection;

    public SessionClient(BrowserSession session, PresentationCall call)
    {
        this.call = call;
        Session = session;
        Requests = new PendingRequests(call.Page.Network.Clock);
        connection = call.Page.Add(this);
    }

    public BrowserSession Session { get; }

    public PendingRequests Requests { get; }

    public PageConnection Page => call.Page;

    public CastSource Source => call.Source;

    public string Id => Source.ClientId;

    /// <summary>Whether the page has had <c>new_session</c>. News before that would be about nothing that it knows.</summary>
    public bool IsGreeted { get; private set; }

    private bool IsAttached { get; set; } = true;

    private string DeviceName => Session.Sink.Device.Name;

    public void Open(string presentationId, Action then)
    {
        var news = new JsonObject
        {
            ["id"] = call.Id,
            ["presentationId"] = presentationId,
            ["url"] = Source.Url,
        };
        SendEvent("connection", news, () =>
        {
            if (IsAttached)
                then();
            else
                EndUngreeted();
        });
    }

    // A fault may keep this back, so the session is described again when it is delivered.
    public void Greet(Action then) =>
        Page.PassToPage(
            "new_session",
            Envelope("new_session", Session.Describe()),
            DeviceName,
            deliver: () =>
            {
                IsGreeted = IsAttached;
                if (!IsAttached)
                    return;
                Deliver(Envelope("new_session", Session.Describe()));
                then();
            },
            refuse: () => Session.Close(this, "error")
        );

    public void SendEvent(string @event, JsonObject news, Action? then = null)
    {
        // The SDK takes no notice when a session that it never got is terminated, and would wait for ever.
        if (@event == "terminate" && !IsGreeted)
            EndUngreeted();
        else
            Page.SendEvent(@event, news.With("connection", connection), DeviceName, then);
    }

    public void Send(string type, JsonObject? message, double? number = null)
    {
        var envelope = Envelope(type, message, number);
        Page.PassToPage(type, envelope, DeviceName, () =>
        {
            if (number is { } answered)
                Requests.Settle(answered);
            Deliver(envelope);
        });
    }

    public void Fail(double? number, string code, string? description = null)
    {
        var error = new JsonObject
        {
            ["code"] = code,
            ["description"] = description,
            ["details"] = null,
        };
        Send("error", error, number);
    }

    public void Receive(string? text)
    {
        if (CastJson.Parse(text) is not { } envelope)
        {
            Page.Problem("The page sent a presentation message that is not a JSON object, nested at most 64 deep.");
            return;
        }

        var number = envelope.Number("sequenceNumber") is >= 0 and var given ? given : (double?)null;
        if (Requests.IsFull)
        {
            Fail(number, "channel_error", $"{PendingRequests.Limit} requests are still unanswered");
            return;
        }

        if (number is { } awaited)
            Requests.Start(awaited, envelope.Number("timeoutMillis"), () => Fail(number, "timeout"));
        Page.PassFromPage(
            envelope.Text("type"),
            text!,
            DeviceName,
            deliver: () =>
            {
                if (IsAttached)
                    new PageRequest(this, envelope, number).Forward();
            },
            refuse: () => Fail(number, "channel_error", "The message was refused")
        );
    }

    public void Detach()
    {
        IsAttached = false;
        Requests.Clear();
        Page.Remove(connection);
    }

    private void EndUngreeted() => SendEvent("close", new() { ["reason"] = "error" });

    private void Deliver(string envelope) =>
        Page.Deliver("message", new() { ["connection"] = connection, ["data"] = envelope });

    private string Envelope(string type, JsonObject? message, double? number = null) =>
        new JsonObject { ["type"] = type, ["message"] = message }
            .With("timeoutMillis", 0)
            .With("clientId", Id)
            .With("sequenceNumber", number)
            .ToWire();
}
