namespace CastAcceptance.StepDefinitions;

/// <summary>Faults and time. A message is named by its type, as the report's timeline shows it.</summary>
[Binding]
internal sealed class FaultSteps(CastScenario scenario, Viewers viewers)
{
    private static readonly MessageFilter Sdk = new() { Boundary = Boundary.Sdk };

    private Faults Faults => scenario.Network.Faults;

    [Given("{messages} is held")]
    public void Hold(MessageFilter messages) => Faults.Hold(messages);

    [Given("{messages} is dropped")]
    public void Drop(MessageFilter messages) => Faults.Drop(messages);

    [Given("{messages} is refused")]
    public void Refuse(MessageFilter messages) => Faults.Refuse(messages);

    [Given("{messages} is delayed by {duration}")]
    public void Delay(MessageFilter messages, TimeSpan delay) => Faults.Delay(messages, delay);

    [Given("connecting is held")]
    public void HoldConnecting() => Faults.Hold(new("new_session"));

    [Given("the Cast SDK is held")]
    public void HoldSdk() => Faults.Hold(Sdk);

    [Given("the Cast SDK fails to load")]
    public void RefuseSdk() => Faults.Refuse(Sdk);

    [When("everything held is released")]
    public async Task Release()
    {
        var held = Faults.Rules.Where(rule => rule.Effect == FaultEffect.Held).ToList();

        // Google's receiver SDK may blame a load for the one that it has interrupted, which no team can mend.
        foreach (var rule in held.Where(rule => rule.Filter.Type == "LOAD"))
        {
            while (scenario.Devices.All.Any(tv => tv.Hosted is not null) && rule.TryReleaseOneOfSeveral())
                await scenario.Waiter.UntilIdleAsync();
        }

        held.ForEach(rule => rule.Release());
        scenario.Stubs.ReleaseHolds();
    }

    [When("{duration} pass(es) on the Chromecast")]
    public Task AdvanceDevices(TimeSpan time) => scenario.Devices.PassAsync(time);

    [When("{duration} pass(es) in the browser")]
    public Task AdvancePages(TimeSpan time) => Task.WhenAll(viewers.Pages.Select(page => page.Clock.SkipAsync(time)));

    [Then("{device} stays playing for {duration}")]
    public static Task StaysPlaying(DeviceHandle tv, TimeSpan time) => tv.ShouldStayAsync(PlayerState.Playing, time);

    [Then("{device} stays paused for {duration}")]
    public static Task StaysPaused(DeviceHandle tv, TimeSpan time) => tv.ShouldStayAsync(PlayerState.Paused, time);

    [Then("{device} stays idle for {duration}")]
    public static Task StaysIdle(DeviceHandle tv, TimeSpan time) => tv.ShouldStayAsync(PlayerState.Idle, time);
}
