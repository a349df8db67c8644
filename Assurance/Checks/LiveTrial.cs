namespace CastAcceptance.Assurance;

/// <summary>
/// Makes the trial visit on the page that is live. Whatever goes wrong here is left for a scenario to find and name.
/// </summary>
internal static class LiveTrial
{
    public static async Task<RunSetup> CompleteAsync(CastRun run, RunSetup setup)
    {
        if (run.Settings.Player.IsKnownToBeUp && setup.Profile.Traits.IsEmpty)
            return setup;

        try
        {
            var live = await TrialRun.CompleteAsync(
                run,
                setup with
                {
                    Profile = setup.Profile with { Url = await FindPageAsync(run, setup) },
                }
            );
            return live with
            {
                Profile = live.Profile with { Url = setup.Profile.Url },
                TrialTrouble = live.Traits!.Obstacle,
            };
        }
        catch (Exception error)
        {
            return setup with { TrialTrouble = error.Message };
        }
    }

    private static async Task<string> FindPageAsync(CastRun run, RunSetup setup)
    {
        await using var scenario = await CastScenario.StartAsync(run, setup);
        var download = new Download(scenario.StubServer, scenario.Waiter);
        return await new LiveProgramme(
            run.Settings,
            download,
            scenario.Player,
            run.Log,
            scenario.Waiter,
            scenario.Skip
        ).FindPageAsync();
    }
}
