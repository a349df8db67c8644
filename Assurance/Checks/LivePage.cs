namespace CastAcceptance.Assurance;

/// <summary>Opens the page that is live, allowing for what the trial visit saw of its player.</summary>
internal sealed class LivePage(LiveProgramme programme, CastScenario scenario, RunSetup setup, Waiter waiter)
{
    public async Task OpenAsync(CastViewer viewer)
    {
        // Giving up early on a quiet page saves a developer's time, but here it could wake someone for nothing.
        // No other scenario would fail for a paused load or a missing video, so those are not allowed for.
        var seen = setup.Abilities ?? new();
        scenario.AllowFor(seen with { Startup = waiter.ActionLimit, LoadsPaused = false, HasNoVideo = false });
        await viewer.OpenAsync(await programme.FindPageAsync());
    }
}
