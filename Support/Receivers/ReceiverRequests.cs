namespace CastAcceptance.Support;

/// <summary>
/// The phone as a receiver's sender: it asks without judging the answer, and later steps check what came.
/// </summary>
internal sealed class ReceiverRequests(
    Phones phones,
    PhoneMedia media,
    HostedReceivers receivers,
    LatestAction action,
    Waiter waiter
)
{
    private FakePhone Phone => phones.Current;

    /// <summary>
    /// Sends LAUNCH from a new phone, and returns the request's id. The answer is among the phone's messages.
    /// </summary>
    public int TryToLaunch(FakeChromecast device, string appId) =>
        phones.Add(device).Post(CastNamespaces.Receiver, new() { ["type"] = "LAUNCH", ["appId"] = appId });

    /// <param name="device">Where.</param>
    /// <param name="appId">What.</param>
    /// <param name="mayStopRun">Whether trouble that is not the receiver's own means that the run cannot test.</param>
    public async Task LaunchAsync(FakeChromecast device, string appId, bool mayStopRun = false)
    {
        var (earlier, watch) = (receivers.All.Count, new StartWatch());
        var requestId = TryToLaunch(device, appId);
        StartTrouble? trouble = null;
        await waiter.UntilAsync(
            new Expectation<PhoneMessage?>($"\"{device.Name}\" did not launch \"{appId}\"", "The app, ready")
            {
                Look = async () =>
                {
                    var answer = Phone.Received.FirstOrDefault(message =>
                        message.Json.Integer("requestId") == requestId
                    );
                    if (answer?.Type != "RECEIVER_STATUS")
                    {
                        trouble = await watch.LookAsync(
                            receivers.All.Skip(earlier).LastOrDefault(),
                            isOver: answer is not null
                        );
                    }

                    return trouble is { IsItsOwn: false } && mayStopRun
                        ? throw new SetupException($"{trouble.Cause.Text} {trouble.Cause.Advice}")
                        : answer;
                },
                Holds = answer => answer?.Type == "RECEIVER_STATUS",

                // The device is about to say so itself of a page that could not be opened.
                GivesUp = answer =>
                    answer is not null || (trouble is not null && receivers.All[^1].OpenProblem is null),
                Describe = answer => answer is null ? "no answer" : MessageSummary.Of(answer.Type, answer.Text),
                Diagnose = _ => trouble?.Cause,
            },
            receivers.ReadyLimit + TimeSpan.FromSeconds(1)
        );
        await Phone.JoinAsync();
    }

    public void Load(string contentId) =>
        media.Load(
            new()
            {
                ["type"] = "LOAD",
                ["media"] = new JsonObject { ["contentId"] = contentId, ["streamType"] = "BUFFERED" },
            }
        );

    /// <summary>A media request gets the ids that it lacks. Anything else goes as it is.</summary>
    public void Send(string channel, string text)
    {
        if (channel == CastNamespaces.Media && CastJson.Parse(text) is { } request)
            Phone.Post(channel, request);
        else
            Phone.Send(channel, text);
    }

    /// <summary>
    /// Looks at what has come since the latest action began. An object may have more fields than are asked for.
    /// </summary>
    public Task ShouldGetAsync(string channel, string expected)
    {
        var wanted = CastJson.Parse(expected);
        return waiter.CheckAsync(
            new Expectation<string[]>($"The phone got no such message on {channel}", wanted?.ToWire() ?? expected)
            {
                Look = () =>
                    Task.FromResult<string[]>([
                        .. Phone
                            .Received.Where(message =>
                                message.Namespace == channel && message.Sequence > action.Sequence
                            )
                            .Select(message => message.Text),
                    ]),
                Holds = texts =>
                    texts.Any(text =>
                        wanted is null
                            ? text.Contains(expected, StringComparison.Ordinal)
                            : Includes(CastJson.Parse(text), wanted)
                    ),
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
