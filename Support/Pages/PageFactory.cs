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
    public async Task<UserContext> NewContextAsync(string routerName)
    {
        var id = await browser.Session.CreateUserContextAsync();
        return new(id, browser.Bridge.AddRouter(routerName, id), waiter);
    }

    /// <summary>The context of a browser that a user's own driver started.</summary>
    public UserContext DefaultContext(string routerName) =>
        new(BiDiSession.DefaultUserContext, browser.Bridge.AddRouter(routerName, userContext: null), waiter);

    public async Task<PlayerPage> NewPageAsync(UserContext context, string label) =>
        PageIn(await Tab.OpenAsync(browser.Session, context.Id), context, label);

    public PlayerPage PageIn(Tab tab, UserContext context, string label)
    {
        var pointer = new Pointer(tab, waiter);
        var loader = new PageLoader(tab, waiter, devices.Network);
        var expect = new PageExpectations(label, waiter, devices, action);
        var controls = new PageControls(tab, pointer, player, waiter, action, skip);
        var video = new OwnVideo(tab, controls, expect, player, waiter);
        return new()
        {
            Label = label,
            Tab = tab,
            Pointer = pointer,
            Navigation = new(tab, loader, pointer, context, player, waiter, Opening),
            Controls = controls,
            Video = video,
            Programmes = new(tab, controls, video, expect, player, devices, waiter, tolerance),
            Choices = new(controls, video, player, waiter),
            Casting = new(tab, controls, video, loader, context, player, devices, waiter, skip),
            Clock = new(tab, label, devices.Network.Journal, waiter),
            Expect = expect,
        };
    }

    private void Opening(Uri url)
    {
        browser.ShareHost(url);
        tolerance.PageOpened();
    }
}
