namespace CastAcceptance.Support;

/// <summary>Custom receiver apps that steps put together.</summary>
internal sealed class ScriptedReceivers(DeviceList devices, ScenarioStubs stubs, PlayerUnderTest player)
{
    private readonly Dictionary<string, ReceiverApp> apps = [];
    private readonly Dictionary<(string App, string Channel), List<(string Words, string Answer)>> answers = [];

    public void Listen(string appId, string channel) => AnswersOn(appId, channel);

    /// <summary>Answers the sender of each message that contains the words. Of several such rules, the latest applies.</summary>
    public void Answer(string appId, string channel, string words, string answer)
    {
        var rules = AnswersOn(appId, channel);
        devices.Network.Dispatcher.Invoke(() => rules.Add((words, answer)));
    }

    /// <summary>
    /// On each load, fetches the URL with {id} replaced by the content id, and plays the stream that the JSON path
    /// leads to.
    /// </summary>
    public void Resolve(string appId, string urlTemplate, string jsonPath) =>
        App(appId).InterceptLoad((load, token) => ResolveAsync(load, urlTemplate, jsonPath, token));

    private async Task ResolveAsync(LoadRequest load, string urlTemplate, string jsonPath, CancellationToken token)
    {
        var url = urlTemplate.Replace("{id}", Uri.EscapeDataString(load.ContentId ?? ""));
        using var http = new HttpClient(stubs.NewHandler());
        try
        {
            if (JsonPath.Text(JsonNode.Parse(await http.GetStringAsync(url, token)), jsonPath) is { } stream)
                load.ContentUrl = player.UrlOf(stream);
            else
                load.Fail($"{url} has nothing at {jsonPath}.");
        }
        catch (Exception error) when (error is HttpRequestException or JsonException)
        {
            load.Fail($"The receiver could not resolve \"{load.ContentId}\" through {url}: {error.Message}");
        }
    }

    private ReceiverApp App(string appId) =>
        apps.TryGetValue(appId, out var app) ? app : apps[appId] = devices.Network.Apps.Register(appId);

    private List<(string Words, string Answer)> AnswersOn(string appId, string channel)
    {
        if (answers.TryGetValue((appId, channel), out var known))
            return known;
        var rules = answers[(appId, channel)] = [];
        App(appId).Listen(channel, Reply);
        return rules;

        void Reply(ReceivedMessage message)
        {
            if (rules.FindLast(rule => message.Text.Contains(rule.Words)).Answer is { } answer)
                message.Reply(answer);
        }
    }
}
