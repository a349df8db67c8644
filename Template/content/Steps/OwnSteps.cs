using CastAcceptance.Support;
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
        await cast.Viewer.PressAsync(PlayerControl.Play);
    }
}
