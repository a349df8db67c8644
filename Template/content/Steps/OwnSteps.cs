using CastAcceptance.Support;
using FluentAssertions;
using Reqnroll;

namespace CastTests.Steps;

[Binding]
public sealed class OwnSteps(CastScenario cast)
{
    [When("the viewer takes a break from {string}")]
    public async Task TakeABreak(string device)
    {
        await cast.Viewer.PressAsync(PlayerControl.Pause);
        await cast.Tv(device).ShouldBePausedAsync();
        cast.Tv(device).Device.State.Senders.Should().NotBeEmpty("the page stays connected during a break");

        await cast.Viewer.PressAsync(PlayerControl.Play);
    }
}
