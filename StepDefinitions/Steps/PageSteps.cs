namespace CastAcceptance.StepDefinitions;

/// <summary>Opening the player, and what it says.</summary>
[Binding]
internal static class PageSteps
{
    [When("{viewer} opens the player")]
    public static async Task Open(Viewer viewer) => await (await viewer.PageAsync()).OpenAsync();

    [When("{viewer} opens the address {string}")]
    public static async Task OpenAddress(Viewer viewer, string url) => await (await viewer.PageAsync()).OpenAsync(url);

    [When("{viewer} opens the address {string} followed by the session id of {device}")]
    public static Task OpenSession(Viewer viewer, string url, DeviceWatch tv) => OpenAddress(viewer, url + tv.SessionId);

    [When("{viewer} opens the player in a new tab")]
    public static async Task OpenTab(Viewer viewer) => await (await viewer.NewTabAsync()).OpenAsync();

    [When("{viewer} closes the tab")]
    public static Task CloseTab(Viewer viewer) => viewer.CloseTabAsync();

    [When("{viewer} reloads the page")]
    public static Task Reload(Viewer viewer) => viewer.Page.ReloadAsync();

    [Given("{viewer} has opened {string}")]
    public static async Task OpenProgramme(Viewer viewer, string title) => await (await viewer.PageAsync()).OpenProgrammeAsync(title);

    [When("{viewer} chooses {string}")]
    public static Task Choose(Viewer viewer, string title) => viewer.Page.PressAsync(Control.Programme, title);

    [When("{viewer} presses {string}")]
    public static Task Press(Viewer viewer, string name) => viewer.Page.PressAsync(name);

    [Then("{page} says {string}")]
    public static Task Says(PlayerPage page, string words) => page.ShouldSayAsync(words);

    [Then("{page} does not say {string}")]
    public static Task DoesNotSay(PlayerPage page, string words) => page.ShouldSayAsync(words, says: false);

    [Then("{page} shows the title {string}")]
    public static Task ShowsTitle(PlayerPage page, string title) => page.ShouldNameAsync(Sign.Title, title);

    [Then("{page} offers the {string} control")]
    public static Task Offers(PlayerPage page, string control) => page.ShouldOfferAsync(Parameters.OneOf<Control>(control));

    [Then("{page} does not offer the {string} control")]
    public static Task DoesNotOffer(PlayerPage page, string control) => page.ShouldOfferAsync(Parameters.OneOf<Control>(control), offered: false);

    [Then("{page} has thrown no errors")]
    public static Task HasNoErrors(PlayerPage page) => page.ShouldHaveNoErrorsAsync();
}
