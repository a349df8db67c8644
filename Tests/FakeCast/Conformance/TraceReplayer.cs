using CastAcceptance.FakeCast;
using Microsoft.Extensions.Time.Testing;

namespace CastAcceptance.Tests;

/// <summary>
/// Sends a trace's requests to a fake device at their recorded times, on a fake clock, and compares what each sender
/// gets.
/// </summary>
internal sealed class TraceReplayer : IAsyncDisposable
{
    private readonly ReceiverTrace trace;
    private readonly FakeTimeProvider clock = new();
    private readonly CastNetwork network;
    private readonly Dictionary<string, TraceSender> present = [];
    private readonly Dictionary<string, (List<JsonObject> Expected, List<JsonObject> Actual)> inboxes = [];

    public TraceReplayer(ReceiverTrace trace)
    {
        this.trace = trace;
        network = new CastNetwork(new() { Clock = clock, Seed = trace.Seed });
        Device = network.AddDevice("TV");
        trace.DeclareClips(network.Media);
    }

    public FakeChromecast Device { get; }

    /// <summary>Replays the trace, and returns how the device differs from it.</summary>
    /// <param name="connect">Opens one sender's connection to <see cref="Device"/>.</param>
    public async Task<List<string>> RunAsync(Func<Task<ITraceTransport>> connect)
    {
        var start = clock.GetUtcNow();
        foreach (var message in trace.Messages)
        {
            clock.SetUtcNow(start.AddMilliseconds(message.Number("t") ?? 0));
            if (message.Text("dir") == "in")
                await PerformAsync(message, connect);
            else if (message.Text("namespace") == CastNamespaces.Media && message.Flag("incidental") != true)
                Expect(message);
        }

        // The real receiver answered the last request a little after it was sent.
        clock.Advance(TimeSpan.FromMilliseconds(100));
        await CollectAsync();
        return
        [
            .. inboxes.SelectMany(inbox =>
                TraceComparison
                    .Differences(inbox.Value.Expected, inbox.Value.Actual)
                    .Select(line => $"{inbox.Key} {line}")
            ),
            .. network.Journal.Problems.Select(problem => problem.Summary),
        ];
    }

    public async ValueTask DisposeAsync()
    {
        foreach (var sender in present.Values)
            await sender.Transport.DisposeAsync();
        network.Dispose();
    }

    private static JsonObject Delivery(bool broadcast, JsonNode? data) =>
        new JsonObject { ["broadcast"] = broadcast }.With("data", data);

    private void Expect(JsonObject message)
    {
        var broadcast = message.Text("to") == ReceiverTrace.Everyone;
        foreach (var name in present.Keys.Where(name => broadcast || name == message.Text("to")))
            inboxes[name].Expected.Add(Delivery(broadcast, message["data"]));
    }

    private async Task PerformAsync(JsonObject message, Func<Task<ITraceTransport>> connect)
    {
        var data = message.Object("data");
        if (message.Text("namespace") == CastNamespaces.Media)
        {
            var sender = await JoinAsync(message.Text("from")!, connect);
            await sender.SendAsync(message.Text("data") ?? data!.ToWire());
            await CollectAsync();
            return;
        }

        switch (data.Text("type"))
        {
            case "senderconnected":
                await JoinAsync(data.Text("senderId")!, connect);
                break;
            case "senderdisconnected":
                await CollectAsync();
                present.Remove(data.Text("senderId")!, out var leaving);
                await leaving!.Transport.DisposeAsync();
                break;
            case "volumechanged":
                Device.Remote.SetVolume(data.Number("level") ?? 1);
                break;
            default:
                throw new NotSupportedException($"The replayer cannot perform {message.ToWire()}");
        }
    }

    private async Task<TraceSender> JoinAsync(string name, Func<Task<ITraceTransport>> connect)
    {
        if (!present.TryGetValue(name, out var sender))
        {
            sender = present[name] = new TraceSender(await connect());
            inboxes.TryAdd(name, ([], []));
            await sender.JoinAsync();
            await CollectAsync();
        }

        return sender;
    }

    private async Task CollectAsync()
    {
        foreach (var (name, sender) in present)
        {
            var media = (await sender.CatchUpAsync()).Where(message => message.Namespace == CastNamespaces.Media);
            inboxes[name]
                .Actual.AddRange(
                    media.Select(message =>
                        Delivery(message.DestinationId == CastMessage.Everyone, CastJson.Parse(message.Payload))
                    )
                );
        }
    }
}
