using CastAcceptance.Player;
using CastAcceptance.Support;

namespace CastAcceptance.Tests;

/// <summary>The ready-made suite's live scenarios, which a page with an ordinary programme skips.</summary>
public sealed class LivePlayerTests
{
    [Test]
    public async Task A_page_that_starts_the_TV_at_zero_fails_the_scenario_about_the_live_edge()
    {
        var defect = Defect.LiveStartsAtZero;
        await using var player = await PlayerServer.StartAsync(
            (path, text) => path == "/player.js" ? defect.ApplyTo(text) : text
        );

        var run = await RunAsync(player);

        run.Results.Tally.Should().Be("0 passed, 1 failed, 1 skipped", run.Output);
        run.Results.Scenarios.Should()
            .ContainSingle(scenario => scenario.Name == defect.Scenario && scenario.Outcome == Outcome.Failed)
            .Which.Reason.Should()
            .Contain(defect.Message);
    }

    [Test]
    [Long]
    public async Task A_correct_page_passes()
    {
        await using var player = await PlayerServer.StartAsync();

        var run = await RunAsync(player);

        run.Results.Tally.Should().Be("1 passed, 0 failed, 1 skipped", run.Output);
    }

    private static Task<ScenarioRun> RunAsync(PlayerServer player) =>
        ScenarioRun.OfAsync(
            "Features",
            ("Player:Url", $"{player.Url}watch/lantern-live"),
            ("Player:Profile", "reference"),
            ("Run:Tag", "needs-live"),
            ("Run:Workers", "1")
        );
}
