namespace CastAcceptance.Support;

/// <summary>Has a receiver play its programme once before its suite runs, to find the writes that it needs for that.</summary>
internal static class ReceiverTrial
{
    public static async Task<RunSetup> CompleteAsync(CastRun run, RunSetup setup) =>
        (await NeededWrites.FindAsync(setup, run.Log, allowing => PlayAsync(run, allowing))).Setup;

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
