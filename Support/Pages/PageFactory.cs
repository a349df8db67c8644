namespace CastAcceptance.Support;

/// <summary>Opens user contexts and tabs in a scenario's browser, and holds what its pages share.</summary>
internal sealed record PageFactory(
    ScenarioBrowser Browser,
    PlayerUnderTest Player,
    DeviceList Devices,
    Waiter Waiter,
    LatestAction Action,
    Tolerance Tolerance
)
{
    private bool hasViewer;

    /// <summary>A viewer's user context, with a first tab.</summary>
    public async Task<(UserContext Context, Tab Tab)> NewViewerAsync(string routerName)
    {
        // Only the browser's first profile has its media router.
        if (Browser.ChromeRouter is { } own)
        {
            if (Interlocked.Exchange(ref hasViewer, true))
                throw own.Unable("a second viewer would share the first one's router");
            await Browser.PrepareAsync(AutomationSession.DefaultUserContext);
            var first = new UserContext(Browser.Session, AutomationSession.DefaultUserContext, own, Waiter);
            return (first, await NewTabAsync(first));
        }

        var (id, tab) = await Browser.Browser.CleanTabs.TakeAsync();
        await Browser.PrepareAsync(id);
        return (new(Browser.Session, id, Browser.Bridge.AddRouter(routerName, id), Waiter), tab);
    }

    /// <summary>The context of a browser that a user's own driver started.</summary>
    public UserContext DefaultContext(string name) =>
        new(Browser.Session, AutomationSession.DefaultUserContext, Browser.Bridge.AddRouter(name, null), Waiter);

    public Task<Tab> NewTabAsync(UserContext context) => Tab.OpenAsync(Browser.Session, context.Id);

    public PlayerPage PageIn(Tab tab, UserContext context, string label)
    {
        Browser.Pages.Add(new(tab, label, EventSource.Page, context.Id));
        return new(tab, label, context, this);
    }

    public void Opening(Uri url)
    {
        Browser.ShareHost(url);
        Tolerance.PageOpened();
    }
}
