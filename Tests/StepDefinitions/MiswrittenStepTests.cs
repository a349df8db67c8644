namespace CastAcceptance.Tests;

public sealed class MiswrittenStepTests
{
    [Test]
    public async Task The_run_names_the_step_and_what_was_probably_meant()
    {
        var run = await ScenarioRun.OfAsync("Sabotage", ("Run:Tag", "miswritten"));

        (run.ExitCode, run.Results.Tally).Should().Be((2, "0 passed, 6 failed, 0 skipped"), run.Output);
        run.Output.ReplaceLineEndings("\n")
            .Should()
            .ContainAll(
                "at: Given the viewer opens the player\nThis is a When step",
                "at: When the viewer pause the playback\nNo step matches: "
                    + "the viewer pause the playback\nThe nearest are:\n  When {viewer} pauses playback\n",
                "No step matches: \"Kitchen TV\" is at the end\n",
                "No step matches: a few seconds pass in the browser\n",
                "at: Then \"Attic TV\" is playing\n",
                "at: Given the search API is unavailable\nNo API is named \"search\". "
                    + "Give its URL in the setting Stubs:Apis:search."
            );
    }

    [Test]
    public async Task A_mistyped_keyword_fails_its_scenario_with_the_file_and_the_line()
    {
        var run = await ScenarioRun.OfAsync("Sabotage", ("Run:Tag", "mistyped"));

        (run.ExitCode, run.Results.Tally).Should().Be((2, "0 passed, 2 failed, 0 skipped"), run.Output);
        run.Output.Should()
            .MatchRegex(@"Harness\.feature:\d+: The scenario has no steps")
            .And.MatchRegex(@"Harness\.feature:\d+: This line .* does not run: Givn a Chromecast");
    }
}
