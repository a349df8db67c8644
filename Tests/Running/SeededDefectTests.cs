using CastAcceptance.Player;
using CastAcceptance.Support;

namespace CastAcceptance.Tests;

public sealed class SeededDefectTests
{
    // A short deadline can only make a scenario fail sooner, and the message shows that it failed for the right reason.
    private static readonly (string, string) ShortChecks = ("Waiting:CheckSeconds", "2");

    [Test]
    [Long]
    public async Task The_ready_made_suite_catches_each_defect_with_the_scenario_meant_for_it()
    {
        var run = await ScenarioRun.OfAsync(
            "Sabotage",
            ("Run:Tag", "any-player"),
            ShortChecks,
            ("Waiting:ActionSeconds", "8"),
            ("Run:Workers", "3")
        );

        Defect
            .InTheSuite.Should()
            .HaveCountGreaterThanOrEqualTo(20)
            .And.AllSatisfy(defect =>
                ShouldCatch(defect, run.Results.Scenarios.Single(scenario => scenario.Name == defect.Scenario))
            );
    }

    [TestCase(0)]
    [TestCase(1, Category = LongAttribute.Category)]
    [TestCase(2, Category = LongAttribute.Category)]
    public async Task The_features_catch_a_broken_pause_hand_over_or_idle(int index)
    {
        var defect = Defect.InTheFeatures[index];
        await using var player = await PlayerServer.StartAsync(
            (path, text) => path == "/player.js" ? defect.ApplyTo(text) : text
        );

        var run = await ScenarioRun.OfAsync(
            "Features",
            ("Player:Url", $"{player.Url}watch/harbour-lights"),
            ("Player:Profile", "reference"),
            ("Run:Scenario", defect.Scenario),
            ("Run:Workers", "1"),
            ShortChecks
        );

        run.ExitCode.Should().Be(1, run.Output);
        var failed = run.Results.Scenarios.Should().ContainSingle().Which;
        ShouldCatch(defect, failed);
        failed.Reason.Should().ContainAll("Expected:", "Last seen:", "Recent traffic:");
        failed.Evidence!.Screenshots.Should().ContainSingle();
        failed.Evidence.Timeline.Should().Contain(entry => entry.Summary.StartsWith("LOAD", StringComparison.Ordinal));
    }

    private static void ShouldCatch(Defect defect, ScenarioResult result)
    {
        result.Outcome.Should().Be(Outcome.Failed, $"\"{defect}\" is a defect. {result.Reason}");
        result.Reason.Should().Contain(defect.Message, defect.Name);
    }
}
