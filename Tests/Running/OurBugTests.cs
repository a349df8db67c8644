using CastAcceptance.Player;
using CastAcceptance.Support;

namespace CastAcceptance.Tests;

/// <summary>Only a failed check may become a verdict. Tests/Sabotage/Bugs throws the exceptions.</summary>
public sealed class OurBugTests
{
    private const string Login = """{ "login": { "steps": [{ "click": "#play" }] } }""";

    [Test]
    public async Task An_exception_at_any_stage_of_a_scenario_is_blamed_on_us()
    {
        var run = await ScenarioRun.OfAsync("Sabotage", ("Run:Tag", "our-bug"), ("Waiting:CheckSeconds", "0.5"));

        (run.ExitCode, run.Results.Verdict).Should().Be((2, OurBug.Headline), run.Output);
        run.Results.Scenarios.Should()
            .HaveCount(7)
            .And.AllSatisfy(scenario =>
            {
                (scenario.Outcome, scenario.CauseKind).Should().Be((Outcome.Failed, CauseKind.OurBug), scenario.Name);
                scenario.Reason.Should().StartWith(OurBug.Headline).And.Contain(nameof(NullReferenceException));
            });
    }

    [TestCase("Logging in|Opening", Category = LongAttribute.Category)]
    [TestCase("The first visit|Opening", Category = LongAttribute.Category)]
    [TestCase("The search for controls|Trying", Category = LongAttribute.Category)]
    [TestCase("The trial visit|Pressing")]
    [TestCase("The trial visit|LOAD", Category = LongAttribute.Category)]
    [TestCase("Trying what the page can do|Pressing", Category = LongAttribute.Category)]
    [TestCase("The receiver's trial|LOAD", Category = LongAttribute.Category)]
    [TestCase("Finding what is live|", Category = LongAttribute.Category)]
    public async Task An_exception_at_any_stage_of_the_discovery_is_blamed_on_us(string stage)
    {
        using var folder = new TempFolder();
        await using var player = await PlayerServer.StartAsync();
        var page = $"{player.Url}watch/harbour-lights";
        string[] options = stage.Split('|')[0] switch
        {
            "Logging in" => ["--url", page, "--profile", folder.Write("own.json", Login)],
            "The receiver's trial" => ["--receiver", $"{player.Url}receivers/plain.html"],
            "Finding what is live" => ["--url", page, "--assurance"],
            _ => ["--url", page],
        };
        var command = ScenarioRun.CommandFor(
            "Sabotage",
            ("Run:Results", folder.Path),
            ("Run:Tag", "smoke"),
            ("Assurance:StateDirectory", folder.PathTo("state"))
        );
        command.Environment["SABOTAGE_THROWS_IN"] = stage;

        var (exitCode, output) = await (command with { Arguments = [.. command.Arguments, .. options] }).RunAsync();

        exitCode.Should().Be(2, output);
        var results = RunResults.Read(folder.Path);
        results.SetupProblem.Should().StartWith(OurBug.Headline).And.Contain(nameof(NullReferenceException));
        results.Scenarios.Should().NotContain(scenario => scenario.BlamesPlayer);
    }

    [Test]
    public async Task A_step_that_could_not_look_does_not_pass()
    {
        var run = await ScenarioRun.OfAsync("Sabotage", ("Run:Tag", "not-checked"));

        run.Results.Scenarios.Select(scenario => (scenario.Outcome, scenario.Steps[^1].Outcome))
            .Should()
            .Equal([(Outcome.Skipped, Outcome.NotChecked), (Outcome.Passed, Outcome.NotChecked)], run.Output);
        run.Output.Should().ContainAll("(Not checked. The profile has no shows.casting", "1 step not checked");
    }

    [Test]
    public async Task A_failure_names_the_request_that_failed()
    {
        var run = await ScenarioRun.OfAsync("Sabotage", ("Run:Tag", "failed-request"), ("Waiting:CheckSeconds", "1"));

        run.ExitCode.Should().Be(1, run.Output);
        run.Output.Should().MatchRegex(@"Failed request: https://content\.lantern\.test/\S* answered 401");
    }
}
