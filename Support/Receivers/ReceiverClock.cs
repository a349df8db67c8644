namespace CastAcceptance.Support;

/// <summary>Lets time pass in one document of a hosted receiver, through Agent/passing.ts.</summary>
internal sealed class ReceiverClock(Tab tab, Frame frame, WebReceiver app, Waiter waiter)
{
    private const int MostStretches = 300;

    // A page that polls a server would otherwise take as many round trips as it has polls.
    private const int MostRequestsAwaited = 20;

    public async Task PassAsync(TimeSpan time)
    {
        var (milliseconds, tv) = (time.TotalMilliseconds, app.Session.Device);
        for (var count = 0; milliseconds > 0 && !app.Stopped.IsCompleted; count++)
        {
            var wanted = new { milliseconds, heedsRequests = count < MostRequestsAwaited };
            if (await tab.QueryAsync<Stretch>(frame, "pass", wanted) is not { } stretch)
                return;
            var failure = $"Time cannot pass on the receiver on \"{tv.Name}\"";
            if (stretch.IsFixed)
                throw waiter.Skip($"{failure}: what it plays is live, or is on a server that allows no seeking.");
            if (stretch.IsLoading || count == MostStretches)
            {
                var why = stretch.IsLoading
                    ? "its media is still loading"
                    : $"its media began or ended over {MostStretches} times";
                await waiter.FailAsync(
                    new($"{failure}: {why}", null, "A page whose media can be moved on", $"{tv.State}")
                );
            }
            milliseconds -= stretch.Passed;
        }
    }

    private sealed record Stretch(double Passed, bool IsLoading, bool IsFixed);
}
