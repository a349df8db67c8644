namespace CastAcceptance.StepDefinitions;

/// <summary>Devices, and what befalls them.</summary>
[Binding]
internal sealed class DeviceSteps(CastScenario scenario, DeviceActions actions)
{
    [Given("a Chromecast named {string}")]
    [When("a Chromecast named {string} appears")]
    public void AddTv(string name) => scenario.Network.AddDevice(name);

    [Given("a Chromecast named {string} with a fixed volume")]
    public void AddFixedVolumeTv(string name) => scenario.Network.AddDevice(name, new() { FixedVolume = true });

    [Given("a speaker named {string}")]
    public void AddSpeaker(string name) => scenario.Network.AddDevice(name, new() { Kind = DeviceKind.Speaker });

    [Given("a smart display named {string}")]
    public void AddDisplay(string name) => scenario.Network.AddDevice(name, new() { Kind = DeviceKind.SmartDisplay });

    [Given("a speaker group named {string}")]
    public void AddGroup(string name) => scenario.Network.AddDevice(name, new() { Kind = DeviceKind.Group });

    [Given("no Chromecast is on the network")]
    public void RemoveAll() => scenario.Network.Devices.ToList().ForEach(scenario.Network.RemoveDevice);

    [Given("{device} cannot run the app {string}")]
    public static void WithdrawApp(DeviceHandle tv, string appId) => tv.Device.SetAppAvailable(appId, false);

    [Given("{device} cannot run the player's app")]
    public void RefuseApp(DeviceHandle tv) => actions.RefusePlayersApp(tv);

    [When("{device} is switched off")]
    public static void SwitchOff(DeviceHandle tv) => tv.Device.SwitchOff();

    [When("{device} is switched on")]
    public static void SwitchOn(DeviceHandle tv) => tv.Device.SwitchOn();

    [When("{device} loses its link")]
    public static void DropLink(DeviceHandle tv) => tv.Device.DropLink();

    [When("{device} loses its link for a moment")]
    public static void BlipLink(DeviceHandle tv) => tv.Device.BlipLink();

    [When("{device} gets its link back")]
    public static void RestoreLink(DeviceHandle tv) => tv.Device.RestoreLink();

    [When("the app on {device} crashes")]
    public static void Crash(DeviceHandle tv) => tv.Device.CrashApp();

    [When("another app takes over {device}")]
    public static void TakeOver(DeviceHandle tv) => tv.Device.TakeOver();

    [When("the stream is moved from {device} to {device}")]
    public static void Transfer(DeviceHandle from, DeviceHandle to) => from.Device.TransferTo(to.Device);

    [When("{device} reports {string}")]
    public static Task Report(DeviceHandle tv, string state) =>
        tv.Player.ForceAsync(Parameters.OneOf<PlayerState>(state));

    [When("{device} reports \"IDLE\" with the reason {string}")]
    public static Task ReportIdle(DeviceHandle tv, string reason) =>
        tv.Player.ForceAsync(PlayerState.Idle, Parameters.OneOf<IdleReason>(reason));

    [When("the media ends on {device}")]
    public Task Finish(DeviceHandle tv) => actions.FinishAsync(tv);

    [When("the session on {device} ends")]
    public Task EndSession(DeviceHandle tv) => actions.EndSessionAsync(tv);

    [Then("{device} is back on its home screen")]
    public static Task HasNoApp(DeviceHandle tv) => tv.ShouldHaveNoAppAsync();

    [Then("{device} has {int} sender(s)")]
    public static Task HasSenders(DeviceHandle tv, int count) => tv.ShouldHaveSendersAsync(count);

    [Then("{device} has received {int} {string} request(s)")]
    public static Task HasReceived(DeviceHandle tv, int count, string type) => tv.ShouldHaveReceivedAsync(count, type);

    [Then("{int} {string} request(s) has/have reached {device}")]
    public static Task HaveArrived(int count, string type, DeviceHandle tv) => tv.ShouldHaveArrivedAsync(count, type);

    [Then("{device} has had one load in this session")]
    public static Task HasOneLoad(DeviceHandle tv) => tv.ShouldHaveOneLoadAsync();
}
