namespace CastAcceptance.StepDefinitions;

/// <summary>A phone as another sender.</summary>
[Binding]
internal sealed class PhoneSteps(Phones phones)
{
    [Given("a phone is casting {string} to {device}")]
    public async Task Cast(string title, DeviceHandle tv)
    {
        await phones.Add(tv.Device).LaunchAsync();
        await Load(title);
    }

    [When("a phone joins {device}")]
    public Task Join(DeviceHandle tv) => phones.Add(tv.Device).JoinAsync();

    [When("the phone plays {string}")]
    public Task Load(string title) => phones.Current.LoadAsync(phones.Media(title));

    [When("the phone pauses playback")]
    public Task Pause() => phones.PauseAsync();

    [When("the phone adds {string} to the queue")]
    public Task Enqueue(string title) => phones.Current.InsertAsync(phones.Media(title));

    [When("the phone removes {string} from the queue")]
    public Task Dequeue(string title) => phones.DequeueAsync(title);

    [When("the phone leaves")]
    public void Leave() => phones.Current.Leave();

    [When("a phone sets the volume of {device} to {int}%")]
    public Task SetVolume(DeviceHandle tv, int percent) => phones.SetVolumeAsync(tv.Device, level: percent / 100.0);

    [When("a phone mutes {device}")]
    public Task Mute(DeviceHandle tv) => phones.SetVolumeAsync(tv.Device, muted: true);

    [When("a phone unmutes {device}")]
    public Task Unmute(DeviceHandle tv) => phones.SetVolumeAsync(tv.Device, muted: false);
}
