using CastAcceptance.Support;
using CastAcceptance.Tests;
using OpenQA.Selenium;
using Reqnroll;

namespace CastAcceptance.Sabotage;

[Binding]
internal sealed class TheirSteps(ScenarioContext context, CastScenario cast)
{
    private IWebDriver Driver => context.ScenarioContainer.Resolve<IWebDriver>();

    [BeforeScenario("their-driver")]
    public void StartDriver() => context.ScenarioContainer.RegisterInstanceAs<IWebDriver>(OwnDriver.Start(withBiDi: true));

    [AfterScenario("their-driver")]
    public void QuitDriver() => Driver.Quit();

    [Given("their step goes to the player with GoToUrl")]
    public void Open() => Driver.Navigate().GoToUrl(cast.Player.UrlOf(null));

    [When("their step clicks {string}")]
    public void Click(string selector) => Driver.FindElement(By.CssSelector(selector)).Click();

    [When("their step clicks {string} in our browser")]
    public async Task ClickInOurs(string selector) => (await cast.GetDriverAsync()).FindElement(By.CssSelector(selector)).Click();
}
