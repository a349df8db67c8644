using System.Collections.Concurrent;
using CastAcceptance.FakeCast;

namespace CastAcceptance.Support;

/// <summary>A scenario's receiver pages: those that its devices launch, and those that it replays into.</summary>
internal sealed class HostedReceivers(CastScenario scenario)
{
    private readonly ConcurrentQueue<(ReceiverTab Tab, Task Life)> opened = new();
    private readonly TaskCompletionSource ending = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>Oldest first, closed ones included.</summary>
    public IReadOnlyList<ReceiverTab> All => [.. opened.Select(each => each.Tab)];

    /// <summary>From now on, launching the app opens this page. The address may be relative to the player's.</summary>
    public void Host(string appId, string address)
    {
        var page = new ReceiverPage(UrlOf(address), TimeSpan.FromSeconds(scenario.Run.Settings.Receiver.ReadySeconds), Launch);
        scenario.Network.Apps.Host(appId, session => new WebReceiver(session, page));
    }

    public Uri UrlOf(string address)
    {
        var url = scenario.UrlOf(address);
        SettingRules.CheckUrl("A receiver's address", url);
        scenario.Run.Secrets.AddTokensOf(url);
        return new(url);
    }

    /// <summary>The page that opened last, on a device or else anywhere. A launch may still be on its way from the sender.</summary>
    public async Task<ReceiverTab> LatestAsync(FakeChromecast? device) => (await scenario.Waiter.PrepareAsync(
        new Expectation<ReceiverTab?>($"No receiver page opened{(device is null ? "" : $" on \"{device.Name}\"")}", "A receiver page")
        {
            Look = () => Task.FromResult(All.LastOrDefault(tab => device is null || (tab.Peer as WebReceiver)?.Session.Device == device)),
            Holds = tab => tab is not null,
            Describe = _ => device?.State.ToString() ?? "none",
            Advise = _ => "Name the page of the app that the sender launches: Given the app \"ID\" is the receiver at \"URL\"",
        }))!;

    /// <summary>Keeps a page open until it has stopped or the scenario ends.</summary>
    /// <param name="tab">The page.</param>
    /// <param name="url">Its address.</param>
    /// <param name="stopped">Completes when the page is no longer wanted.</param>
    /// <param name="failed">Told why the page could not be opened.</param>
    public void Open(ReceiverTab tab, Uri url, Task stopped, Action<string> failed) => opened.Enqueue((tab, Task.Run(async () =>
    {
        var over = Task.WhenAny(stopped, ending.Task);
        _ = LoadAsync(tab, url, over, failed);
        await over;
        await tab.CloseAsync(keepPicture: !ending.Task.IsCompleted);
    })));

    /// <summary>Call this before the devices are switched off, or each page would be photographed for nothing.</summary>
    public Task CloseAsync()
    {
        ending.TrySetResult();
        return Task.WhenAll(opened.Select(each => each.Life));
    }

    private void Launch(WebReceiver app) => Open(
        new(scenario, $"receiver on \"{app.Session.Device.Name}\"", app), app.Page.Url, app.Stopped, why => app.Fail($"{app.Page} cannot be opened: {why}"));

    private static async Task LoadAsync(ReceiverTab tab, Uri url, Task over, Action<string> failed)
    {
        try
        {
            if (await tab.OpenAsync(url, over) is { } problem) failed(problem);
        }
        catch (Exception error)
        {
            // Nobody awaits this, and the launch must not hang for want of an answer.
            failed(error.Message);
        }
    }
}
