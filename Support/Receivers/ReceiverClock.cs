namespace CastAcceptance.Support;

/// <summary>Lets time pass on the devices, and with them on the receiver pages that they host.</summary>
internal sealed class ReceiverClock(DeviceList devices, HostedReceivers receivers, Waiter waiter)
{
    private const int MostStretches = 300;

    // A page that polls a server would otherwise take as many round trips as it has polls.
    private const int MostRequestsAwaited = 20;

    public async Task PassAsync(TimeSpan time)
    {
        await devices.Network.AdvanceAsync(time);
        foreach (var page in receivers.All)
        {
            if (page is not { Tab: { } tab, Peer: WebReceiver { Stopped.IsCompleted: false } app })
                continue;
            devices.Network.Journal.Note(page.Label, $"{Words.Time(time)} passes");
            await Task.WhenAll(tab.Frames.Select(frame => PassAsync(page, app, tab, frame, time.TotalMilliseconds)));
            await waiter.SettleAsync();

            // A page sends no status merely because time has passed.
            devices.Network.Dispatcher.Invoke(() =>
            {
                if (!app.Stopped.IsCompleted && app.Session.Device.State.PlayerState == PlayerState.Playing)
                    app.Press(new() { ["type"] = "GET_STATUS", ["requestId"] = 0 });
            });
            await waiter.SettleAsync();
        }
    }

    private async Task PassAsync(ReceiverTab page, WebReceiver app, Tab tab, Frame frame, double milliseconds)
    {
        for (var count = 0; milliseconds > 0 && !app.Stopped.IsCompleted; count++)
        {
            var wanted = new { milliseconds, heedsRequests = count < MostRequestsAwaited };
            if (await tab.QueryAsync<Stretch>(frame, "pass", wanted) is not { } stretch)
                return;
            var why = stretch.Stuck
                ?? (count < MostStretches ? null : $"its media began or ended over {MostStretches} times");
            if (why is not null)
            {
                var failure = $"Time cannot pass on the {page.Label}: {why}";
                await waiter.FailAsync(
                    new(failure, null, "A page whose media can be moved on", $"{app.Session.Device.State}")
                );
            }

            milliseconds -= stretch.Passed;
        }
    }

    private sealed record Stretch(double Passed, string? Stuck);
}
