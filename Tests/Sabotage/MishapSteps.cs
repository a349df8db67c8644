using CastAcceptance.Support;
using OpenQA.Selenium;
using Reqnroll;
using Reqnroll.Analytics;

namespace CastAcceptance.Sabotage;

[Binding]
internal sealed class MishapSteps(CastScenario scenario)
{
    [When("the browser is killed")]
    public void Kill()
    {
        var id = ((IHasCapabilities)scenario.Browser.Browser.Driver!).Capabilities.GetCapability("goog:processID");
        using var browser = Process.GetProcessById(Convert.ToInt32(id, CultureInfo.InvariantCulture));
        browser.Kill(entireProcessTree: true);
    }

    [When("the tab crashes")]
    public async Task CrashTab()
    {
        var tab = scenario.Viewer.Page.Tab;
        await tab.NavigateAsync("chrome://kill", scenario.Waiter.PageLoadLimit);
        await scenario.Waiter.HappensAsync(() => tab.IsEmptied);
    }

    [Given("the profile has a seek bar that the trial visit missed, and no indicators")]
    public void LoseSeekBar()
    {
        var (player, profile) = (scenario.Player, scenario.Player.Profile);
        player.Profile = profile with
        {
            Traits = profile.Traits.Add(Ability.Seek, true),
            Shows = profile.Shows.Clear(),
        };
        player.AllowFor(player.Abilities with { Local = player.Abilities.Local.Add(Ability.Seek, false) });
    }

    [Then("Reqnroll's telemetry is off")]
    public static void CheckTelemetry() =>
        NUnit.Framework.Assert.That(
            new EnvironmentReqnrollTelemetryChecker().IsReqnrollTelemetryEnabled(),
            NUnit.Framework.Is.False
        );

    [When("the run announces itself and hangs")]
    public static Task Hang()
    {
        // Past NUnit, which keeps a test's output until it ends.
        using var console = new StreamWriter(Console.OpenStandardOutput());
        console.WriteLine("hanging");
        return new TaskCompletionSource().Task;
    }
}
