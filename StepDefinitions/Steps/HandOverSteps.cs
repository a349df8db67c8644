namespace CastAcceptance.StepDefinitions;

/// <summary>What the TV takes over from the page.</summary>
[Binding]
internal sealed class HandOverSteps(CastScenario scenario, HandOverChecks handOver)
{
    [Given("{viewer} is well into the programme")]
    public async Task WatchWellInto(CastViewer viewer)
    {
        await viewer.OpenProgrammeAsync(null);
        await handOver.WatchWellIntoAsync(viewer.Page);
    }

    [Then("{device} has taken over at the position of {page}")]
    public Task StartsThere(DeviceHandle tv, PlayerPage page) => handOver.ShouldStartWherePageWasAsync(tv, page);

    [Then("{device} plays the programme that {page} was playing")]
    public Task PlaysTheSame(DeviceHandle tv, PlayerPage page) => handOver.ShouldPlayTheSameAsync(tv, page);

    [Then("{device} can be heard, unless {page} was muted")]
    public Task IsHeard(DeviceHandle tv, PlayerPage page) => handOver.ShouldBeHeardAsync(tv, page);

    [Then("{device} plays on for {duration}, with {page} open")]
    public Task PlaysOn(DeviceHandle tv, TimeSpan time, PlayerPage page)
    {
        scenario.Action.Begin();
        return new LongPlay(page, tv, scenario.Browser.Writes).ShouldPlayOnAsync(time);
    }
}
