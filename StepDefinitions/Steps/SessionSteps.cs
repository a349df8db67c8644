namespace CastAcceptance.StepDefinitions;

/// <summary>Starting and stopping to cast.</summary>
[Binding]
internal sealed class SessionSteps(CastScenario scenario)
{
    [Given("{viewer} is casting to {device}")]
    public static Task IsCasting(Viewer viewer, DeviceWatch tv) => IsCasting(viewer, null, tv);

    [Given("{viewer} is casting {string} to {device}")]
    public static async Task IsCasting(Viewer viewer, string? title, DeviceWatch tv)
    {
        var page = await viewer.PageAsync();
        await page.OpenProgrammeAsync(title);
        await page.StartCastingAsync(tv.Device);
    }

    [When("{viewer} casts to {device}")]
    public static Task Cast(Viewer viewer, DeviceWatch tv) => viewer.Page.CastToAsync(tv.Device);

    [When("{viewer} casts to {device} from the browser's menu")]
    public static Task CastFromMenu(Viewer viewer, DeviceWatch tv) => viewer.Page.CastFromMenuAsync(tv.Device);

    [When("{viewer} presses the Cast button")]
    public static Task PressCast(Viewer viewer) => viewer.Page.PressCastAsync();

    [When("{viewer} picks {device} in the Cast dialog")]
    public static Task Pick(Viewer viewer, DeviceWatch tv) => viewer.Dialog.PickAsync(tv.Device.Name);

    [When("{viewer} dismisses the Cast dialog")]
    public static Task Dismiss(Viewer viewer) => viewer.Dialog.DismissAsync();

    [When("{viewer} stops casting")]
    public static Task Stop(Viewer viewer) => viewer.Page.StopCastingAsync();

    [When("{viewer} stops {device} from the browser's menu")]
    public static void StopFromMenu(Viewer viewer, DeviceWatch tv) => viewer.Router.StopFromMenu(tv.Device.Name);

    [When("{viewer} disconnects")]
    public static Task Leave(Viewer viewer) => viewer.Page.PressAsync(Control.Disconnect);

    [When("{viewer} presses the Cast button if it is offered")]
    public static Task PressCastIfOffered(Viewer viewer) => viewer.Page.PressCastIfOfferedAsync();

    [When("{page} has had time to rejoin")]
    public static Task AllowRejoining(PlayerPage page) => page.AllowRejoiningAsync();

    [When("{page} has rejoined the session")]
    public static Task Rejoin(PlayerPage page) => page.AwaitRejoiningAsync();

    [Then("the Cast dialog offers {names}")]
    public Task DialogOffers(Names devices) => scenario.Viewer().Dialog.ShouldOfferAsync(devices.All);

    [Then("the Cast dialog offers to stop casting")]
    public Task DialogOffersToStop() => scenario.Viewer().Dialog.ShouldOfferToStopAsync();

    [Then("{page} names {device}")]
    public static Task NamesDevice(PlayerPage page, DeviceWatch tv) => page.ShouldNameAsync(Sign.DeviceName, tv.Device.Name);

    [Then("{page} shows no sign of a session")]
    public static Task ShowsNoSession(PlayerPage page) => page.ShouldShowNoneAsync(Sign.Connecting, Sign.Casting);
}
