namespace CastAcceptance.StepDefinitions;

/// <summary>Opening the player, and what it says.</summary>
[Binding]
internal static class PageSteps
{
    [Given("{viewer} has opened {string}")]
    public static async Task OpenProgramme(Viewer viewer, string title) => await (await viewer.PageAsync()).OpenProgrammeAsync(title);

    [Given("{viewer} has opened the player without playing")]
    public static async Task OpenAtRest(Viewer viewer) => await (await viewer.PageAsync()).OpenAtRestAsync();

    [Given("{viewer} has opened the player {duration} before the Cast SDK arrived")]
    public static async Task OpenAheadOfSdk(Viewer viewer, TimeSpan delay) => await (await viewer.PageAsync()).OpenAheadOfSdkAsync(delay);

    [Given("{viewer} has a browser that cannot cast")]
    public static async Task WithholdCast(Viewer viewer) => await (await viewer.PageAsync()).WithholdCastAsync();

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

    [When("{viewer} chooses {string}")]
    public static Task Choose(Viewer viewer, string title) => viewer.Page.PressAsync(Control.Programme, title);

    [When("{viewer} presses {string}")]
    public static Task Press(Viewer viewer, string name) => viewer.Page.PressAsync(name);

    [When("{viewer} chooses another programme")]
    public static Task PlayAnother(Viewer viewer) => viewer.Page.PlayAnotherAsync();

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

    [Then("{page} shows that it is {state}")]
    public static Task Shows(PlayerPage page, PageState state) => page.ShouldShowAsync(state.Sign);

    [Then("{page} shows that it is not {state}")]
    public static Task ShowsNot(PlayerPage page, PageState state) => page.ShouldShowAsync(state.Sign, shown: false);

    [Then("{page} has thrown no errors over casting")]
    public static Task HasNoCastErrors(PlayerPage page) => page.ShouldHaveNoCastErrorsAsync();

    [Then("{page} has loaded the Cast SDK only once")]
    public static Task LoadsSdkOnce(PlayerPage page) => page.ShouldLoadSdkOnceAsync();
}
