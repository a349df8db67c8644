namespace CastAcceptance.Support;

/// <summary>The phone's loads and commands, and their answers. A load is not waited for until a later step needs it.</summary>
internal sealed class PhoneMedia(Phones phones, DeviceList devices, PlayerUnderTest player, Waiter waiter)
{
    private const string Unanswered =
        "A sender waits for ever. An interceptor must return the request or an error, and settle its promise even when a request of its own fails.";

    /// <summary>A receiver may try again, or give up, by a timer. It gets this much of its own time to answer.</summary>
    private static readonly TimeSpan TimeToAnswer = TimeSpan.FromMinutes(1);

    private (FakePhone Phone, int Id)? load;

    /// <summary>What the last status that the phone heard offers.</summary>
    public int? OfferedCommands =>
        Statuses.Select(status => status.Integer("supportedMediaCommands")).LastOrDefault(bits => bits is not null);

    public IEnumerable<JsonObject> Statuses =>
        phones
            .Current.Received.Where(message => message.Type == "MEDIA_STATUS")
            .SelectMany(message => message.Json.Objects("status"));

    /// <summary>A name alone is one of our clips. Any other address may be relative to the player's.</summary>
    public string UrlOf(string address) => address.Contains('/') ? player.UrlOf(address) : PhoneClips.UrlOf(address);

    /// <summary>As Google's sender guide has it: the URL as both id and address, with a type and a title.</summary>
    public JsonObject MediaAt(string address, string? type = null)
    {
        var url = UrlOf(address);
        return new()
        {
            ["contentId"] = url,
            ["contentUrl"] = url,
            ["contentType"] = type ?? ContentTypes.Guess(url),
            ["streamType"] = "BUFFERED",
            ["metadata"] = new JsonObject
            {
                ["metadataType"] = 0,
                ["title"] = Path.GetFileNameWithoutExtension(address.Split('?')[0]),
            },
        };
    }

    public JsonObject LoadOf(string address, string? type = null) =>
        new()
        {
            ["type"] = "LOAD",
            ["media"] = MediaAt(address, type),
            ["autoplay"] = true,
        };

    public void Load(JsonObject request) => load = (phones.Current, phones.Current.Post(CastNamespaces.Media, request));

    public void LoadById(string contentId)
    {
        var media = new JsonObject { ["contentId"] = contentId, ["streamType"] = "BUFFERED" };
        Load(new() { ["type"] = "LOAD", ["media"] = media });
    }

    public void LoadWithSubtitles(string address, string subtitles)
    {
        var request = LoadOf(address).With("activeTrackIds", new JsonArray(1));
        request.Object("media")!["tracks"] = new JsonArray(
            new JsonObject
            {
                ["trackId"] = 1,
                ["type"] = TrackSelection.TextType,
                ["subtype"] = "SUBTITLES",
                ["trackContentId"] = UrlOf(subtitles),
                ["trackContentType"] = "text/vtt",
                ["name"] = "English",
                ["language"] = "en",
            }
        );
        Load(request);
    }

    public void LoadQueue(IEnumerable<string> addresses)
    {
        JsonNode ItemOf(string address) =>
            new JsonObject { ["media"] = MediaAt(address), ["autoplay"] = true }.With("startTime", 0);
        var request = new JsonObject { ["type"] = "QUEUE_LOAD", ["startIndex"] = 0 }.With("repeatMode", "REPEAT_OFF");
        Load(request.With("items", new JsonArray([.. addresses.Select(ItemOf)])));
    }

    /// <summary>Fails if no answer comes.</summary>
    public Task<PhoneMessage> AnswerToLoadAsync() =>
        load is var (phone, id)
            ? AnswerAsync(phone, id, "a LOAD")
            : throw new WrongStepException("The phone has loaded nothing yet.");

    public async Task ShouldHaveLoadedAsync(bool worked, string? advice = null)
    {
        var answer = await AnswerToLoadAsync();
        if (worked && answer.IsRefusal)
            await FailAsync("The receiver refused the load", "A status with the media", answer, advice);
        if (!worked && !answer.IsRefusal)
            await FailAsync("The receiver accepted a load that cannot play", "LOAD_FAILED", answer, advice);
    }

    /// <summary>Fails unless the command is answered, and not with an error.</summary>
    public async Task CommandAsync(JsonObject request)
    {
        if (load is not null)
            await AnswerToLoadAsync();
        var type = request.Text("type")!;
        var answer = await AnswerAsync(phones.Current, phones.Current.Post(CastNamespaces.Media, request), type);
        if (answer.IsRefusal)
            await FailAsync($"The receiver refused {type}", "A status", answer, null);
    }

    private Task FailAsync(string failure, string expected, PhoneMessage answer, string? advice)
    {
        var isStatus = answer.Type == "MEDIA_STATUS";
        var seen = isStatus ? MessageSummary.Of(answer.Type, answer.Text) : ErrorCodes.Describe(answer.Json!);
        return waiter.FailAsync(new(failure, null, expected, seen) { Advice = advice });
    }

    private async Task<PhoneMessage> AnswerAsync(FakePhone phone, int id, string what)
    {
        PhoneMessage? Answer() =>
            phone.Received.FirstOrDefault(message =>
                message.Namespace == CastNamespaces.Media && message.Json.Integer("requestId") == id
            );
        var isOver = await waiter.HappensAsync(() => Answer() is not null || !phone.IsJoined);
        if (!isOver && devices.Default.State.PlayerState == PlayerState.Idle)
            await devices.PassAsync(TimeToAnswer);
        if (Answer() is null)
        {
            var (expected, seen) = ("A status or an error, with the request's id", $"{devices.Default.State}");
            await waiter.FailAsync(
                new($"The receiver never answered {what}", null, expected, seen) { Advice = Unanswered }
            );
        }

        return Answer()!;
    }
}
