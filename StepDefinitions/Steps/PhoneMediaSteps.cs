namespace CastAcceptance.StepDefinitions;

/// <summary>A phone loads and controls media. A name with no slash is one of [our clips](receivers.md#our-clips).</summary>
[Binding]
internal sealed class PhoneMediaSteps(PhoneMedia phone, Waiter waiter)
{
    [When("the phone loads {string}")]
    public void Load(string url) => phone.Load(phone.LoadOf(url));

    [When("the phone loads {string} as {string}")]
    public void LoadAs(string url, string type) => phone.Load(phone.LoadOf(url, type));

    [When("the phone loads {string} from {time}")]
    public void LoadFrom(string url, Position start) =>
        phone.Load(phone.LoadOf(url).With("currentTime", start.Value.TotalSeconds));

    [When("the phone loads {string} with the subtitles {string}")]
    public void LoadWithSubtitles(string url, string subtitles) => phone.LoadWithSubtitles(url, subtitles);

    [When("the phone loads {string} by its contentUrl alone")]
    public void LoadByUrl(string url)
    {
        var request = phone.LoadOf(url);
        request.Object("media")!.Remove("contentId");
        phone.Load(request);
    }

    [When("the phone loads a queue of {names}")]
    public void LoadQueue(Names urls) => phone.LoadQueue(urls.All);

    [When("the phone sends the command {string}")]
    public Task Command(string name) => phone.CommandAsync(MediaCommand.Named(name).Request);

    [When("the phone seeks to {time}")]
    public Task Seek(Position position) =>
        phone.CommandAsync(new() { ["type"] = "SEEK", ["currentTime"] = position.Value.TotalSeconds });

    [When("the phone sets the stream's volume to {int}%")]
    public Task SetVolume(int percent) =>
        phone.CommandAsync(
            new() { ["type"] = "SET_VOLUME", ["volume"] = new JsonObject().With("level", percent / 100.0) }
        );

    [When("the phone sets the speed to {double}")]
    public Task SetSpeed(double rate) =>
        phone.CommandAsync(new() { ["type"] = "SET_PLAYBACK_RATE", ["playbackRate"] = rate });

    [Then("the load succeeds")]
    public Task Succeeds() => phone.ShouldHaveLoadedAsync(worked: true);

    [Then("the load fails")]
    public Task Fails() => phone.ShouldHaveLoadedAsync(worked: false);

    [Then("the load is answered")]
    public Task IsAnswered() => phone.AnswerToLoadAsync();

    [Then("the receiver accepts the command {string}")]
    public Task Accepts(string name) => Command(name);

    [Then("the receiver offers the command {string}")]
    public Task Offers(string name) => ShouldOfferAsync(MediaCommand.Named(name), offered: true);

    [Then("the receiver does not offer the command {string}")]
    public Task DoesNotOffer(string name) => ShouldOfferAsync(MediaCommand.Named(name), offered: false);

    [Then("the phone knows what is playing")]
    public Task KnowsMedia() =>
        waiter.CheckAsync(
            new Expectation<JsonObject[]>(
                "The phone was not told what is playing",
                "A status that is PLAYING, and one with the media"
            )
            {
                Look = () => Task.FromResult(phone.Statuses.ToArray()),
                Holds = all =>
                    all is [.., var last]
                    && last.Text("playerState") == "PLAYING"
                    && all.Any(status => status.Object("media") is not null),
                Describe = all =>
                    Words.Lines(
                        all.TakeLast(1)
                            .Select(status => status.ToWire())
                            .DefaultIfEmpty("no status with a media session")
                    ),
            }
        );

    private Task<int?> ShouldOfferAsync(MediaCommand command, bool offered) =>
        waiter.CheckAsync(
            new Expectation<int?>(
                $"The receiver {(offered ? "did not offer" : "offered")} the command \"{command.Name}\"",
                $"A status {(offered ? "with" : "without")} it in supportedMediaCommands"
            )
            {
                Look = () => Task.FromResult(phone.OfferedCommands),
                Holds = bits => bits is not null && command.IsIn(bits) == offered,
                Describe = bits =>
                    bits is null ? "no status with a media session" : Words.List(MediaCommand.NamesIn(bits)),
            }
        );
}
