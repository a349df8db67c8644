namespace CastAcceptance.StepDefinitions;

/// <summary>Senders that reach a device through its CASTV2 port.</summary>
[Binding]
internal sealed class NativeSenderSteps(Phones phones)
{
    [When("a native sender pauses {device} through its CASTV2 port")]
    public Task Pause(DeviceHandle tv) => phones.PauseThroughPortAsync(tv.Device);
}
