namespace CastAcceptance.StepDefinitions;

/// <summary>Opening the player, and what it says.</summary>
[Binding]
internal sealed class PageSteps(PlayerUnderTest player, Waiter waiter)
{
    [Given("{viewer} has opened {string}")]
    public static Task OpenProgramme(CastViewer viewer, string title) => viewer.OpenProgrammeAsync(title);

    [Given("{viewer} has opened the player without playing")]
    public static async Task OpenAtRest(CastViewer viewer) =>
        await (await viewer.Tabs.CurrentOrNewAsync()).OpenAtRestAsync();

    [Given("{viewer} has opened the player {duration} before the Cast SDK arrived")]
    public static async Task OpenAheadOfSdk(CastViewer viewer, TimeSpan delay) =>
        await (await viewer.Tabs.CurrentOrNewAsync()).OpenAheadOfSdkAsync(delay);

    [Given("{viewer} has opened the player with the SDK's {string} script arriving last")]
    public static async Task OpenWithLateScript(CastViewer viewer, string script) =>
        await (await viewer.Tabs.CurrentOrNewAsync()).OpenAheadOfSdkAsync(
            TimeSpan.FromSeconds(2),
            Parameters.OneOf<SdkPart>(script)
        );

    [Given("{viewer} has a browser that cannot cast")]
    public static async Task WithholdCast(CastViewer viewer) =>
        await (await viewer.Tabs.CurrentOrNewAsync()).WithholdCastAsync();

    [When("{viewer} opens the player")]
    public static Task Open(CastViewer viewer) => viewer.OpenAsync();

    [When("{viewer} opens the address {string}")]
    public static Task OpenAddress(CastViewer viewer, string url) => viewer.OpenAsync(url);

    [When("{viewer} opens the address {string} followed by the session id of {device}")]
    public static Task OpenSession(CastViewer viewer, string url, DeviceHandle tv) =>
        viewer.OpenAsync(url + tv.SessionId);

    [When("{viewer} opens the player in a new tab")]
    public static async Task OpenTab(CastViewer viewer) => await (await viewer.Tabs.NewAsync()).Navigation.OpenAsync();

    [When("{viewer} closes the tab")]
    public static Task CloseTab(CastViewer viewer) => viewer.Tabs.CloseCurrentAsync();

    [When("{viewer} reloads the page")]
    public static Task Reload(CastViewer viewer) => viewer.ReloadAsync();

    [When("{viewer}'s window shrinks to {int} by {int} pixels")]
    public static async Task Shrink(CastViewer viewer, int width, int height)
    {
        await viewer.Page.Tab.EmulateDeviceAsync(userAgent: null, width, height);
        await viewer.Page.Waiter.UntilIdleAsync();
    }

    [When("the player is taken down in {page}")]
    public static Task TakeDown(PlayerPage page) => page.TakeDownAsync();

    [When("{viewer} chooses {string}")]
    public static Task Choose(CastViewer viewer, string title) => viewer.PressAsync(PlayerControl.Programme, title);

    [When("{viewer} presses {string}")]
    public static Task Press(CastViewer viewer, string name) => viewer.PressNamedAsync(name);

    [When("{viewer} presses the {string} control if it is offered")]
    public static Task PressIfOffered(CastViewer viewer, string control) =>
        viewer.Page.PressIfOfferedAsync(Parameters.OneOf<PlayerControl>(control));

    [When("{viewer} presses the {string} control twice")]
    public static Task PressTwice(CastViewer viewer, string control) =>
        viewer.Page.PressTwiceAsync(Parameters.OneOf<PlayerControl>(control));

    [Then("the player has the traits that its profile records")]
    public Task HasItsTraits() =>
        Baseline.ShouldHoldAsync(player.Profile, Baseline.Contradicted(player.Profile, player.Abilities), waiter);

    [Then("{page} says {string}")]
    public static Task Says(PlayerPage page, string words) => page.ShouldSayAsync(words);

    [Then("{page} does not say {string}")]
    public static Task DoesNotSay(PlayerPage page, string words) => page.ShouldSayAsync(words, says: false);

    [Then("{page} shows the title {string}")]
    public static Task ShowsTitle(PlayerPage page, string title) =>
        page.ShouldShowTextAsync(PageIndicator.Title, title);

    [Then("{page} offers the {string} control")]
    public static Task Offers(PlayerPage page, string control) =>
        page.ShouldOfferAsync(Parameters.OneOf<PlayerControl>(control));

    [Then("{page} does not offer the {string} control")]
    public static Task DoesNotOffer(PlayerPage page, string control) =>
        page.ShouldOfferAsync(Parameters.OneOf<PlayerControl>(control), offered: false);

    [Then("{page} has thrown no errors")]
    public static Task HasNoErrors(PlayerPage page) => page.ShouldHaveNoErrorsAsync();

    [Then("{page} shows that it is {state}")]
    public static Task Shows(PlayerPage page, PageState state) => page.ShouldShowAsync(state.Indicator);

    [Then("{page} shows that it is not {state}")]
    public static Task ShowsNot(PlayerPage page, PageState state) =>
        page.ShouldShowAsync(state.Indicator, shown: false);

    [Then("{page} has thrown no errors over casting")]
    public static Task HasNoCastErrors(PlayerPage page) => page.ShouldHaveNoErrorsAsync(overCastingOnly: true);

    [Then("{page} has loaded the Cast SDK only once")]
    public static Task LoadsSdkOnce(PlayerPage page) => page.ShouldLoadSdkOnceAsync();
}
