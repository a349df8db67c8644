namespace CastAcceptance.Support;

/// <summary>Opens user contexts and tabs in a scenario's browser, and puts each page together from its parts.</summary>
internal sealed class PageFactory(
    ScenarioBrowser browser,
    PlayerUnderTest player,
    DeviceList devices,
    Waiter waiter,
    LatestAction action,
    Tolerance tolerance,
    ScenarioSkip skip
)
{
    private bool hasViewer;

    /// <summary>A viewer's user context, with a first tab.</summary>
    public async Task<(UserContext Context, Tab Tab)> NewViewerAsync(string routerName)
    {
        // Only the browser's first profile has its media router.
        if (browser.OwnRouter is { } own)
        {
            if (Interlocked.Exchange(ref hasViewer, true))
                throw own.Unable("a second viewer would share the first one's router");
            await browser.PrepareAsync(AutomationSession.DefaultUserContext);
            var first = new UserContext(browser.Session, AutomationSession.DefaultUserContext, own, waiter);
            return (first, await NewTabAsync(first));
        }

        var (id, tab) = await browser.Browser.CleanTabs.TakeAsync();
        await browser.PrepareAsync(id);
        return (new(browser.Session, id, browser.Bridge.AddRouter(routerName, id), waiter), tab);
    }

    /// <summary>The context of a browser that a user's own driver started.</summary>
    public UserContext DefaultContext(string routerName) =>
        new(
            browser.Session,
            AutomationSession.DefaultUserContext,
            browser.Bridge.AddRouter(routerName, userContext: null),
            waiter
        );

    public Task<Tab> NewTabAsync(UserContext context) => Tab.OpenAsync(browser.Session, context.Id);

    public PlayerPage PageIn(Tab tab, UserContext context, string label)
    {
        var pointer = new Pointer(tab, waiter);
        var loader = new PageLoader(tab, waiter, devices.Network);
        var expect = new PageExpectations(label, waiter, devices, action);
        var controls = new PageControls(tab, pointer, player, waiter, action, skip);
        var clock = new PageClock(tab, label, devices.Network.Journal, waiter, tolerance);
        var video = new OwnVideo(tab, controls, clock, expect, player, waiter);
        return new()
        {
            Label = label,
            Tab = tab,
            Pointer = pointer,
            Navigation = new(tab, loader, pointer, context, player, waiter, Opening),
            Controls = controls,
            Video = video,
            Barriers = new(tab, video, player),
            Programmes = new(tab, controls, video, expect, player, devices, waiter, tolerance),
            Choices = new(controls, video, player, waiter),
            Casting = new(tab, controls, video, loader, context, player, devices, waiter, skip),
            Clock = clock,
            Expect = expect,
        };
    }

    private void Opening(Uri url)
    {
        browser.ShareHost(url);
        tolerance.PageOpened();
    }
}
