namespace CastAcceptance.Tool;

/// <summary>Tells a TV page of every device, and of new journal entries, after each change. Web/Tv/feed.ts is the other end.</summary>
internal sealed class TvFeed(ServedNetwork network, TextSocket socket)
{
    private const int CharactersAtOnce = 200_000;
    private const int MaxQueueItems = 50;
    private static readonly TimeSpan ShortestGap = TimeSpan.FromMilliseconds(40);

    private long lastSequence;
    private long changes = 1;

    public static async Task ServeAsync(HttpContext context, ServedNetwork network)
    {
        using var socket = await TextSocket.AcceptAsync(context, network.Closed);
        using var gone = new CancellationTokenSource();
        var sending = new TvFeed(network, socket).SendChangesAsync(gone.Token);
        await socket.RunAsync(_ => { });
        await gone.CancelAsync();
        await sending.IgnoringFailure();
    }

    private static DeviceView Shorten(DeviceView device)
    {
        var (queue, current) = (device.State.Queue, device.State.CurrentItem);
        var skipped = queue.Count <= MaxQueueItems ? 0 : queue.TakeWhile(item => item != current).Count();
        return device with { State = device.State with { Queue = [.. queue.Skip(skipped).Take(MaxQueueItems)] } };
    }

    private async Task SendChangesAsync(CancellationToken gone)
    {
        void Count() => Interlocked.Increment(ref changes);
        network.Cast.Changed += Count;
        try
        {
            for (var sent = 0L; ; await Task.Delay(ShortestGap, gone))
            {
                await network.Cast.WaitUntilAsync(
                    () => Interlocked.Read(ref changes) > sent,
                    Timeout.InfiniteTimeSpan,
                    gone
                );

                // Only the newest state matters, so a slow page skips some.
                if (!socket.IsCaughtUp)
                    continue;
                sent = Interlocked.Read(ref changes);
                socket.Send(News());
            }
        }
        finally
        {
            network.Cast.Changed -= Count;
        }
    }

    private object[] ReceiverPages() =>
        [
            .. network
                .Cast.Devices.Select(device => device.Platform.Session?.App)
                .OfType<WebReceiver>()
                .Select(app => new
                {
                    SessionId = app.Session.Id,
                    DeviceId = app.Session.Device.Id,
                    Url = app.Page.Url.AbsoluteUri,
                    app.WantsBrowser,
                }),
        ];

    private string News()
    {
        var (unsent, room) = (
            network.Cast.Journal.Entries.Where(entry => entry.Sequence > lastSequence).ToList(),
            CharactersAtOnce
        );
        var hasGap = unsent is [var first, ..] && first.Sequence > lastSequence + 1;
        var entries = unsent
            .TakeWhile((entry, index) => (room -= entry.Payload?.Length ?? 0) > 0 || index == 0)
            .ToList();
        lastSequence = entries.LastOrDefault()?.Sequence ?? lastSequence;

        // The rest follows once the page has taken these.
        if (entries.Count < unsent.Count)
            Interlocked.Increment(ref changes);
        var began = DateTimeOffset.UtcNow - network.Cast.Journal.Elapsed;
        var view = NetworkView.Of(network);
        var news = new
        {
            view.FrozenClock,
            Devices = view.Devices.Select(Shorten),
            Receivers = network.Cast.Dispatcher.Read(ReceiverPages),
            HasGap = hasGap,
            Entries = entries
                .Where(TrafficLog.IsWorthShowing)
                .Select(entry => new
                {
                    Time = began + entry.Elapsed,
                    entry.Kind,
                    entry.From,
                    entry.To,
                    entry.Boundary,
                    entry.Namespace,
                    entry.Summary,
                    entry.Payload,
                }),
        };
        return JsonSerializer.Serialize(news, ApiJson.Options);
    }
}
