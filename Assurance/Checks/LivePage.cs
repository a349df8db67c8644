namespace CastAcceptance.Assurance;

/// <summary>Opens the page that is live, allowing for what the trial visit saw of its player.</summary>
internal sealed class LivePage(LiveProgramme programme, UnknownPlayer player, RunSetup setup, Waiter waiter)
{
    public async Task OpenAsync(CastViewer viewer)
    {
        // Giving up early on a quiet page saves a developer's time, but here it could wake someone for nothing.
        // No other scenario would fail for a paused load or a missing video, so those are not allowed for.
        player.AllowFor(
            (setup.Traits ?? new()) with
            {
                Startup = waiter.ActionLimit,
                LoadsPaused = false,
                HasNoVideo = false,
            }
        );
        await viewer.OpenAsync(await programme.FindPageAsync());
    }
}
