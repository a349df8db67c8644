namespace CastAcceptance.StepDefinitions;

/// <summary>The player's other controls, which the trial visit has pressed in the page.</summary>
[Binding]
internal sealed class MirrorSteps(CastScenario scenario)
{
    [Then("each other control does to {device} what it does in {page}")]
    public Task FollowsEach(DeviceHandle tv, PlayerPage page) => ChecksOf(tv, page).ShouldFollowAsync();

    [Then("the control {string} does to {device} what it does in {page}")]
    public Task Follows(string label, DeviceHandle tv, PlayerPage page) => ChecksOf(tv, page).ShouldFollowAsync(label);

    private MirrorChecks ChecksOf(DeviceHandle tv, PlayerPage page) => new(new SearchVisit(page, tv, scenario));
}
