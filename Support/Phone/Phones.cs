namespace CastAcceptance.Support;

/// <summary>The other senders of a scenario.</summary>
internal sealed class Phones(DeviceList devices, PlayerUnderTest player, LatestAction action, Waiter waiter)
    : IDisposable
{
    private FakePhone? current;

    /// <summary>"The phone": the one that came last.</summary>
    public FakePhone Current =>
        current
        ?? throw new WrongStepException("No phone has joined yet. Begin with: When a phone joins the Chromecast");

    public FakePhone Add(FakeChromecast device) => current = new(device);

    /// <summary>Ten minutes of something that only the phone knows.</summary>
    public CastMedia Media(string title)
    {
        if (player.Abilities.HasReceiver)
            throw waiter.Skip("A phone of ours knows no programme that your own receiver must play.");
        var url = PhoneClips.UrlOf($"{title}.mp4");
        devices.Network.Media.Declare(url, TimeSpan.FromMinutes(10));
        return new(url, title) { ContentType = "video/mp4" };
    }

    /// <summary>The phones of a service with its own protocol speak that, and ours cannot.</summary>
    public Task PauseAsync() =>
        devices.Default is { Hosted: { } hosted } tv && !tv.Loads.Any()
            ? hosted.PressAsync(RemoteKey.Pause)
            : Current.PauseAsync();

    public Task DequeueAsync(string title)
    {
        var queue = devices.Default.State.Queue;
        var item = queue.FirstOrDefault(each => each.Title == title)
            ?? throw new ActionRefusedException(
                $"\"{title}\" is not in the queue, which holds {Words.List(queue.Select(each => each.Title))}."
            );
        return Current.RemoveAsync(item.ItemId);
    }

    /// <summary>Joins over a real TLS socket, as an Android or iOS app does, and pauses.</summary>
    public async Task PauseThroughPortAsync(FakeChromecast device)
    {
        if (device.State.MediaSessionId is null)
            throw new ActionRefusedException($"\"{device.Name}\" has no media to pause.");
        using var patience = new CancellationTokenSource(waiter.ActionLimit);
        using var port = CastPort.Open(device);
        await using var socket = await Castv2Client.ConnectAsync(port.EndPoint, patience.Token);
        using var sender = new FakePhone(device, "native sender", (receive, closed) =>
            new SocketLink(socket, device.Network.Dispatcher, receive, closed)
        )
        {
            Timeout = waiter.ActionLimit,
        };
        await sender.JoinAsync();
        await sender.PauseAsync();
    }

    /// <summary>Changes whichever volume the page controls, the device's or the stream's, from a phone that leaves again.</summary>
    public async Task SetVolumeAsync(FakeChromecast device, double? level = null, bool? muted = null)
    {
        var volume = new JsonObject().With("level", level).With("muted", muted);
        var ofStream = player.Abilities.UsesStreamVolume;
        if (ofStream && HostedPlayer.On(device) is { } hosted)
        {
            await hosted.PressAsync(RemoteKey.Volume(level, muted));
            return;
        }
        using var phone = new FakePhone(device) { Timeout = waiter.ActionLimit };
        if (ofStream)
            await phone.JoinAsync();

        // A scenario may be holding back the answer.
        var channel = ofStream ? CastNamespaces.Media : CastNamespaces.Receiver;
        phone.Post(channel, new() { ["type"] = "SET_VOLUME", ["volume"] = volume });
        await waiter.SettleAsync();
    }

    public void Dispose() => current?.Dispose();

    /// <summary>A media request gets the ids that it lacks. Anything else goes as it is.</summary>
    public void Send(string channel, string text)
    {
        if (channel == CastNamespaces.Media && CastJson.Parse(text) is { } request)
            Current.Post(channel, request);
        else
            Current.Send(channel, text);
    }

    /// <summary>Looks at what has come since the latest action began. An object may have more fields than are asked for.</summary>
    public Task ShouldGetAsync(string channel, string expected)
    {
        var wanted = CastJson.Parse(expected);
        bool IsNew(PhoneMessage message) => message.Namespace == channel && message.Sequence > action.Sequence;
        bool IsIt(string text) => wanted is null ? text.Contains(expected) : Includes(CastJson.Parse(text), wanted);
        return waiter.CheckAsync(
            new Expectation<string[]>($"The phone got no such message on {channel}", wanted?.ToWire() ?? expected)
            {
                Look = () => Task.FromResult(Current.Received.Where(IsNew).Select(message => message.Text).ToArray()),
                Holds = texts => texts.Any(IsIt),
                Describe = texts => Words.Lines(texts.TakeLast(3)),
            }
        );
    }

    private static bool Includes(JsonNode? got, JsonNode? wanted) =>
        (got, wanted) switch
        {
            (JsonObject all, JsonObject some) => some.All(field => Includes(all[field.Key], field.Value)),
            (JsonArray all, JsonArray some) => all.Count == some.Count
                && all.Zip(some).All(pair => Includes(pair.First, pair.Second)),
            _ => JsonNode.DeepEquals(got, wanted),
        };
}
