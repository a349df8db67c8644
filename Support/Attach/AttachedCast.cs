using OpenQA.Selenium;

namespace CastAcceptance.Support;

/// <summary>The fake, attached to a browser that your own Selenium code drives. It serves the pages that are opened from now on.</summary>
public sealed class AttachedCast : IAsyncDisposable
{
    private readonly Browser browser;
    private readonly RequestRouter requests;
    private readonly CastBridge bridge;
    private readonly BrowserDialog dialog;
    private readonly ApiStubs? stubs;
    private readonly Waiter waiter;

    private AttachedCast(Browser browser, AttachOptions options)
    {
        this.browser = browser;
        stubs = options.Stubs;
        var media = options.Network.MediaHandler ?? new StubbedMediaHandler(() => stubs, MediaWire.Shared);
        Network = new(options.Network with { MediaHandler = media });
        var events = new EventStream();
        new CastEvents(Network, events).Follow();
        waiter = new(new(), new(), TimeProvider.System)
        {
            Explain = failure => Task.FromResult($"{failure with { Events = events.All }}"),
        };
        Network.Changed += waiter.Changes.Raise;
        requests = new(Network, options.Sdk, () => stubs);
        bridge = new(Network, requests);
        (browser.Transport.Listener, browser.Interceptor.Listener) = (bridge, bridge);
        Router = bridge.AddRouter("browser", userContext: null);
        dialog = new(Router, waiter);
        stubs?.HostsChanged += RerouteHosts;
    }

    /// <summary>Add devices here. It also has the faults and the journal.</summary>
    public CastNetwork Network { get; }

    /// <summary>The browser's side of casting: its dialog and its menu.</summary>
    public MediaRouter Router { get; }

    /// <summary>Attaches the fake. Any Chrome, Chromium or Edge driver will do; Firefox needs <c>UseWebSocketUrl</c>.</summary>
    /// <exception cref="SetupException">The driver offers neither a DevTools nor a BiDi connection.</exception>
    public static async Task<AttachedCast> AttachAsync(IWebDriver driver, AttachOptions? options = null)
    {
        var attached = new AttachedCast(
            await Browser.BorrowAsync(driver, CastScripts.Attached).ConfigureAwait(false),
            options ?? new()
        );
        await attached.RerouteHostsAsync().ConfigureAwait(false);
        return attached;
    }

    /// <summary>Waits up to 15 seconds for the page to open the Cast dialog, and picks the device. Otherwise it fails the test.</summary>
    public Task PickAsync(FakeChromecast device) => dialog.PickAsync(device.Name);

    /// <summary>Waits up to 15 seconds for the page to open the Cast dialog, and closes it. Otherwise it fails the test.</summary>
    public Task DismissAsync() => dialog.DismissAsync();

    /// <summary>Waits up to 10 seconds for a device to reach a state. Otherwise it fails the test, and shows the recent traffic.</summary>
    /// <param name="expected">The condition in words. The default is its source text.</param>
    public Task ShouldReachAsync(
        FakeChromecast device,
        Func<DeviceState, bool> condition,
        [System.Runtime.CompilerServices.CallerArgumentExpression(nameof(condition))] string expected = ""
    ) =>
        new CastTv(new(device, waiter, new(Network.Journal), new(TimeProvider.System))).ShouldReachAsync(
            condition,
            expected
        );

    /// <summary>Detaches the fake, and leaves the browser running.</summary>
    public async ValueTask DisposeAsync()
    {
        stubs?.HostsChanged -= RerouteHosts;
        requests.Dispose();
        bridge.Dispose();
        Network.Dispose();
        await browser.DisposeAsync().ConfigureAwait(false);
    }

    // The caller may navigate as soon as its stub is added, so this cannot be left to finish later.
    private void RerouteHosts() => Task.Run(RerouteHostsAsync).GetAwaiter().GetResult();

    private Task RerouteHostsAsync() => browser.Interceptor.InterceptAsync(requests.Hosts.ToHashSet());
}
