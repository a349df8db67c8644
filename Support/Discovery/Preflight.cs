namespace CastAcceptance.Support;

/// <summary>Finds, once and before any scenario, whatever would make every scenario fail.</summary>
internal static class Preflight
{
    /// <exception cref="SetupException">The run cannot start.</exception>
    public static async Task<RunSetup> CheckAsync(CastRun run, bool ownBrowsers)
    {
        var settings = run.Settings;
        run.Secrets.Learn(ConfiguredLoad.Read(settings)?.ToJsonString());
        if (settings.Receiver.Url is { } receiver)
        {
            (run.Log.Facts["Receiver"], run.Log.Facts["Receiver SDK"]) = (receiver, settings.Receiver.Sdk ?? "google");

            // A sender's page that the settings also name plays no part then.
            if (!run.Plan.MayRun(tags => !tags.Contains(AnyReceiver.Tag)))
                settings = settings with { Player = new() };
        }

        if (settings.Player.IsInFolder)
        {
            var site = await FolderServer.StartAsync(settings.PathTo(settings.Player.Folder!));
            run.Servers.Add(site);
            var page = new Uri(new Uri(site.Urls.Single()), settings.Player.Url ?? "/");
            settings = settings with { Player = settings.Player with { Url = page.AbsoluteUri } };
        }

        var profile = ProfileLoader.Load(settings, run.Secrets);
        var setup = new RunSetup(profile, ChooseSdk(settings), ReceiverSdk.Choose(settings));
        ScenarioTitles.Check(profile, [.. run.Plan.All.Select(planned => planned.Title)], run.Plan.IsTitleOfFinding);
        Needs.Check(run.Plan.All.Where(each => each.Tags.Contains(SuiteGate.Tag)).SelectMany(each => each.Tags));
        run.Secrets.Learn(setup.Profile.Url);
        if (setup.Profile.Url is { } url)
            run.Log.Facts["Player"] = url;
        if (setup.Profile.Url is not null || settings.Receiver.Url is null)
            run.Log.Facts["Sender SDK"] = settings.Sender.Sdk;
        if (!ownBrowsers)
            return await LogInAsync(run, setup);

        await run.Browsers.WarmUpAsync(
            run.Plan.IsExact ? run.Plan.All.Count(planned => planned.IsChosen) : int.MaxValue
        );
        if (run.Subjects.IsPair && !settings.Policy.BlamesOutages)
            setup = await ReceiverTrial.CheckStartAsync(run, setup);
        setup = await LogInAsync(run, setup);
        (var problem, setup) = await NeededWrites.FindAsync(setup, run.Log, allowing => VisitAsync(run, allowing));
        if (problem is not null)
            throw problem;
        var testsReceiver = run.Subjects.TestsReceiverAlone && run.Plan.MayRun(tags => tags.Contains(AnyReceiver.Tag));
        if (testsReceiver && settings.Network.Writes == WritePolicy.Needed)
            setup = await ReceiverTrial.CompleteAsync(run, setup);
        return settings.Policy.Discover is { } discover ? await discover(run, setup) : setup;
    }

    private static async Task<RunSetup> LogInAsync(CastRun run, RunSetup setup)
    {
        if (setup.Profile.Login is not { } login)
            return setup;
        var scripted = setup with { IsScriptedByUser = true };
        await using var scenario = await CastScenario.VisitAsync(run, scripted, "Logging in");
        var stored = await new Arrival(run, scenario).LogInAsync(login);
        return setup with { Profile = setup.Profile with { Stored = stored } };
    }

    private static async Task<WriteTrial<SetupException?>> VisitAsync(CastRun run, RunSetup setup)
    {
        await using var scenario = await CastScenario.VisitAsync(run, setup, "The first visit");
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
