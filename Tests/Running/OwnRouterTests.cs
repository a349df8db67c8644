using CastAcceptance.Support;

namespace CastAcceptance.Tests;

/// <summary>Scenarios on the browser's own media router, each run in a network namespace.</summary>
public sealed class OwnRouterTests
{
    [Test]
    public async Task The_smoke_scenarios_pass()
    {
        var run = await RunAsync(("Run:Tag", "smoke"));

        run.ExitCode.Should().Be(0, run.Output);
        run.Results.Count(Outcome.Skipped).Should().Be(0, run.Output);
        run.Results.Facts["Media router"].Should().Contain("own");
    }

    [Test]
    [Long]
    public async Task Every_scenario_that_applies_passes()
    {
        var run = await RunAsync();

        run.ExitCode.Should().Be(0, run.Output);
        run.Results.Count(Outcome.Passed).Should().BeGreaterThan(4 * run.Results.Count(Outcome.Skipped));
    }

    [TestCase("Browser:Arguments", "--disable-features=MediaRouter", "has its media router switched off")]
    [TestCase("Browser:Name", "Firefox", "needs a Chrome, Chromium or Edge on this machine")]
    public async Task A_browser_with_no_router_gets_one_message(string key, string value, string message)
    {
        var run = await RunAsync((key, value));

        run.ExitCode.Should().Be(2, run.Output);
        run.Results.SetupProblem.Should().Contain(message);
    }

    private static async Task<ScenarioRun> RunAsync(params (string Key, string Value)[] settings)
    {
        using var results = new TempFolder();
        var command = ScenarioRun.CommandFor(
            "Features",
            [("Sender:Router", "browser"), ("Run:Results", results.Path), .. settings]
        );
        var (exitCode, output) = await (await Isolation.AroundAsync(command)).RunAsync();
        return new(exitCode, output, RunResults.Read(results.Path));
    }
}
