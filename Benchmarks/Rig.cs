using CastAcceptance.Player;
using CastAcceptance.Support;

namespace CastAcceptance.Benchmarks;

/// <summary>The reference player and a run to drive it with, as the features have them.</summary>
internal sealed class Rig(PlayerServer player, CastRun run, RunSetup setup) : IAsyncDisposable
{
    public string Url => setup.Profile.Url!;

    public static async Task<Rig> StartAsync(int workers)
    {
        var player = await PlayerServer.StartAsync();
        var given = SettingsLoader.OfThisProcess().Load<CastSettings>();
        var settings = given with
        {
            Run = given.Run with { Workers = workers },
            Player = new()
            {
                Url = new Uri(player.Url, "/watch/harbour-lights").AbsoluteUri,
                Profile = Path.Combine(AppContext.BaseDirectory, "reference.profile.json"),
                IsKnownToBeUp = true,
            },
        };
        var run = new CastRun(settings);
        return new(player, run, await Preflight.CheckAsync(run, ownBrowsers: true));
    }

    /// <summary>Starts a scenario as the hooks do. A visit would not do, since the run keeps the events of those.</summary>
    public async Task<CastScenario> BeginAsync()
    {
        var scenario = new CastScenario(run, (reason, _) => new CheckFailedException(reason));
        await scenario.StartAsync(setup);
        return scenario;
    }

    /// <summary>
    /// Open, cast, pause, check: what the steps and hooks of "Pausing in the browser pauses the TV" call.
    /// </summary>
    public async Task PauseScenarioAsync(Laps? laps = null)
    {
        await using (var scenario = await BeginAsync())
        {
            var tv = scenario.Devices.Named(scenario.Network.AddDevice("TV").Name);
            var page = await scenario.Viewer.Tabs.NewAsync();
            laps?.End("new tab");
            await page.Navigation.OpenAsync();
            laps?.End("load");
            await page.Video.WatchAsync();
            laps?.End("play");
            await page.Casting.StartAsync(tv);
            laps?.End("cast");
            await scenario.BeginActionAsync();
            await page.Controls.PressAsync(PlayerControl.Pause);
            await tv.ShouldBePausedAsync();
            await scenario.Waiter.SettleAsync();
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
