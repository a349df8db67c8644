using CastAcceptance.FakeCast;
using CastAcceptance.Player;
using CastAcceptance.Stubs;
using CastAcceptance.Support;
using OpenQA.Selenium;

namespace CastAcceptance.Tests;

public sealed class AttachedCastTests
{
    [Test]
    public async Task A_plain_selenium_test_casts_with_GoToUrl_and_implicit_waits()
    {
        await using var player = await PlayerServer.StartAsync();
        using var stubs = new ApiStubs();
        using var driver = OwnDriver.Start(withBiDi: false);

        await using var cast = await AttachedCast.AttachAsync(driver, new() { Stubs = stubs });
        var tv = cast.Network.AddDevice("Kitchen TV");

        await driver.Navigate().GoToUrlAsync(new Uri(player.Url, "/watch/harbour-lights"));
        driver.FindElement(By.CssSelector("#play:enabled")).Click();
        driver.FindElement(By.CssSelector("#cast:not([hidden])")).Click();
        await cast.PickAsync(tv);
        await cast.ShouldReachAsync(tv, state => state.PlayerState == PlayerState.Playing);

        tv.Remote.Pause();
        await driver.Navigate().RefreshAsync();
        driver.FindElement(By.XPath("//*[@id='remote-state'][.='Paused']")).Displayed.Should().BeTrue();

        ((IJavaScriptExecutor)driver).ExecuteScript(
            $"return fetch('{LanternApis.Status}', "
                + $"{{ method: 'POST', body: new TextEncoder().encode('Café') }}).then(() => 0, () => 0)"
        );
        stubs.Requests.Should().ContainSingle(request => request.Method == "POST").Which.Body.Should().Be("Café");
    }

    [Test]
    public async Task Our_steps_run_beside_a_teams_own_on_either_driver()
    {
        var run = await ScenarioRun.OfAsync(
            "Sabotage",
            ("Run:Tag", "own-suite"),
            ("Run:Workers", "1"),
            ("Stubs:Apis:status", "https://api.theirs.test/health")
        );

        run.Results.Tally.Should().Be("5 passed, 0 failed, 0 skipped", run.Output);
    }
}
