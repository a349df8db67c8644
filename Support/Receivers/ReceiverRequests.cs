using System.Text.Json.Nodes;
using CastAcceptance.FakeCast;

namespace CastAcceptance.Support;

/// <summary>The phone as a receiver's sender: it asks without judging the answer, and later steps check what came.</summary>
internal sealed class ReceiverRequests(CastScenario scenario)
{
    private int lastRequestId;

    private FakePhone Phone => scenario.Devices.Phone;

    /// <summary>Sends LAUNCH from a new phone. The answer is among its messages.</summary>
    public void TryToLaunch(FakeChromecast device, string appId) =>
        scenario.Devices.NewPhone(device).Send(CastNamespaces.Receiver, Request("LAUNCH").With("appId", appId).ToWire());

    public async Task LaunchAsync(FakeChromecast device, string appId)
    {
        TryToLaunch(device, appId);
        await scenario.Waiter.UntilAsync(
            new Expectation<PhoneMessage?>($"\"{device.Name}\" did not launch \"{appId}\"", "The app, ready")
            {
                Look = () => Task.FromResult(Phone.Received.FirstOrDefault(message => message.Json.Integer("requestId") == lastRequestId)),
                Holds = answer => answer?.Type == "RECEIVER_STATUS",
                Hopeless = answer => answer is not null,
                Describe = answer => answer is null ? "no answer" : MessageSummary.Of(answer.Type, answer.Text),
            },
            TimeSpan.FromSeconds(scenario.Run.Settings.Receiver.ReadySeconds + 1));
        await Phone.JoinAsync();
    }

    public void Load(string contentId) =>
        Phone.Send(CastNamespaces.Media, Request("LOAD").With("media", new JsonObject { ["contentId"] = contentId, ["streamType"] = "BUFFERED" }).ToWire());

    /// <summary>A media request gets the ids that it lacks. Anything else goes as it is.</summary>
    public void Send(string channel, string text)
    {
        if (channel == CastNamespaces.Media && Wire.Parse(text) is { } request)
        {
            request["requestId"] ??= ++lastRequestId;
            if (!request.ContainsKey("mediaSessionId") && request.Text("type") is not ("LOAD" or "QUEUE_LOAD" or "GET_STATUS"))
                request.With("mediaSessionId", Phone.MediaSessionId);
            text = request.ToWire();
        }

        Phone.Send(channel, text);
    }

    /// <summary>Looks at what has come since the latest action began. An object may have more fields than are asked for.</summary>
    public Task ShouldGetAsync(string channel, string expected)
    {
        var wanted = Wire.Parse(expected);
        return scenario.Waiter.CheckAsync(new Expectation<string[]>($"The phone got no such message on {channel}", wanted?.ToWire() ?? expected)
        {
            Look = () => Task.FromResult<string[]>([.. Phone.Received.Where(message => message.Namespace == channel && message.Sequence > scenario.LastAction).Select(message => message.Text)]),
            Holds = texts => texts.Any(text => wanted is null ? text.Contains(expected, StringComparison.Ordinal) : Includes(Wire.Parse(text), wanted)),
            Describe = texts => Words.Lines(texts.TakeLast(3)),
        });
    }

    private static bool Includes(JsonNode? got, JsonNode? wanted) => (got, wanted) switch
    {
        (JsonObject all, JsonObject some) => some.All(field => Includes(all[field.Key], field.Value)),
        (JsonArray all, JsonArray some) => all.Count == some.Count && all.Zip(some).All(pair => Includes(pair.First, pair.Second)),
        _ => JsonNode.DeepEquals(got, wanted),
    };

    private JsonObject Request(string type) => new() { ["type"] = type, ["requestId"] = ++lastRequestId };
}
