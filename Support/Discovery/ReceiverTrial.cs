namespace CastAcceptance.Support;

/// <summary>Tries a receiver once before any scenario, to find the writes that it needs and whether it can be tested at all.</summary>
internal static class ReceiverTrial
{
    public static async Task<RunSetup> CompleteAsync(CastRun run, RunSetup setup) =>
        (await NeededWrites.FindAsync(setup, run.Log, allowing => PlayAsync(run, allowing))).Setup;

    /// <summary>For a pair, whose page says what to play. A fault of the receiver's own is left for the scenarios.</summary>
    /// <exception cref="SetupException">It cannot be reached, is no receiver, or cannot fetch its SDK.</exception>
    public static async Task<RunSetup> CheckStartAsync(CastRun run, RunSetup setup)
    {
        (var problem, setup) = await NeededWrites.FindAsync(setup, run.Log, allowing => LaunchAsync(run, allowing));
        return problem is null ? setup : throw problem;
    }

    /// <summary>The profile's allowed writes, with those that a pair needs minutes into a programme, such as a token's renewal.</summary>
    public static async Task<IReadOnlyList<WriteRule>> FindWritesToPlayOnAsync(CastRun run, RunSetup tried)
    {
        var mayNeedSome =
            tried.Abilities is { Reached: TrialProgress.Plays, HasReceiver: true, LiveUrl: null }
            && run.Settings.Network.Writes == WritePolicy.Needed
            && run.Plan.MayRun(tags => tags.Contains(LongPlay.Tag));
        return (
            mayNeedSome
                ? (await NeededWrites.FindAsync(tried, run.Log, allowing => PlayOnAsync(run, allowing))).Setup
                : tried
        )
            .Profile
            .AllowedWrites;
    }

    private static async Task<WriteTrial<bool>> PlayOnAsync(CastRun run, RunSetup setup)
    {
        await using var scenario = await CastScenario.VisitAsync(run, setup, "Playing on for ten minutes");
        var tv = scenario.Devices.Named(scenario.Network.AddDevice(SearchResults.TvName).Name);
        scenario.AllowFor(setup.Abilities!);
        try
        {
            await scenario.Viewer.StartCastingAsync(tv.Name);
            var stops = await new LongPlay(scenario.Viewer.Page, tv, null).StopsAsync();
            return new(stops, stops ? 1 : 0, scenario.Browser.Writes);
        }
        catch (CheckFailedException)
        {
            // That is no reason to let a write out. The scenarios meet the same trouble.
            return new(false, 1, null);
        }
    }

    private static async Task<WriteTrial<SetupException?>> LaunchAsync(CastRun run, RunSetup setup)
    {
        await using var scenario = await CastScenario.VisitAsync(run, setup, "Starting the receiver");
        run.Log.StopEvidence = null;
        try
        {
            await scenario.NewReceiver().LaunchAsync(scenario.Network.AddDevice(SearchResults.TvName));
            return new(null, 0, null);
        }
        catch (Exception failure) when (failure is CheckFailedException or SetupException)
        {
            if (failure is SetupException)
                run.Log.StopEvidence = await scenario.Evidence.CollectAsync();
            return new(failure as SetupException, 1, scenario.Browser.Writes);
        }
    }

    private static async Task<WriteTrial<bool>> PlayAsync(CastRun run, RunSetup setup)
    {
        await using var scenario = await CastScenario.VisitAsync(run, setup, "The receiver's trial");
        var (receiver, stagesLeft) = (scenario.NewReceiver(), 3);
        try
        {
            await receiver.StartAsync(scenario.Network.AddDevice(SearchResults.TvName));
            stagesLeft--;
            receiver.Load(request => request["autoplay"] = true);
            await receiver.AwaitLoadAsync();
            stagesLeft--;
            await receiver.AwaitPlayingAsync();
            stagesLeft--;
        }
        catch (Exception failure) when (failure is CheckFailedException or SetupException)
        {
            // The scenarios meet the same trouble, and report it with its evidence.
        }

        scenario.Browser.ThrowIfCrashed();
        return new(stagesLeft == 0, stagesLeft, scenario.Browser.Writes);
    }
}
