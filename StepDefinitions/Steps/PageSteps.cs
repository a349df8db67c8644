namespace CastAcceptance.StepDefinitions;

/// <summary>Opening the player, and what it says.</summary>
[Binding]
internal sealed class PageSteps(
    CastScenario scenario,
    ViewerActions actions,
    SdkTroubles sdk,
    AnyPageChecks checks,
    ErrorChecks errors
)
{
    [Given("{viewer} has opened {string}")]
    public static Task OpenProgramme(CastViewer viewer, string title) => viewer.OpenProgrammeAsync(title);

    [Given("{viewer} has opened the player without playing")]
    public async Task OpenAtRest(CastViewer viewer) =>
        await actions.OpenAtRestAsync(scenario.ChecksOf(await viewer.Tabs.CurrentOrNewAsync()));

    [Given("{viewer} has opened the player {duration} before the Cast SDK arrived")]
    public async Task OpenAheadOfSdk(CastViewer viewer, TimeSpan delay) =>
        await sdk.OpenAheadOfSdkAsync(await viewer.Tabs.CurrentOrNewAsync(), delay);

    [Given("{viewer} has a browser that cannot cast")]
    public static async Task WithholdCast(CastViewer viewer) =>
        await SdkTroubles.WithholdCastAsync(await viewer.Tabs.CurrentOrNewAsync());

    [When("{viewer} opens the player")]
    public static Task Open(CastViewer viewer) => viewer.OpenAsync();

    [When("{viewer} opens the address {string}")]
    public static Task OpenAddress(CastViewer viewer, string url) => viewer.OpenAsync(url);

    [When("{viewer} opens the address {string} followed by the session id of {device}")]
    public static Task OpenSession(CastViewer viewer, string url, CastTv tv) =>
        viewer.OpenAsync(url + tv.Handle.SessionId);

    [When("{viewer} opens the player in a new tab")]
    public static async Task OpenTab(CastViewer viewer) => await (await viewer.Tabs.NewAsync()).Navigation.OpenAsync();

    [When("{viewer} closes the tab")]
    public static Task CloseTab(CastViewer viewer) => viewer.Tabs.CloseCurrentAsync();

    [When("{viewer} reloads the page")]
    public static Task Reload(CastViewer viewer) => viewer.ReloadAsync();

    [When("{viewer} chooses {string}")]
    public static Task Choose(CastViewer viewer, string title) => viewer.PressAsync(PlayerControl.Programme, title);

    [When("{viewer} presses {string}")]
    public static Task Press(CastViewer viewer, string name) => viewer.PressNamedAsync(name);

    [When("{viewer} presses the {string} control if it is offered")]
    public static Task PressIfOffered(CastViewer viewer, string control) =>
        ViewerActions.PressIfOfferedAsync(viewer.Page, Parameters.OneOf<PlayerControl>(control));

    [When("{viewer} presses the {string} control twice")]
    public static Task PressTwice(CastViewer viewer, string control) =>
        ViewerActions.PressTwiceAsync(viewer.Page, Parameters.OneOf<PlayerControl>(control));

    [Then("the player has the traits that its profile records")]
    public Task HasItsTraits() => checks.ShouldHaveItsTraitsAsync();

    [Then("{page} says {string}")]
    public static Task Says(CastPage page, string words) => page.ShouldSayAsync(words);

    [Then("{page} does not say {string}")]
    public static Task DoesNotSay(CastPage page, string words) => page.ShouldSayAsync(words, says: false);

    [Then("{page} shows the title {string}")]
    public static Task ShowsTitle(CastPage page, string title) => page.ShouldShowTextAsync(PageIndicator.Title, title);

    [Then("{page} offers the {string} control")]
    public static Task Offers(CastPage page, string control) =>
        page.ShouldOfferAsync(Parameters.OneOf<PlayerControl>(control));

    [Then("{page} does not offer the {string} control")]
    public static Task DoesNotOffer(CastPage page, string control) =>
        page.ShouldOfferAsync(Parameters.OneOf<PlayerControl>(control), offered: false);

    [Then("{page} has thrown no errors")]
    public static Task HasNoErrors(CastPage page) => page.ShouldHaveNoErrorsAsync();

    [Then("{page} shows that it is {state}")]
    public static Task Shows(CastPage page, PageState state) => page.ShouldShowAsync(state.Indicator);

    [Then("{page} shows that it is not {state}")]
    public static Task ShowsNot(CastPage page, PageState state) => page.ShouldShowAsync(state.Indicator, shown: false);

    [Then("{page} has thrown no errors over casting")]
    public Task HasNoCastErrors(CastPage page) => errors.ShouldHaveNoCastErrorsAsync(page);

    [Then("{page} has loaded the Cast SDK only once")]
    public Task LoadsSdkOnce(CastPage page) => errors.ShouldLoadSdkOnceAsync(page.Parts);
}
