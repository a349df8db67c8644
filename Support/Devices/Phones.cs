namespace CastAcceptance.Support;

/// <summary>The other senders of a scenario.</summary>
internal sealed class Phones(DeviceList devices, Waiter waiter) : IDisposable
{
    private FakePhone? current;

    /// <summary>"The phone": the one that came last.</summary>
    public FakePhone Current =>
        current
        ?? throw new InvalidOperationException(
            "No phone has joined yet. Begin with: When a phone joins the Chromecast"
        );

    public FakePhone Add(FakeChromecast device) => current = new(device);

    /// <summary>Ten minutes of something that only the phone knows.</summary>
    public CastMedia Media(string title)
    {
        var url = $"https://phone.test/{Uri.EscapeDataString(title)}.mp4";
        devices.Network.Media.Declare(url, TimeSpan.FromMinutes(10));
        return new(url, title) { ContentType = "video/mp4" };
    }

    public Task DequeueAsync(string title)
    {
        var queue = devices.Default.State.Queue;
        var item = queue.FirstOrDefault(each => each.Title == title)
            ?? throw new InvalidOperationException(
                $"\"{title}\" is not in the queue, which holds {Words.List(queue.Select(each => each.Title))}."
            );
        return Current.RemoveAsync(item.ItemId);
    }

    /// <summary>Joins over a real TLS socket, as an Android or iOS app does, and pauses.</summary>
    public async Task PauseThroughPortAsync(FakeChromecast device)
    {
        if (device.State.MediaSessionId is null)
            throw new InvalidOperationException($"\"{device.Name}\" has no media to pause.");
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

    /// <summary>Changes the device's volume, or the stream's, from a phone that leaves again.</summary>
    public async Task SetVolumeAsync(FakeChromecast device, JsonObject volume, bool ofStream)
    {
        using var phone = new FakePhone(device) { Timeout = waiter.ActionLimit };
        if (ofStream)
            await phone.JoinAsync();

        // A scenario may be holding back the answer.
        phone.Post(
            ofStream ? CastNamespaces.Media : CastNamespaces.Receiver,
            new() { ["type"] = "SET_VOLUME", ["volume"] = volume }
        );
        await waiter.SettleAsync();
    }

    public void Dispose() => current?.Dispose();
}
