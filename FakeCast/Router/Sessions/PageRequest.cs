namespace CastAcceptance.FakeCast;

/// <summary>Turns one envelope from a page into a Cast V2 message, and answers it.</summary>
internal sealed class PageRequest(SessionClient client, JsonObject envelope, double? number)
{
    private BrowserSession Session => client.Session;

    public void Forward()
    {
        RemoveNulls(envelope);
        var type = envelope.Text("type");
        var message = envelope.Object("message");
        var sessionId = type == "leave_session" ? envelope.Text("message") : message.Text("sessionId");
        if (type == "client_connect")
            return;

        if (type is not ("v2_message" or "app_message" or "leave_session"))
            client.Page.Problem($"The router does not support the envelope \"{type}\".");
        else if (envelope.Text("clientId") != client.Id || sessionId != Session.App.SessionId)
            client.Page.Note($"ignored a {type} that names another client or session");
        else if (type == "v2_message")
            ForwardCastRequest(message!);
        else if (type == "app_message")
            ForwardAppMessage(message!);
        else
            Leave();
    }

    private void ForwardCastRequest(JsonObject request)
    {
        switch (request.Text("type"))
        {
            case "STOP":
                ForwardToPlatform(request);
                break;
            case "SET_VOLUME":
                request.Remove("sessionId");
                ForwardToPlatform(request);
                break;
            case var type when MediaTypeOf(type) is { } mediaType:
                var requestId = Session.SendMediaRequest(client.Id, request.With("type", mediaType));
                if (number is { } awaited)
                    client.Requests.AwaitMediaReply(awaited, requestId);
                break;
            case var type:
                client.Page.Problem($"The router does not support the Cast request \"{type}\".");
                break;
        }
    }

    private void ForwardToPlatform(JsonObject request) =>
        Session.Sink.Channel.Request(request, Sink.RequestTimeout, answer =>
        {
            if (answer is null)
                client.Fail(number, "internal_error", "unknown error");
            else
                client.Send("v2_message", null, number);
        });

    private void ForwardAppMessage(JsonObject request)
    {
        if (request.Text("namespaceName") is not { } @namespace || !Session.App.Speaks(@namespace))
            client.Fail(number, "invalid_parameter", $"Invalid namespace: {request.Text("namespaceName")}");
        else if ((request.Text("message") ?? request.Object("message")?.ToWire()) is not { } payload)
            client.Page.Note("ignored a message that is neither a string nor an object");
        else if (Session.SendToApp(client.Id, @namespace, payload))
            client.Send("app_message", null, number);
    }

    private void Leave()
    {
        client.Send("leave_session", null, number);
        Session.Leave(client);
    }

    // The SDK renames three media requests, because the platform has requests of the same names.
    private static string? MediaTypeOf(string? type) =>
        type switch
        {
            "STOP_MEDIA" => "STOP",
            "MEDIA_SET_VOLUME" => "SET_VOLUME",
            "MEDIA_GET_STATUS" => "GET_STATUS",
            "LOAD" or "PLAY" or "PAUSE" or "SEEK" or "EDIT_TRACKS_INFO" or "PRECACHE" or "QUEUE_NEXT" or "QUEUE_PREV" =>
                type,
            "QUEUE_LOAD" or "QUEUE_INSERT" or "QUEUE_UPDATE" or "QUEUE_REMOVE" or "QUEUE_REORDER" => type,
            _ => null,
        };

    private static void RemoveNulls(JsonNode? node)
    {
        var fields = node as JsonObject ?? [];
        foreach (var (name, _) in fields.Where(field => field.Value is null).ToList())
            fields.Remove(name);
        foreach (var child in node as JsonArray ?? fields.Select(field => field.Value))
            RemoveNulls(child);
    }
}
