namespace CastAcceptance.StepDefinitions;

/// <summary>Starting and stopping to cast.</summary>
[Binding]
internal sealed class SessionSteps(CastScenario scenario, ViewerActions actions, AnyPageChecks checks)
{
    [Given("{viewer} is casting to {device}")]
    public static Task IsCasting(CastViewer viewer, CastTv tv) => viewer.StartCastingAsync(tv.Device.Name);

    [Given("{viewer} is casting {string} to {device}")]
    public static Task IsCasting(CastViewer viewer, string title, CastTv tv) =>
        viewer.StartCastingAsync(tv.Device.Name, title);

    [When("{viewer} casts to {device}")]
    public static Task Cast(CastViewer viewer, CastTv tv) => viewer.CastToAsync(tv.Device.Name);

    [When("{viewer} casts to {device} from the browser's menu")]
    public static Task CastFromMenu(CastViewer viewer, CastTv tv) => viewer.Page.Casting.PickFromMenuAsync(tv.Handle);

    [When("{viewer} presses the Cast button")]
    public static Task PressCast(CastViewer viewer) => viewer.Page.Casting.PressButtonAsync();

    [When("{viewer} picks {device} in the Cast dialog")]
    public static Task Pick(CastViewer viewer, CastTv tv) => viewer.Tabs.Context.Dialog.PickAsync(tv.Device.Name);

    [When("{viewer} dismisses the Cast dialog")]
    public static Task Dismiss(CastViewer viewer) => viewer.Tabs.Context.Dialog.DismissAsync();

    [When("{viewer} stops casting")]
    public static Task Stop(CastViewer viewer) => viewer.StopCastingAsync();

    [When("{viewer} stops {device} from the browser's menu")]
    public static void StopFromMenu(CastViewer viewer, CastTv tv) =>
        viewer.Tabs.Context.Router.StopFromMenu(tv.Device.Name);

    [When("{viewer} disconnects")]
    public static Task Leave(CastViewer viewer) => viewer.PressAsync(PlayerControl.Disconnect);

    [When("{viewer} presses the Cast button if it is offered")]
    public Task PressCastIfOffered(CastViewer viewer) => actions.PressCastIfOfferedAsync(viewer.Page);

    [When("{page} has been told what devices there are")]
    public static Task AwaitDevices(CastPage page) => page.Parts.Casting.AwaitDevicesAsync();

    [When("{page} has had time to load")]
    public Task AllowLoading(CastPage page) => actions.AllowLoadingAsync(page.Parts);

    [When("{page} has had time to rejoin")]
    public Task AllowRejoining(CastPage page) => actions.AllowRejoiningAsync(page.Parts);

    [When("{page} has rejoined the session")]
    public Task Rejoin(CastPage page) => actions.AwaitRejoiningAsync(page.Parts);

    [Then("the Cast dialog offers {names}")]
    public Task DialogOffers(Names devices) => scenario.Viewer.Tabs.Context.Dialog.ShouldOfferAsync(devices.All);

    [Then("the Cast dialog offers to stop casting")]
    public Task DialogOffersToStop() => scenario.Viewer.Tabs.Context.Dialog.ShouldOfferToStopAsync();

    [Then("{page} names {device}")]
    public static Task NamesDevice(CastPage page, CastTv tv) =>
        page.ShouldShowTextAsync(PageIndicator.DeviceName, tv.Device.Name);

    [Then("{page} is still casting to {device}")]
    public Task IsStillCasting(CastPage page, CastTv tv) => checks.ShouldStillCastAsync(page, tv);

    [Then("{page} shows no sign of a session")]
    public Task ShowsNoSession(CastPage page) => checks.ShouldShowNoSessionAsync(page);
}
