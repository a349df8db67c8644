namespace CastAcceptance.Support;

/// <summary>Finds, once and before any scenario, whatever would make every scenario fail.</summary>
internal static class Preflight
{
    /// <exception cref="SetupException">The run cannot start.</exception>
    public static async Task<RunSetup> CheckAsync(CastRun run, bool ownBrowsers)
    {
        var settings = run.Settings;
        run.Secrets.Learn(OwnLoad.Read(settings)?.ToJsonString());
        if (settings.Receiver.Url is { } receiver)
        {
            run.Secrets.Learn(receiver);
            (run.Log.Facts["Receiver"], run.Log.Facts["Receiver SDK"]) = (receiver, settings.Receiver.Sdk ?? "google");

            // A sender's page that the settings also name plays no part then.
            if (run.Plan?.All(planned => !planned.IsChosen || planned.Tags.Contains(AnyReceiver.Tag)) == true)
                (settings.Player.Url, settings.Player.Profile, settings.Player.Folder) = (null, null, null);
        }

        if (settings.Player.IsInFolder)
            await run.ServeFolderAsync();
        var setup = new RunSetup(
            ProfileLoader.Load(settings, run.Secrets),
            ChooseSdk(settings),
            ReceiverSdk.Choose(settings)
        );
        ScenarioTitles.Check(
            setup.Profile,
            [.. run.Plan?.Select(planned => planned.Title) ?? []],
            run.IsTitleOfFinding
        );
        Needs.Check(
            run.Plan?.Where(planned => planned.Tags.Contains(SuiteGate.Tag)).SelectMany(planned => planned.Tags) ?? []
        );
        run.Secrets.Learn(setup.Profile.Url);
        if (setup.Profile.Url is { } url)
            run.Log.Facts["Player"] = url;
        if (setup.Profile.Url is not null || settings.Receiver.Url is null)
            run.Log.Facts["Sender SDK"] = settings.Sender.Sdk;
        if (!ownBrowsers)
            return await LogInAsync(run, setup);

        await run.WarmUpAsync();
        setup = await LogInAsync(run, setup);
        (var problem, setup) = await NeededWrites.FindAsync(setup, run.Log, allowing => VisitAsync(run, allowing));
        if (problem is not null)
            throw problem;
        if (
            settings.Receiver.Url is not null
            && settings.Network.Writes == WritePolicy.Needed
            && run.Plan?.Any(planned => planned.IsChosen && planned.Tags.Contains(AnyReceiver.Tag)) != false
        )
        {
            setup = await ReceiverTrial.CompleteAsync(run, setup);
        }

        if (run.Discover is { } discover)
            return await discover(setup);
        var lacksCastButton = setup.Profile.Url is not null && !setup.Profile.Controls.ContainsKey(PlayerControl.Cast);
        return lacksCastButton ? await TrialRun.CompleteAsync(run, setup) : setup;
    }

    private static async Task<RunSetup> LogInAsync(CastRun run, RunSetup setup)
    {
        if (setup.Profile.Login is not { } login)
            return setup;
        await using var scenario = await CastScenario.StartAsync(run, setup with { IsScriptedByUser = true });
        return setup with
        {
            Profile = setup.Profile with { Stored = await new Arrival(run, scenario).LogInAsync(login) },
        };
    }

    private static async Task<WriteTrial<SetupException?>> VisitAsync(CastRun run, RunSetup setup)
    {
        await using var scenario = await CastScenario.StartAsync(run, setup);
        run.Log.Facts["Browser"] = scenario.Browser.Browser.Description;
        if (scenario.Browser.Browser.Notes is [_, ..] notes)
        {
            run.Log.Facts["Choice of browser"] = string.Join(' ', notes);
            run.Log.Announce(string.Join('\n', notes));
        }

        if (setup.Profile.Url is not { } url || run.Settings.Player.IsKnownToBeUp || run.Settings.Policy.BlamesOutages)
            return new(null, 0, null);
        try
        {
            run.Log.StopEvidence = null;
            await new Arrival(run, scenario).CheckAsync(url);
            return new(null, 0, null);
        }
        catch (SetupException problem)
        {
            // A page may renew its login with a write, and send the viewer away if that fails.
            return new(problem, 1, scenario.Browser.Writes);
        }
    }

    private static SenderSdk ChooseSdk(CastSettings settings)
    {
        var choice = settings.Sender.Sdk;
        if (choice.Equals("stand-in", StringComparison.OrdinalIgnoreCase))
            return SenderSdk.StandIn;
        if (choice.Equals("google", StringComparison.OrdinalIgnoreCase))
            return SenderSdk.Google;
        try
        {
            return SenderSdk.FromFolder(settings.PathTo(choice));
        }
        catch (Exception error) when (error is IOException or InvalidDataException or ArgumentException)
        {
            throw new SetupException(
                $"Sender:Sdk must be stand-in, google or a folder with a copy of the SDK. {error.Message}",
                error
            );
        }
    }
}
