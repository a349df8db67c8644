using CastAcceptance.Support;

namespace CastAcceptance.Tests;

public sealed class BothRunnersTests
{
    [Test]
    public async Task Our_runner_and_dotnet_test_give_steps_and_hooks_the_same_and_report_the_same()
    {
        using var folder = new TempFolder();
        var program = ScenarioRun.CommandFor("Sabotage", ("Run:Results", folder.Path));

        var ours = await ScenarioRun.OfAsync("Sabotage", ("Run:Tag", "gherkin"));
        var (exitCode, output) = await (
            program with
            {
                Arguments = ["test", program.Arguments[0], "--filter", "Category=gherkin"],
            }
        ).RunAsync();

        (ours.ExitCode, ours.Results.Tally).Should().Be((1, "5 passed, 1 failed, 1 skipped"), ours.Output);
        string.Concat(ours.Results.Facts.Values)
            .Should()
            .ContainAll("1|2", "    true }", "two and b", "the rule's background", "@second")
            .And.NotContain("never runs");
        exitCode.Should().Be(1, output);
        var theirs = RunResults.Read(folder.Path);
        theirs.Facts.Should().Equal(ours.Results.Facts);
        theirs
            .Scenarios.Should()
            .BeEquivalentTo(ours.Results.Scenarios, options =>
                options
                    .Excluding(each => each.Seconds)
                    .Excluding(each => each.Reason)
                    .Excluding(each => each.Command)
                    .ComparingRecordsByMembers()
            );

        var line = theirs.Scenarios.Single(each => each.Outcome == Outcome.Failed).Command!;
        line = line.Replace("dotnet test", $"dotnet test '{program.Arguments[0]}'");
        (_, output) = await (program with { Program = "bash", Arguments = ["-c", line] }).RunAsync();
        RunResults.Read(folder.Path).Tally.Should().Be("0 passed, 1 failed, 0 skipped", output);
    }
}
