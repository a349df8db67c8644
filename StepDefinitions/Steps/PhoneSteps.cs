namespace CastAcceptance.StepDefinitions;

/// <summary>A phone as another sender.</summary>
[Binding]
internal sealed class PhoneSteps(CastScenario scenario)
{
    private Devices Devices => scenario.Devices;

    [Given("a phone is casting {string} to {device}")]
    public async Task Cast(string title, DeviceWatch tv)
    {
        await Devices.NewPhone(tv.Device).LaunchAsync();
        await Load(title);
    }

    [When("a phone joins {device}")]
    public Task Join(DeviceWatch tv) => Devices.NewPhone(tv.Device).JoinAsync();

    [When("the phone plays {string}")]
    public Task Load(string title) => Devices.Phone.LoadAsync(Devices.PhoneMedia(title));

    [When("the phone pauses playback")]
    public Task Pause() => Devices.Phone.PauseAsync();

    [When("the phone adds {string} to the queue")]
    public Task Enqueue(string title) => Devices.Phone.InsertAsync(Devices.PhoneMedia(title));

    [When("the phone removes {string} from the queue")]
    public Task Dequeue(string title) => Devices.Phone.RemoveAsync(Devices.QueueItem(title).ItemId);

    [When("the phone leaves")]
    public void Leave() => Devices.Phone.Leave();

    [When("a phone sets the volume of {device} to {int}%")]
    public static void SetVolume(DeviceWatch tv, int percent) => tv.SetSound(level: percent / 100.0);

    [When("a phone mutes {device}")]
    public static void Mute(DeviceWatch tv) => tv.SetSound(muted: true);
}
