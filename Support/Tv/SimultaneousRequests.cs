namespace CastAcceptance.Support;

/// <summary>Makes several senders' requests cross, so that none sees another's effect first, however the timing falls.</summary>
internal sealed class SimultaneousRequests(DeviceList devices, Waiter waiter)
{
    /// <summary>Runs the actions at once, and holds their requests until all are on their way.</summary>
    public async Task SendAsync(MessageFilter requests, params Func<Task>[] actions)
    {
        var hold = devices.Network.Faults.Hold(requests);
        await Task.WhenAll(actions.Select(action => action()));
        await waiter.PrepareAsync(
            new Expectation<int>($"Not every page sent its {requests.Type}", $"{actions.Length} requests")
            {
                Look = () => Task.FromResult(hold.Matches),
                Holds = count => count >= actions.Length,
            }
        );
        hold.Release();
    }
}
