namespace CastAcceptance.Support;

/// <summary>Drives the media router of a Chrome that one scenario has to itself. It only ever picks that scenario's devices.</summary>
internal sealed class ChromeRouter(
    ChromeDevices devices,
    CastDomain cast,
    string firstTab,
    CastNetwork network,
    ScenarioSkip skip
) : IMediaRouter
{
    public const string SkipsBecause = "This cannot be tested on the browser's own router";

    // Chrome tries a lost device again after at most 15 seconds, three times.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    private readonly ConcurrentQueue<ChromePage> pages = new();
    private readonly HashSet<CastPort> givenUp = [];
    private readonly ChangeSignal changes = new();
    private readonly ChromeLimits limits = new(network);
    private Task underWay = Task.CompletedTask;

    public ICastDialog? Dialog => pages.LastOrDefault(page => page.IsAsking);

    /// <summary>What the pages are told that each device is called.</summary>
    public IEnumerable<(string Name, string Alias)> Aliases
    {
        get
        {
            foreach (var port in devices.Ports)
                yield return (port.Device.Name, ChromeDevices.NameOf(port));
        }
    }

    public IPageLine OpenPage(PageIdentity identity, Action<string> sendToPage)
    {
        var page = new ChromePage(this, network, identity.TabId, sendToPage);
        pages.Enqueue(page);
        return page;
    }

    public void CastFromMenu(string tabId, string deviceName) =>
        throw Unable("DevTools cannot cast a page's app from the browser's menu");

    public void StopFromMenu(string deviceName) => Begin(() => StopAsync(deviceName));

    public Exception Unable(string why) => skip($"{SkipsBecause}: {why}.");

    public IReadOnlyList<string> DevicesFor(CastSource source)
    {
        var listed = devices.Ports.Where(port => IsListed(port, firstTab)).Select(port => port.Device);
        return network.Dispatcher.Read(() =>
            listed.Where(tv => tv.FindApp(source.AppId) is not null).Select(tv => tv.Name).ToList()
        );
    }

    /// <summary>Skips the scenario if the browser would leave the page deaf in the session that it asks for.</summary>
    public void RequireJoinable(CastSource source, string deviceName)
    {
        var running = PortOf(deviceName).Device.State.App;
        if (running?.AppId == source.AppId && !pages.Any(page => page.HasJoined(running.SessionId)))
            throw Unable("it passes nothing on to a page that launches the app which another sender has started");
    }

    /// <summary>Starts something that takes a moment. Settling waits for it.</summary>
    public void Begin(Func<Task> action)
    {
        var earlier = underWay;
        underWay = Task.Run(async () =>
        {
            await earlier;
            try
            {
                await action();
            }
            catch (Exception error) when (error is SetupException or ActionRefusedException)
            {
                network.Journal.Problem("browser", error.Message);
            }
        });
    }

    public async Task ChooseAsync(string tabId, CastSource source, string deviceName)
    {
        var port = PortOf(deviceName);
        await cast.WatchAsync(tabId, source.Url);
        await AwaitAsync(() => IsListed(port, tabId), port);

        // The browser must have the device's word on the app before it is asked to launch that.
        await port.FlushAsync();
        await cast.ChooseAsync(tabId, ChromeDevices.NameOf(port));
    }

    public async Task StopAsync(string deviceName)
    {
        var port = PortOf(deviceName);
        if (!IsListed(port, firstTab) || !await cast.StopAsync(firstTab, ChromeDevices.NameOf(port)))
            throw new ActionRefusedException($"The browser's menu shows nothing to stop on \"{deviceName}\".");
        await port.FlushAsync();
    }

    /// <summary>Completes when the browser has read all that the devices have sent.</summary>
    public async Task FlushAsync()
    {
        await underWay;
        await Task.WhenAll(devices.Ports.Select(port => port.FlushAsync()));
    }

    /// <summary>
    /// Waits until the browser knows the devices as the last step left them, or skips the scenario if it never will. It gives a
    /// lost device up only after some 23 seconds, which cannot be skipped.
    /// </summary>
    public async Task FollowAsync()
    {
        if (limits.Met() is { } limit)
            throw Unable(limit);

        foreach (var device in network.Devices.Except(devices.Ports.Select(port => port.Device)).ToList())
        {
            if (!device.Capabilities.HasFlag(DeviceCapabilities.VideoOut) || devices.Ports.Count == devices.Capacity)
            {
                throw Unable(
                    $"it is given {Words.Count(devices.Capacity, "device")} by address, and takes each for a TV"
                );
            }

            devices.Add(device);
        }

        foreach (var port in devices.Ports)
        {
            if (port.Device.IsReachable && givenUp.Contains(port))
                throw Unable("it never looks again for a device that it was given by address, and has given up");
            await AwaitAsync(
                () => port.Device.IsReachable ? port.HasSenders && IsListed(port, firstTab) : !IsListed(port, firstTab),
                port
            );
            if (!port.Device.IsReachable)
                givenUp.Add(port);
        }
    }

    public void Dispose() => devices.Dispose();

    private CastPort PortOf(string deviceName) => devices.Ports.First(port => port.Device.Name == deviceName);

    // A second device of that name would be a stranger's, and either might be picked.
    private bool IsListed(CastPort port, string tabId) =>
        cast.SinksOf(tabId).Count(sink => sink.Name == ChromeDevices.NameOf(port)) == 1;

    private async Task AwaitAsync(Func<bool> holds, CastPort port)
    {
        using var deadline = new CancellationTokenSource(Patience);
        cast.Changed += changes.Raise;
        network.Changed += changes.Raise;
        try
        {
            for (var changed = changes.Next; !holds(); changed = changes.Next)
                await changed.WaitAsync(deadline.Token);
        }
        catch (OperationCanceledException)
        {
            throw new SetupException(
                $"The browser's own router did not follow \"{port.Device.Name}\" within {Patience.TotalSeconds} s. "
                    + "Check that the browser is a current Chrome or Chromium, and that no policy keeps it from casting."
            );
        }
        finally
        {
            cast.Changed -= changes.Raise;
            network.Changed -= changes.Raise;
        }
    }
}
