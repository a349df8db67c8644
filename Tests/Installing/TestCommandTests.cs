using CastAcceptance.Runner.Running;
using CastAcceptance.Support;
using Microsoft.Extensions.Time.Testing;

namespace CastAcceptance.Tests;

/// <summary><c>fakecast test</c> and <c>fakecast init</c>, in a folder of a user's.</summary>
[Parallelizable(ParallelScope.All)]
public sealed class TestCommandTests
{
    private const string Start = "Feature: Mine\n  Scenario: One\n    Given a Chromecast named \"TV\"\n";

    [Test]
    public async Task What_init_writes_runs_beside_the_ready_made_suite_and_a_second_init_keeps_all()
    {
        using var folder = new TempFolder();
        await using var player = await Player.PlayerServer.StartAsync();
        var theirs = folder.Write(".github/workflows/CAST.yml", "theirs");

        var (_, said) = await In(folder, "init", "--url", $"{player.Url}watch/harbour-lights").RunAsync();
        await In(folder, "init").RunAsync();
        var (exitCode, output) = await In(folder, "test", "--scenario", "pauses").RunAsync();

        said.Should().ContainAll("Wrote castacceptance.json", "Kept your .github/workflows/cast.yml");
        File.ReadAllText(theirs).Should().Be("theirs");
        exitCode.Should().Be(0, output);
        RunResults
            .Read(folder.PathTo("TestResults"))
            .Scenarios.Select(each => each.Place)
            .Should()
            .Contain(["features/casting.feature:5", "Suite/Controls.feature:8"]);
    }

    [Test]
    public async Task Smoke_scenarios_run_first_and_a_cause_is_printed_once_when_it_is_found()
    {
        using var folder = new TempFolder();
        await using var player = new SmallPlayer();
        folder.Write("p.json", player.ProfileWith("\"version\": 1"));
        const string Plays = "    Then \"TV\" is playing\n";
        folder.Write(
            "a.feature",
            $"{Start}{Plays}  @smoke\n  Scenario: Two\n    Given a Chromecast named \"TV\"\n{Plays}"
        );
        var command = In(folder, "test", "a.feature", "--profile", "p.json", "--workers", "1");
        command.Environment["CAST_Waiting__CheckSeconds"] = "0.1";

        var (_, output) = await command.RunAsync();

        output.Should().MatchRegex(@"FAIL Mine: Two .*\n +""TV"" did not play.*\n.*FAIL Mine: One .*\n\s*\n");
    }

    [Test]
    public async Task Named_files_run_alone_with_a_teams_own_steps_and_can_be_run_again()
    {
        using var folder = new TempFolder();
        await using var player = new SmallPlayer();
        folder.Write("p.json", player.ProfileWith("\"version\": 1"));
        const string TwoOfOneTitle = """
            Feature: Mine
              Scenario: One
                Given a Chromecast named "Kitchen TV"
                When their step casts and pauses
              Scenario: One
                Given a Chromecast named "TV"
                Then "TV" is playing
            """;
        folder.Write("my features/A.FEATURE", $"\uFEFF{TwoOfOneTitle.ReplaceLineEndings("\r\n")}");
        folder.Write("my features/node_modules/B.feature", "No Gherkin");
        var command = In(folder, "test", "--trace", "my features", "--profile", "p.json", "--steps", OwnSteps);
        command.Environment["CAST_Waiting__CheckSeconds"] = "3";

        var (exitCode, output) = await command.RunAsync();

        exitCode.Should().Be(1, output);
        var results = RunResults.Read(folder.PathTo("TestResults"));
        results.Tally.Should().Be("1 passed, 1 failed, 0 skipped", output);
        results
            .Scenarios.Single(each => each.Outcome == Outcome.Failed)
            .Command.Should()
            .Match("fakecast test 'my features' --profile * --scenario 'my features/A.FEATURE:5' --steps *");
    }

    [TestCase(
        Start + "    When the viewer pause the playback",
        "a.feature:4: No step matches: the viewer pause*pauses playback"
    )]
    [TestCase(Start + "    And the viewer opens the player", "a.feature:4: This is a When step")]
    [TestCase(Start + "    then it plays", "a.feature:4: This line cannot stand here: then it plays")]
    [TestCase(
        Start + "  Scenario: Two\n    given a Chromecast named \"TV\"",
        "a.feature:5: This line is read as a description"
    )]
    [TestCase(Start + "      | a | b |\n      | c |", "a.feature:5: This is not Gherkin: inconsistent cell count")]
    [TestCase("# language: xx\nFeature: Mine", "a.feature:1: *xx")]
    [TestCase(Start + "    Then “TV”\u00a0is playing", "a.feature:4: The step has a curly quote or a no-break space")]
    [TestCase("", "a.feature:1: The file has no feature")]
    public async Task A_mistake_is_named_with_its_line_before_any_browser_starts(string text, string words)
    {
        using var folder = new TempFolder();
        folder.Write("a.feature", text);
        var command = In(folder, "test", "a.feature", "--url", "http://127.0.0.1:1/");
        command.Environment["CAST_Browser__Path"] = folder.PathTo("no browser");

        var (exitCode, output) = await command.RunAsync();

        exitCode.Should().Be(2, output);
        output.Should().Match($"*{words}*").And.NotContain("no browser");
    }

    [TestCase("nowhere", "There is no feature file or folder nowhere.")]
    [TestCase(".", "The folder . has no file that ends in .feature.")]
    [TestCase("https://a.test/?token=opensesame", "Give your page with --url.")]
    [TestCase("--steps=nowhere.dll", "There is no file nowhere.dll.")]
    [TestCase("--steps=notes.txt", "The steps in notes.txt cannot be loaded.")]
    [TestCase("--trace=sometimes", "--trace must be one of Failed, All, Off")]
    public async Task A_wrong_argument_is_named(string argument, string words)
    {
        using var folder = new TempFolder();
        folder.Write("notes.txt", "Notes");

        var (exitCode, output) = await In(folder, "test", argument).RunAsync();

        exitCode.Should().Be(2, output);
        output.Should().Contain(words).And.NotContain("opensesame");
    }

    [TestCase("", true)]
    [TestCase("true", false)]
    [Platform("Linux", Reason = "It needs the script command for a terminal.")]
    public async Task A_terminal_gets_a_bar_unless_it_is_a_CI_servers(string ci, bool hasBar)
    {
        using var folder = new TempFolder();
        folder.Write("a.feature", "Feature: Mine\n  Scenario: One\n    Then Reqnroll's telemetry is off");
        var tool = In(folder, "test", "a.feature", "--steps", OwnSteps);
        var line = string.Join(' ', tool.Arguments.Select(word => $"'{word}'"));
        var inTerminal = tool with { Program = "script", Arguments = ["-qec", $"dotnet {line}", "/dev/null"] };
        (tool.Environment["CI"], tool.Environment["JENKINS_URL"], tool.Environment["TERM"]) = (ci, null, "xterm");
        tool.Environment["REQNROLL_TELEMETRY_ENABLED"] = null;

        var (exitCode, output) = await inTerminal.RunAsync();

        exitCode.Should().Be(0, output);
        output.Contains("[####################] 1/1").Should().Be(hasBar, output);
        output.Split(ProgressBar.Erase)[^1].Should().NotContain("#").And.Contain("1 passed");
    }

    [Test]
    public void The_time_left_goes_by_the_pace_since_the_first_result()
    {
        var time = new FakeTimeProvider();
        var bar = new ProgressBar(time) { Total = 10 };

        foreach (var seconds in new[] { 60, 4, 6 })
        {
            time.Advance(TimeSpan.FromSeconds(seconds));
            bar.Advance();
        }

        time.Advance(TimeSpan.FromSeconds(2));
        $"{bar}".Should().Be("[######..............] 3/10, about 00:33 left");
    }

    [TestCase("ID=debian", "sudo apt-get update && sudo apt-get install -y chromium chromium-driver")]
    [TestCase("ID=linuxmint\nID_LIKE=\"ubuntu debian\"", "curl * && sudo apt-get install -y ./chrome.deb")]
    [TestCase(
        "VERSION_ID=9\nID=\"rocky\"\nID_LIKE=\"rhel centos fedora\"",
        "sudo dnf install -y chromium chromedriver"
    )]
    [TestCase("ID=other", "Download it from *")]
    public void A_missing_browser_gets_the_command_for_its_system(string osRelease, string command) =>
        new Browsing.Browsers.InstallCommands(Browsing.Browsers.InstallCommands.NamesIn(osRelease), false, false)
            .ForBrowser(null)
            .Should()
            .Match(command);

    private static string OwnSteps => ScenarioRun.CommandFor("Sabotage").Arguments[0];

    private static Command In(TempFolder folder, params string[] arguments)
    {
        var tool = ScenarioRun.CommandFor("Tool");
        return tool with { Arguments = [.. tool.Arguments, .. arguments], Folder = folder.Path };
    }
}
