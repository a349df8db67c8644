using CastAcceptance.Support;

namespace CastAcceptance.Tests;

/// <summary>What a profile, a filter or the way of running does to a verdict.</summary>
[Parallelizable(ParallelScope.All)]
public sealed class VerdictTests : CaseFixture
{
    [Test]
    [Long]
    public async Task A_saved_profile_fails_a_lost_seek_bar_and_allows_another_kind_of_programme()
    {
        using var folder = new TempFolder();
        var (exitCode, output) = await ScenarioRun
            .CommandFor(
                "Features",
                ("Player:Url", Cases.UrlOf("/")),
                ("Run:Scenario", "opens the device list"),
                ("Run:Results", folder.Path)
            )
            .RunAsync();
        exitCode.Should().Be(0, output);
        var saved = ("Player:Profile", folder.PathTo("profile.json"));

        var lost = await Cases.RunAsync("/?bug=no-seek-bar", saved, ("Run:Tag", "baseline,controls"));
        var live = await Cases.RunAsync("/?media=live&bug=no-seek-bar", saved, ("Run:Tag", "baseline"));

        var finding = Finding.AllIn(lost.Results).Should().ContainSingle(lost.Output).Which;
        finding.Cause.Should().Contain("traits.seek");
        finding.Scenarios.Should().HaveCount(2);
        live.Results.Tally.Should().Be("1 passed, 0 failed, 0 skipped", live.Output);
    }

    [Test]
    [Long]
    public async Task A_control_that_fails_without_casting_too_could_not_be_tested()
    {
        var run = await Cases.RunAsync("/small/extras.html?with=dead-pause", ("Run:Tag", "smoke"));

        run.ExitCode.Should().Be(2, run.Output);
        run.Results.Scenarios.Should().NotContain(each => each.BlamesPlayer, run.Output);
        run.Output.Should().Contain("controls.pause does nothing in the page playing by itself either");
    }

    [TestCase("teardown-bug", "The player can be taken down")]
    [TestCase("jumps-bug", "A control does on the TV what it does in the page")]
    [Long]
    public async Task The_explorer_takes_the_player_down_and_presses_its_other_controls(string bug, string title)
    {
        var run = (
            await Exploration.OfAsync(
                () => null,
                stopsAtFirst: true,
                ("Player:Url", Cases.UrlOf($"/small/extras.html?with={bug}")),
                ("Explore:Seconds", "600")
            )
        ).Run;

        run.Results.Scenarios.Should()
            .Contain(
                each => each.Outcome == Outcome.Failed && each.Name.StartsWith(title, StringComparison.Ordinal),
                run.Output
            );
    }

    [TestCase("/?no-menus", true)]
    [TestCase("/?no-menus&bug=nothing-next", false)]
    [Long]
    public async Task A_filtered_run_saves_a_Next_button_only_if_it_works(string page, bool isSaved)
    {
        using var folder = new TempFolder();

        var (exitCode, output) = await ScenarioRun
            .CommandFor(
                "Features",
                ("Player:Url", Cases.UrlOf(page)),
                ("Run:Scenario", "opens the device list"),
                ("Run:Results", folder.Path)
            )
            .RunAsync();

        exitCode.Should().Be(0, output);
        (await File.ReadAllTextAsync(folder.PathTo("profile.json")))
            .Contains("\"another\"")
            .Should()
            .Be(isSaved, output);
    }

    [Test]
    [Long]
    public async Task A_greeting_is_no_protocol_unless_the_profile_says_so_and_then_it_needs_its_receiver()
    {
        using var folder = new TempFolder();

        var undeclared = await Cases.RunAsync("/sites/casts-nothing.html");
        var declared = await Cases.RunAsync(
            "/sites/casts-nothing.html",
            ("Player:Profile", folder.Write("own.json", """{ "ownProtocol": true }""")),
            ("Run:Tag", "smoke")
        );

        var failed = Finding.AllIn(undeclared.Results).Should().ContainSingle(undeclared.Output).Which.Scenarios[0];
        failed.Evidence.Should().NotBeNull();
        failed.Reason.Should().Contain("-Receiver");
        declared.ExitCode.Should().Be(2, declared.Output);
        declared.Results.SetupProblem.Should().Contain("-Receiver");
    }

    [TestCase("volume", Category = LongAttribute.Category)]
    [TestCase("sdk")]
    public async Task A_page_that_cannot_cast_is_red_under_dotnet_test_whatever_the_filter(string tag)
    {
        using var folder = new TempFolder();
        var runner = ScenarioRun.CommandFor(
            "Features",
            ("Player:Url", Cases.UrlOf("/?bug=no-load")),
            ("Run:Results", folder.Path)
        );

        var (exitCode, output) = await (
            runner with
            {
                Arguments = ["test", runner.Arguments[0], "--filter", $"Category={tag}&Category=any-player"],
            }
        ).RunAsync();

        exitCode.Should().Be(1, output);
        var finding = Finding.AllIn(RunResults.Read(folder.Path)).Should().ContainSingle(output).Which;
        finding.Cause.Should().Contain("never sent a LOAD");
        finding.Scenarios[0].Evidence!.Screenshots.Should().NotBeEmpty();
    }

    [Test]
    [Long]
    public async Task A_profile_silences_a_warning_with_a_reason()
    {
        const string title = "The Cast button is withdrawn when there is nothing to cast to";
        using var folder = new TempFolder();
        var profile = folder.Write("own.json", $$"""{ "acceptedWarnings": { "{{title}}": "It explains Cast" } }""");

        var run = await Cases.RunAsync("/?bug=button-always", ("Player:Profile", profile), ("Run:Scenario", title));

        run.ExitCode.Should().Be(0, run.Output);
        run.Results.Warnings.Should().BeEmpty();
        run.Results.Scenarios.Should()
            .ContainSingle()
            .Which.Reason.Should()
            .StartWith("Accepted warning: It explains Cast");
    }

    [Test]
    [Long]
    public async Task A_cast_button_that_cannot_be_found_is_not_blamed_on_the_player()
    {
        var run = await Cases.RunAsync("/sites/nameless-button.html");

        run.ExitCode.Should().Be(2, run.Output);
        run.Results.SetupProblem.Should().Contain("did not find the buttons");
    }
}
