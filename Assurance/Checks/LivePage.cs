namespace CastAcceptance.Assurance;

/// <summary>Opens the page that is live, allowing for what the trial visit saw of its player.</summary>
internal sealed class LivePage(LiveProgramme programme, UnknownPlayer player, RunSetup setup, Waiter waiter)
{
    public async Task OpenAsync(CastViewer viewer)
    {
        // Giving up early on a quiet page saves a developer's time, but here it could wake someone for nothing.
        player.AllowFor((setup.Traits ?? new()) with { Startup = waiter.ActionLimit });
        await viewer.OpenAsync(await programme.FindPageAsync());
    }
}
