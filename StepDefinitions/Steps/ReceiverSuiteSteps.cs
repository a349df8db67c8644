namespace CastAcceptance.StepDefinitions;

/// <summary>The receiver that Receiver:Url names. Its programme is the one in Receiver:Load, or else our film.</summary>
[Binding]
internal sealed class ReceiverSuiteSteps(AnyReceiver receiver, ScenarioBrowser browser)
{
    [BeforeScenario(AnyReceiver.Tag)]
    public static void SkipUnlessItApplies(
        CastSettings settings,
        Subjects subjects,
        ScenarioContext context,
        Waiter waiter
    )
    {
        if (settings.Receiver.Url is null)
            throw waiter.Skip(AnyReceiver.NoneNamed);
        if (!subjects.TestsReceiverAlone)
            throw waiter.Skip("The receiver is tested with its page. To test it alone too, set Receiver:Load.");
        if (settings.Receiver.Load is not null && context.ScenarioInfo.CombinedTags.Contains("needs-clips"))
        {
            throw waiter.Skip(
                "This needs our own clips, and the receiver is tested with the programme in Receiver:Load."
            );
        }
    }

    [BeforeScenario(SuiteGate.Tag, SuiteGate.LiveTag)]
    public static void SkipWithoutPlayer(Subjects subjects, Waiter waiter)
    {
        if (subjects.LacksPage)
            throw waiter.Skip("This is for a sender's page, and only a receiver is named.");
    }

    [Given("the receiver has started on {device}")]
    public Task Start(DeviceHandle tv) => receiver.StartAsync(tv.Device);

    [Given("the receiver has accepted the load")]
    public Task AwaitLoad() => receiver.AwaitLoadAsync();

    [Given("the receiver is playing its programme")]
    public Task Play() => receiver.PlayAsync();

    [Given("the programme has at least {duration} left")]
    public void RequireLength(TimeSpan least) => receiver.RequireLength(least);

    [Given("the receiver has offered the command {string}")]
    public Task RequireCommand(string name) => receiver.RequireCommandAsync(MediaCommand.Named(name));

    [Given("the receiver's APIs are down")]
    public void BreakApis() => browser.BeginOutage();

    [When("the phone loads the programme")]
    public void Load() => receiver.Load(request => request["autoplay"] = true);

    [When("the phone loads the programme paused")]
    public void LoadPaused() => receiver.Load(request => request["autoplay"] = false);

    [When("the phone loads the programme from {time}")]
    public void LoadFrom(Position start) => receiver.Load(request => request["currentTime"] = start.Value.TotalSeconds);

    [When("the phone loads a programme by its id")]
    public void LoadById() => receiver.LoadById();

    [When("the phone loads a programme that does not exist")]
    public void LoadMissing() => receiver.LoadMissing();

    [When("the programme plays to its end")]
    public Task PlayToEnd() => receiver.PlayToEndAsync();
}
