namespace CastAcceptance.FakeCast;

/// <summary>
/// Another sender in the house. Its messages pass through the journal and the faults like any other's. Each request
/// finishes when the device has answered, and throws <see cref="CastRequestException"/> if the answer is an error or
/// does not come.
/// </summary>
public sealed class FakePhone : IDisposable
{
    private readonly FakeChromecast device;
    private readonly string name;
    private readonly RequestClient client;

    /// <summary>Makes a phone that has not yet joined an app.</summary>
    /// <param name="name">Its name in the journal.</param>
    public FakePhone(FakeChromecast device, string name = "phone")
        : this(device, name, (receive, closed) => device.Connect(name, receive, closed)) { }

    internal FakePhone(FakeChromecast device, string name, OpenLink open) =>
        (this.device, this.name, client) = (device, name, new(device, name, open));

    /// <summary>How long it waits for an answer, in real time. The default is 30 seconds.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(30);

    /// <summary>Whether it is connected to a running app.</summary>
    public bool IsJoined => device.Network.Dispatcher.Read(() => client.TransportId is not null);

    /// <summary>The last 10,000 messages that it received, oldest first.</summary>
    public IReadOnlyList<PhoneMessage> Received => client.Received;

    /// <summary>Joins whatever app is running.</summary>
    public Task JoinAsync() => EnterAsync(new() { ["type"] = "GET_STATUS" });

    /// <summary>Launches an app, unless it runs already, and joins it.</summary>
    public Task LaunchAsync(string appId = FakeChromecast.DefaultMediaReceiverAppId) =>
        EnterAsync(new() { ["type"] = "LAUNCH", ["appId"] = appId });

    /// <summary>Loads one item in place of whatever plays.</summary>
    public Task LoadAsync(CastMedia media) => CommandAsync("LOAD", media.ToLoad());

    /// <summary>Loads a queue in place of whatever plays.</summary>
    public Task LoadQueueAsync(IEnumerable<CastMedia> items, RepeatMode repeatMode = RepeatMode.Off, int startIndex = 0)
    {
        var request = Items(items).With("type", "QUEUE_LOAD").With("repeatMode", repeatMode.ToWire());
        return ExpectAsync(CastNamespaces.Media, request.With("startIndex", startIndex));
    }

    /// <summary>Adds an item to the queue, before another or at the end.</summary>
    public Task InsertAsync(CastMedia media, int? beforeItemId = null) =>
        CommandAsync("QUEUE_INSERT", Items([media]).With("insertBefore", beforeItemId));

    /// <summary>Takes items out of the queue. As on a real device, no answer comes if none of them is there.</summary>
    public Task RemoveAsync(params int[] itemIds) => CommandAsync("QUEUE_REMOVE", Ids(itemIds));

    /// <summary>Moves an item before another, or to the end.</summary>
    public Task MoveAsync(int itemId, int? beforeItemId = null) =>
        CommandAsync("QUEUE_REORDER", Ids(itemId).With("insertBefore", beforeItemId));

    /// <summary>Plays another item of the queue.</summary>
    public Task JumpToAsync(int itemId) => CommandAsync("QUEUE_UPDATE", new() { ["currentItemId"] = itemId });

    /// <summary>Plays.</summary>
    public Task PlayAsync() => CommandAsync("PLAY");

    /// <summary>Pauses.</summary>
    public Task PauseAsync() => CommandAsync("PAUSE");

    /// <summary>Goes to a position.</summary>
    public Task SeekAsync(TimeSpan position) => CommandAsync("SEEK", new() { ["currentTime"] = position.TotalSeconds });

    /// <summary>Stops the media, and leaves the app running.</summary>
    public Task StopAsync() => CommandAsync("STOP");

    /// <summary>Sets the device's volume, from 0 to 1.</summary>
    public Task SetVolumeAsync(double level) =>
        ExpectAsync(
            CastNamespaces.Receiver,
            CastJson.Message("SET_VOLUME").With("volume", new JsonObject { ["level"] = level })
        );

    /// <summary>Stops the app, which ends the session for every sender.</summary>
    public Task StopAppAsync() => ExpectAsync(CastNamespaces.Receiver, new() { ["type"] = "STOP" });

    /// <summary>Sends any media request about the current media session, and returns the answer.</summary>
    /// <param name="type">Such as <c>QUEUE_SHUFFLE</c>.</param>
    /// <param name="fields">The rest of the request.</param>
    public Task<JsonObject> CommandAsync(string type, JsonObject? fields = null) =>
        ExpectAsync(CastNamespaces.Media, client.WithMediaSession((fields?.Copy() ?? []).With("type", type)));

    /// <summary>Sends a request, with a new <c>requestId</c> if it has none, and returns the answer even if that is an error.</summary>
    public Task<JsonObject> RequestAsync(string @namespace, JsonObject request) =>
        client.RequestAsync(@namespace, request.Copy(), Timeout);

    /// <summary>Sends any text, and waits for nothing. Answers appear in <see cref="Received"/>.</summary>
    /// <exception cref="InvalidOperationException">The namespace is an app's, and the phone has joined
    /// none.</exception>
    public void Send(string @namespace, string message) => client.Send(@namespace, message);

    /// <summary>Leaves, and lets the device play on. The phone can join again.</summary>
    public void Leave() => client.Dispose();

    /// <summary>Leaves.</summary>
    public void Dispose() => Leave();

    /// <summary>Sends a request with the ids that it lacks, and returns its <c>requestId</c> without waiting.</summary>
    internal int Post(string @namespace, JsonObject request) =>
        client.Post(@namespace, @namespace == CastNamespaces.Media ? client.WithMediaSession(request) : request);

    private static JsonObject Items(IEnumerable<CastMedia> items) =>
        new() { ["items"] = items.Select(item => item.ToQueueItem()).ToJson() };

    private static JsonObject Ids(params int[] itemIds) => new() { ["itemIds"] = itemIds.ToJson() };

    private async Task EnterAsync(JsonObject request)
    {
        var reply = await ExpectAsync(CastNamespaces.Receiver, request).ConfigureAwait(false);
        var apps = reply.Object("status").Objects("applications");
        var app = apps.FirstOrDefault(app => app.Flag("isIdleScreen") != true);
        if (app.Text("transportId") is not { } transportId)
            throw new CastRequestException($"\"{device.Name}\" runs no app that \"{name}\" could join.", reply);
        client.Join(transportId);
        if (app.Objects("namespaces").Any(listed => listed.Text("name") == CastNamespaces.Media))
            await CommandAsync("GET_STATUS").ConfigureAwait(false);
    }

    private async Task<JsonObject> ExpectAsync(string @namespace, JsonObject request)
    {
        var reply = await client.RequestAsync(@namespace, request, Timeout).ConfigureAwait(false);
        var type = reply.Text("type");
        if (!PhoneMessage.Refusals.Contains(type))
            return reply;

        var why = type == "LOAD_FAILED" && device.State.LastLoadFailure is { } failure ? $": {failure}" : ".";
        var answer = MessageSummary.Of(type, reply.ToWire());
        throw new CastRequestException($"\"{device.Name}\" answered {request.Text("type")} with {answer}{why}", reply);
    }
}
