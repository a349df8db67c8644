using CastAcceptance.FakeCast;
using CastAcceptance.Support;
using CastAcceptance.Tests;
using OpenQA.Selenium;
using OpenQA.Selenium.BiDi;
using Reqnroll;

namespace CastAcceptance.Sabotage;

[Binding]
internal sealed class TheirSteps(ScenarioContext context, CastScenario cast)
{
    private IWebDriver Driver => context.ScenarioContainer.Resolve<IWebDriver>();

    [BeforeScenario("their-driver")]
    public void StartDriver() =>
        context.ScenarioContainer.RegisterInstanceAs<IWebDriver>(OwnDriver.Start(withBiDi: true));

    [AfterScenario("their-driver")]
    public void QuitDriver() => Driver.Quit();

    [Given("their step goes to the player with GoToUrl")]
    public void Open() => Driver.Navigate().GoToUrl(cast.Player.UrlOf(null));

    [When("their step clicks {string}")]
    public void Click(string selector) => Driver.FindElement(By.CssSelector(selector)).Click();

    [When("their step clicks {string} in our browser")]
    public async Task ClickInOurs(string selector) =>
        (await cast.GetDriverAsync()).FindElement(By.CssSelector(selector)).Click();

    [Then("their step finds the player's tab over BiDi")]
    public async Task FindsTab()
    {
        await using var bidi = await (await cast.GetDriverAsync()).AsBiDiAsync();
        var tree = await bidi.BrowsingContext.GetTreeAsync();
        NUnit.Framework.Assert.That(tree.Contexts.Select(tab => tab.Url), NUnit.Framework.Has.One.Contains("/watch/"));
    }

    [When("their step casts and pauses")]
    public async Task CastAndPause()
    {
        await cast.Viewer.StartCastingAsync("Kitchen TV");
        await cast.Viewer.PressAsync(PlayerControl.Pause);
    }

    [Then("their step finds the TV paused, and the page showing it")]
    public async Task IsPaused()
    {
        await cast.Tv("Kitchen TV").ShouldReachAsync(state => state.PlayerState == PlayerState.Paused);
        await cast.Page.ShouldShowAsync(PageIndicator.Paused);
    }

    [Given("the billing API is unavailable")]
    public void RefusePayment() => cast.Stubs.For("billing.theirs.test").AnswerWithStatus(402);

    [Then("their step gets {int} from {string}")]
    public Task Gets(int status, string url) =>
        cast.CheckAsync(
            new Expectation<int>($"{url} gave another status", $"{status}")
            {
                Look = async () => (int)(await cast.Stubs.SendAsync(new(HttpMethod.Get, url))).StatusCode,
                Holds = seen => seen == status,
            }
        );
}
