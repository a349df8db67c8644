namespace CastAcceptance.Support;

/// <summary>Ends a wait before its deadline once nothing has moved for a while: no Cast message, no download, no media loading.</summary>
/// <param name="scenario">Whose pages and devices to watch.</param>
/// <param name="startup">How long the page takes to start. A slow page, or a busy machine, gets longer.</param>
internal sealed class Stillness(CastScenario scenario, TimeSpan startup)
{
    public TimeSpan Limit { get; } = TimeSpan.FromSeconds(Math.Ceiling(Math.Max(scenario.Run.Settings.Waiting.StillSeconds, startup.TotalSeconds)));

    public StillSpell Start() => new(ReadAsync);

    /// <summary>A value that changes whenever something moves, or null while something is under way.</summary>
    private async Task<long?> ReadAsync()
    {
        var frames = await Task.WhenAll(scenario.Pages.SelectMany(page => page.Tab.Frames.Select(frame => page.Tab.AskAsync<Activity>(frame, "activity"))));
        if (frames.Any(frame => frame is not { Loading: false }) || scenario.Network.Devices.Any(device => device.State.IsLoading)) return null;
        return frames.Sum(frame => frame!.Fetched) + scenario.Network.Journal.Entries.Count(entry => entry.Boundary is not null);
    }

    private sealed record Activity(bool Loading, long Fetched);
}
