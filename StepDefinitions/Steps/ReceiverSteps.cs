namespace CastAcceptance.StepDefinitions;

/// <summary>Your own Web Receiver page: hosting it, talking to it, recording and replaying.</summary>
[Binding]
internal sealed class ReceiverSteps(
    HostedReceivers receivers,
    ReceiverLauncher launcher,
    Phones phones,
    PhoneMedia phone,
    ReceiverReplays replays,
    DeviceList devices,
    Waiter waiter
)
{
    [BeforeScenario("receiver-sdk")]
    public static void SkipWithoutSdk(CastSettings settings, Waiter waiter)
    {
        if (settings.Receiver.Sdk is null)
        {
            throw waiter.Skip(
                "This needs Google's receiver SDK. Set Receiver:Sdk to google, or to a folder with a copy."
            );
        }
    }

    [StepArgumentTransformation("""(the receiver|the receiver on "[^"]+")""", Name = "receiver")]
    public async Task<ReceiverChecks> Receiver(string words) =>
        new(
            await receivers.LatestAsync(words.Split('"') is [_, var name, _] ? devices.Named(name).Device : null),
            waiter
        );

    [Given("the app {string} is the receiver at {string}")]
    public void Host(string appId, string url) => receivers.Host(appId, url);

    [Given("{device} has the capability {string}")]
    public static void AddCapability(DeviceHandle tv, string name) => tv.Device.Screen.SetCapability(name, true);

    [Given("{device} lacks the capability {string}")]
    public static void RemoveCapability(DeviceHandle tv, string name) => tv.Device.Screen.SetCapability(name, false);

    [Given("a phone has launched the app {string} on {device}")]
    public async Task Launch(string appId, DeviceHandle tv)
    {
        await launcher.LaunchAsync(tv.Device, appId);
        await launcher.JoinAsync();
    }

    [When("a phone tries to launch the app {string} on {device}")]
    public void TryToLaunch(string appId, DeviceHandle tv) => launcher.TryToLaunch(tv.Device, appId);

    [When("the phone loads the content id {string}")]
    public void Load(string contentId) => phone.LoadById(contentId);

    [When("the phone sends on {string}:")]
    public void Send(string channel, string message) => phones.Send(channel, message);

    [When("{device} is switched to another input")]
    public static void Hide(DeviceHandle tv) => tv.Device.Screen.SetActiveInput(false);

    [When("{device} is switched back to its Cast input")]
    public static void Show(DeviceHandle tv) => tv.Device.Screen.SetActiveInput(true);

    [When("{device} goes on standby")]
    public static void Sleep(DeviceHandle tv) => tv.Device.Screen.SetStandby(true);

    [When("{device} wakes from standby")]
    public static void Wake(DeviceHandle tv) => tv.Device.Screen.SetStandby(false);

    [When("the session on {device} is saved as {string}")]
    public Task Save(DeviceHandle tv, string file) => replays.SaveAsync(tv.Device, file);

    [When("{string} is replayed into the receiver at {string}")]
    public Task Replay(string file, string url) => replays.ReplayAsync(file, url, speed: 1);

    [When("{string} is replayed into the receiver at {string} at {double} times the speed")]
    public Task ReplayFaster(string file, string url, double speed) => replays.ReplayAsync(file, url, speed);

    [Then("the phone gets on {string}:")]
    public Task Gets(string channel, string message) => phones.ShouldGetAsync(channel, message);

    [Then("{device} has the status text {string}")]
    public static Task HasStatusText(DeviceHandle tv, string text) => tv.ShouldHaveStatusTextAsync(text);

    [Then("{receiver} says {string}")]
    public static Task Says(ReceiverChecks page, string words) => page.ShouldShowAsync(words);

    [Then("{receiver} is playing {string}")]
    public static Task Plays(ReceiverChecks page, string partOfUrl) => page.ShouldPlayAsync(partOfUrl);

    [Then("{receiver} has logged {string}")]
    public static Task HasLogged(ReceiverChecks page, string words) => page.ShouldHaveLoggedAsync(words);

    [Then("{receiver} has thrown no errors")]
    public static Task HasNoErrors(ReceiverChecks page) => page.ShouldHaveNoErrorsAsync();

    [Then("the replies match the recording")]
    public Task Matches() => replays.ShouldDifferAsync(null);

    [Then("the replies differ from the recording in {string}")]
    public Task Differs(string words) => replays.ShouldDifferAsync(words);
}
