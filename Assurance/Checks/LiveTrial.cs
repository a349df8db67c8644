using CastAcceptance.Browsing.Tabs;

namespace CastAcceptance.Assurance;

/// <summary>
/// Makes the trial visit on the page that is live. What the page or its servers do wrong is left for a scenario to find and name.
/// </summary>
internal static class LiveTrial
{
    public static async Task<RunSetup> CompleteAsync(CastRun run, RunSetup setup)
    {
        if (run.Settings.Player.IsKnownToBeUp && setup.Profile.Traits.IsEmpty)
            return setup;

        try
        {
            var profile = setup.Profile with { Url = await FindPageAsync(run, setup) };
            var trial = await TrialRun.BeginAsync(run, setup with { Profile = profile });
            var live = await TrialRun.CompleteAsync(run, trial);
            return live with
            {
                Profile = live.Profile with { Url = setup.Profile.Url },
                TrialTrouble = live.Abilities!.StopReason,
            };
        }
        catch (Exception error) when (error is CheckFailedException or SetupException or BrowserLostException)
        {
            return setup with { TrialTrouble = error.Message };
        }
    }

    private static async Task<string> FindPageAsync(CastRun run, RunSetup setup)
    {
        await using var scenario = await CastScenario.VisitAsync(run, setup, "Finding what is live");
        var download = new Download(scenario.StubServer, scenario.Waiter);
        var live = new LiveProgramme((AllSettings)run.Settings, download, scenario.Player, run.Log, scenario.Waiter);
        return await live.FindPageAsync();
    }
}
