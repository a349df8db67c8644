namespace CastAcceptance.FakeCast;

/// <summary>One document's line to the router. Shim/protocol.ts lists what is said on it.</summary>
internal sealed class PageConnection(MediaRouter router, PageIdentity identity, string name, Action<string> sendToPage)
    : IPageLine
{
    internal const int MaxMessageLength = 256 * 1024;

    private readonly Dictionary<double, SessionClient> connections = [];
    private int connectionsMade;

    public PageIdentity Identity => identity;

    public bool IsOpen { get; private set; } = true;

    /// <summary>What casting from the browser's menu would start.</summary>
    public PresentationCall? DefaultRequest { get; private set; }

    public IEnumerable<SessionClient> Clients => connections.Values;

    public CastNetwork Network => router.Network;

    /// <summary>Takes a message from the shim. Nothing that a page sends makes it throw.</summary>
    public void Receive(string json) =>
        Network.Dispatcher.Post(() =>
        {
            if (!IsOpen)
                return;

            if (json.Length > MaxMessageLength)
                Problem($"The page sent a message of {json.Length} characters. The limit is {MaxMessageLength}.");
            else if (CastJson.Parse(json) is not { } call || call.Text("call") is not { } method)
                Problem("The page sent the router something that is not a Presentation API call.");
            else if (method == "send")
                ClientOf(call)?.Receive(call.Text("data"));
            else
                PassFromPage(method, json, null, () => Handle(method, call), () => Refuse(method, call));
        });

    /// <summary>The document has gone: it was reloaded, left or closed.</summary>
    public void Dispose() =>
        Network.Dispatcher.Post(() =>
        {
            IsOpen = false;
            foreach (var client in Clients.ToList())
                client.Session.Abandon(client);
            router.Forget(this);
        });

    public void Note(string text) => Network.Journal.Note(router.Name, text);

    public void Problem(string text) => Network.Journal.Problem(name, text);

    public void PassFromPage(string? type, string payload, string? device, Action deliver, Action refuse) =>
        Network.Faults.Pass(
            new(Boundary.PageToBrowser, name, router.Name, device, null, type, payload),
            deliver,
            refuse
        );

    public void PassToPage(string type, string payload, string? device, Action deliver, Action? refuse = null)
    {
        var hop = new Hop(Boundary.BrowserToPage, router.Name, name, device, Type: type, Payload: payload);
        if (IsOpen)
            Network.Faults.Pass(hop, deliver, refuse);
    }

    /// <summary>Sends the shim an event, by way of the journal and the faults.</summary>
    public void SendEvent(string @event, JsonObject news, string? device = null, Action? then = null) =>
        PassToPage(@event, news.ToWire(), device, () =>
        {
            Deliver(@event, news);
            then?.Invoke();
        });

    /// <summary>Sends the shim an event that has passed already.</summary>
    public void Deliver(string @event, JsonObject news)
    {
        if (IsOpen)
            sendToPage(news.With("event", @event).ToWire());
    }

    public void Reject(double? id, string errorName, string reason)
    {
        if (id is null)
            Note(reason);
        else
            SendEvent("rejected", new JsonObject { ["id"] = id, ["name"] = errorName }.With("message", reason));
    }

    /// <summary>Returns the number by which the shim will know the connection.</summary>
    public int Add(SessionClient client)
    {
        connections[++connectionsMade] = client;
        return connectionsMade;
    }

    public void Remove(int connection) => connections.Remove(connection);

    private SessionClient? ClientOf(JsonObject call) => connections.GetValueOrDefault(call.Number("connection") ?? 0);

    private void Handle(string method, JsonObject call)
    {
        if (!IsOpen)
            return;

        switch (method)
        {
            case "getAvailability" or "start" or "reconnect":
                HandleRequest(method, call);
                break;
            case "defaultRequest":
                // Chrome's menu asks only the tab's main frame, which is what chrome.cast.setPageContext is for.
                DefaultRequest = call.Flag("topFrame") == true ? Read(call) : null;
                break;
            case "close" when ClientOf(call) is { } client:
                client.Session.HangUp(client);
                break;
            case "terminate" when ClientOf(call) is { } client:
                client.Session.StopFromBrowser();
                break;
            case "close" or "terminate":
                break;
            case "insecureContext":
                Note(
                    $"cannot cast from {identity.Origin}: Chrome allows it only on HTTPS or localhost, and in frames of such pages"
                );
                break;
            default:
                Problem($"The router does not support the Presentation API call \"{method}\".");
                break;
        }
    }

    private void HandleRequest(string method, JsonObject call)
    {
        if (Read(call) is not { } request)
        {
            var urls = string.Join(", ", call.Texts("urls").Select(url => url.Split('?', '#')[0]));
            Problem($"The router supports only cast: URLs, but {method}() was called for \"{urls}\".");
            Reject(call.Number("id"), "NotSupportedError", "Only cast: URLs are supported.");
            return;
        }

        if (method == "getAvailability")
            router.Availability.Watch(request);
        else if (method == "reconnect")
            router.Join(request, call.Text("presentationId") ?? "");
        else if (call.Flag("userGesture") == true)
            router.OpenDialog(request);
        else
            request.Reject("InvalidAccessError", "A session can be requested only from a click or a key press.");
    }

    private void Refuse(string method, JsonObject call) =>
        Reject(
            call.Number("id"),
            method == "getAvailability" ? "NotSupportedError" : "UnknownError",
            $"{method}() was refused."
        );

    private PresentationCall? Read(JsonObject call) =>
        call.Texts("urls").Select(CastSource.Parse).OfType<CastSource>().FirstOrDefault() is { } source
            ? new PresentationCall(this, call.Number("id"), source, call.Text("language") ?? "en-US")
            : null;
}
