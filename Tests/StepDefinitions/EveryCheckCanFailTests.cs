using CastAcceptance.Support;

namespace CastAcceptance.Tests;

/// <summary>Runs Tests/Sabotage/Checks.</summary>
public sealed class EveryCheckCanFailTests
{
    private const string Expects = "Fails with:";
    private RunResults results = null!;

    [OneTimeSetUp]
    public async Task Run() =>
        results = (await ScenarioRun.OfAsync("Sabotage", ("Run:Tag", "checks"), ("Waiting:CheckSeconds", "3"))).Results;

    [Test]
    public void Listed_steps_fail_with_the_words_expected()
    {
        var listing = results.Scenarios.Where(scenario => !MustFail(scenario)).ToList();

        listing.Should().NotBeEmpty(results.SetupProblem);
        listing
            .Where(scenario => scenario.Outcome != Outcome.Passed)
            .Select(scenario => $"{scenario.Name}: {scenario.Reason}")
            .Should()
            .BeEmpty();
    }

    [Test]
    public void Scenarios_fail_with_the_words_expected() =>
        results
            .Scenarios.Where(MustFail)
            .Should()
            .NotBeEmpty()
            .And.AllSatisfy(scenario =>
            {
                scenario.Outcome.Should().Be(Outcome.Failed, scenario.Name);
                scenario
                    .Reason.Should()
                    .Contain(scenario.Description![Expects.Length..].Split('\n')[0].Trim(), scenario.Name);
            });

    [Test]
    public void Every_then_step_is_shown_failing()
    {
        var failed = results
            .Scenarios.Where(MustFail)
            .SelectMany(scenario => scenario.Steps)
            .Where(step => step.Outcome == Outcome.Failed)
            .Select(step => step.Binding)
            .Concat(results.Facts.Keys.Select(key => key.Replace("Failed: ", "", StringComparison.Ordinal)));

        StepCatalogue
            .All.Where(step => step.Keyword == "Then")
            .Select(step => step.Expression)
            .Except(failed)
            .Should()
            .BeEmpty();
    }

    private static bool MustFail(ScenarioResult scenario) =>
        scenario.Description?.StartsWith(Expects, StringComparison.Ordinal) == true;
}
