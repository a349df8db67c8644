namespace CastAcceptance.StepDefinitions;

/// <summary>Starting and stopping to cast.</summary>
[Binding]
internal sealed class SessionSteps(CastScenario scenario)
{
    [Given("{viewer} is casting to {device}")]
    public static Task IsCasting(CastViewer viewer, DeviceHandle tv) => viewer.StartCastingAsync(tv.Name);

    [Given("{viewer} is casting {string} to {device}")]
    public static Task IsCasting(CastViewer viewer, string title, DeviceHandle tv) =>
        viewer.StartCastingAsync(tv.Name, title);

    [Given("{viewer} has cast to {device} and stopped")]
    public static Task HasCast(CastViewer viewer, DeviceHandle tv) => viewer.CastAndStopAsync(tv);

    [When("{viewer} casts to {device}")]
    public static Task Cast(CastViewer viewer, DeviceHandle tv) => viewer.CastToAsync(tv.Name);

    [When("{viewer} casts to {device} from the browser's menu")]
    public static Task CastFromMenu(CastViewer viewer, DeviceHandle tv) => viewer.Page.Casting.PickFromMenuAsync(tv);

    [When("{viewer} presses the Cast button")]
    public static Task PressCast(CastViewer viewer) => viewer.Page.Casting.PressButtonAsync();

    [When("{viewer} picks {device} in the Cast dialog")]
    public static Task Pick(CastViewer viewer, DeviceHandle tv) => viewer.Tabs.Context.Dialog.PickAsync(tv.Name);

    [When("{viewer} dismisses the Cast dialog")]
    public static Task Dismiss(CastViewer viewer) => viewer.Tabs.Context.Dialog.DismissAsync();

    [When("{viewer} dismisses the Cast dialog if it is open")]
    public static void DismissIfOpen(CastViewer viewer) => viewer.Tabs.Context.Router.Dialog?.Dismiss();

    [When("{viewer} stops casting")]
    public static Task Stop(CastViewer viewer) => viewer.StopCastingAsync();

    [When("{viewer} stops {device} from the browser's menu")]
    public static void StopFromMenu(CastViewer viewer, DeviceHandle tv) =>
        viewer.Tabs.Context.Router.StopFromMenu(tv.Name);

    [When("{viewer} disconnects")]
    public static Task Leave(CastViewer viewer) => viewer.PressAsync(PlayerControl.Disconnect);

    [When("{viewer} presses the Cast button if it is offered")]
    public static Task PressCastIfOffered(CastViewer viewer) => viewer.Page.PressCastIfOfferedAsync();

    [When("{page} has been told what devices there are")]
    public static Task AwaitDevices(PlayerPage page) => page.Casting.AwaitDevicesAsync();

    [When("{page} has had time to load")]
    public static Task AllowLoading(PlayerPage page) => page.AllowLoadingAsync();

    [When("{page} has had time to rejoin")]
    public static Task AllowRejoining(PlayerPage page) => page.AllowRejoiningAsync();

    [When("{page} has rejoined the session")]
    public static Task Rejoin(PlayerPage page) => page.AwaitRejoiningAsync();

    [Then("the Cast dialog offers {names}")]
    public Task DialogOffers(Names devices) => scenario.Viewer.Tabs.Context.Dialog.ShouldOfferAsync(devices.All);

    [Then("the Cast dialog offers to stop casting")]
    public Task DialogOffersToStop() => scenario.Viewer.Tabs.Context.Dialog.ShouldOfferToStopAsync();

    [Then("{page} offers a way to cast")]
    public static Task OffersCasting(PlayerPage page) => page.ShouldOfferCastingAsync();

    [Then("{page} shows all that it can of {device}")]
    public static Task ShowsAll(PlayerPage page, DeviceHandle tv) => page.ShouldShowAllOfAsync(tv);

    [Then("{page} names {device}")]
    public static Task NamesDevice(PlayerPage page, DeviceHandle tv) =>
        page.ShouldShowTextAsync(PageIndicator.DeviceName, tv.Name);

    [Then("{page} is still casting to {device}")]
    public static Task IsStillCasting(PlayerPage page, DeviceHandle tv) => page.ShouldStillCastAsync(tv);

    [Then("{page} shows no sign of a session")]
    public static Task ShowsNoSession(PlayerPage page) => page.ShouldShowNoSessionAsync();
}
