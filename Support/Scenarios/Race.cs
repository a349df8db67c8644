using CastAcceptance.FakeCast;

namespace CastAcceptance.Support;

internal static class Race
{
    /// <summary>
    /// Runs actions at once, and holds their requests until all are on their way.
    /// So none can see another's effect first, however the timing falls.
    /// </summary>
    public static async Task RaceAsync(this CastScenario scenario, MessageFilter requests, params Func<Task>[] actions)
    {
        var hold = scenario.Network.Faults.Hold(requests);
        await Task.WhenAll(actions.Select(action => action()));
        await scenario.Waiter.PrepareAsync(new Expectation<int>($"Not every page sent its {requests.Type}", $"{actions.Length} requests")
        {
            Look = () => Task.FromResult(hold.Matches),
            Holds = count => count >= actions.Length,
            Describe = count => $"{count}",
        });
        hold.Release();
    }
}
