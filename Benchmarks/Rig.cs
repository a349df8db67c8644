using CastAcceptance.Player;
using CastAcceptance.Support;

namespace CastAcceptance.Benchmarks;

/// <summary>The reference player and a run to drive it with, as the features have them.</summary>
internal sealed class Rig(PlayerServer player, CastRun run) : IAsyncDisposable
{
    public CastRun Run => run;

    public string Url => run.Profile.Url!;

    public static async Task<Rig> StartAsync(int workers)
    {
        var player = await PlayerServer.StartAsync();
        var settings = SettingsLoader.Load();
        settings.Run.Workers = workers;
        settings.Player.Url = new Uri(player.Url, "/watch/harbour-lights").AbsoluteUri;
        settings.Player.Profile = Path.Combine(AppContext.BaseDirectory, "reference.profile.json");
        settings.Player.IsKnownToBeUp = true;
        var run = new CastRun(settings);
        await Preflight.CheckAsync(run, ownBrowsers: true);
        return new(player, run);
    }

    public async Task<CastScenario> BeginAsync()
    {
        var scenario = new CastScenario(run, reason => new InvalidOperationException(reason));
        await scenario.StartAsync();
        return scenario;
    }

    /// <summary>Open, cast, pause, check: what the steps and hooks of "Pausing in the browser pauses the TV" call.</summary>
    public async Task PauseScenarioAsync(Laps? laps = null)
    {
        await using (var scenario = await BeginAsync())
        {
            var tv = new DeviceWatch(scenario, scenario.Network.AddDevice("TV"));
            var page = await scenario.Viewer().PageAsync();
            laps?.End("new tab");
            await page.OpenAsync();
            laps?.End("load");
            await page.WatchAsync();
            laps?.End("play");
            await page.CastWhatPlaysAsync(tv.Device);
            laps?.End("cast");
            await scenario.BeginActionAsync();
            await page.PressAsync(Control.Pause);
            await tv.ShouldBePausedAsync();
            await scenario.SettleAsync();
            laps?.End("pause and check");
        }

        laps?.End("close");
    }

    public async ValueTask DisposeAsync()
    {
        await run.DisposeAsync();
        await player.DisposeAsync();
    }
}
