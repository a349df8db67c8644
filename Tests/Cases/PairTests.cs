using CastAcceptance.Player;
using CastAcceptance.Support;

namespace CastAcceptance.Tests;

/// <summary>A page with its own receiver. The rows of cases.tsv with the subject "pair" have each bug.</summary>
[Parallelizable(ParallelScope.All)]
public sealed class PairTests : CaseFixture
{
    private const string Page = "/pairs/private.html";

    [Test]
    public async Task The_reference_player_passes_on_the_plain_receiver()
    {
        await using var server = await PlayerServer.StartAsync();

        var run = await ScenarioRun.OfAsync(
            "Features",
            ("Player:Url", $"{server.Url}watch/harbour-lights"),
            ("Player:Profile", "reference"),
            ("Receiver:Url", $"{server.Url}receivers/plain.html"),
            ("Run:Tag", "any-player")
        );

        run.ExitCode.Should().Be(0, run.Output);
        run.Results.Count(Outcome.Passed).Should().BeGreaterThan(60, run.Output);
        run.Results.Scenarios.Where(each => each.Tags.Contains("pair"))
            .Should()
            .HaveCount(5)
            .And.OnlyContain(
                each => each.Outcome == Outcome.Passed && each.Steps.All(step => step.Outcome == Outcome.Passed),
                run.Output
            );
    }

    [Test]
    public async Task A_private_protocol_passes_with_no_profile()
    {
        var run = await RunAsync("");

        run.ExitCode.Should().Be(0, run.Output);
        run.Results.Scenarios.Where(each => each.Outcome == Outcome.Passed)
            .Select(each => each.Name)
            .Should()
            .Contain([
                "The page seeks on the TV",
                "The page resumes what a phone has paused",
                "After stopping, the page is at the TV's position",
                "A finished programme can be played again, and controlled",
                "A second session works like the first",
                "The TV plays on for ten minutes",
                "Subtitles can be changed and turned off while casting",
            ]);
        run.Results.Scenarios.Should().NotContain(each => each.Tags.Contains(AnyReceiver.Tag));
    }

    [TestCase("/gone.html", "The receiver at */gone.html cannot be opened*")]
    [TestCase(Page, "The page at */private.html is no receiver*", Category = LongAttribute.Category)]
    [TestCase(
        "/pairs/private-tv.html?bug=drm",
        "*needs the DRM com.example.drm, which this browser lacks*Clear Key*Chrome*",
        Category = LongAttribute.Category
    )]
    public async Task A_receiver_that_cannot_be_tested_stops_the_run(string receiver, string message)
    {
        var run = await Cases.RunAsync(Page, ("Receiver:Url", Cases.UrlOf(receiver)));

        run.ExitCode.Should().Be(2, run.Output);
        run.Results.SetupProblem.Should().Match(message);
    }

    [Test]
    [Long]
    public async Task A_page_that_cannot_be_opened_is_not_blamed_on_its_receiver()
    {
        var run = await Cases.RunAsync("/gone.html", ("Receiver:Url", Cases.UrlOf("/pairs/private-tv.html")));

        run.Results.SetupProblem.Should().Match("The player at */gone.html cannot be opened*");
    }

    [Test]
    [Long]
    public async Task A_private_protocol_with_no_receiver_asks_for_one()
    {
        var run = await Cases.RunAsync(Page);

        run.ExitCode.Should().Be(2, run.Output);
        run.Results.SetupProblem.Should().Contain("urn:x-cast:test.private").And.Contain("-Receiver");
    }

    [Test]
    [Long]
    public async Task A_write_that_is_needed_only_minutes_later_is_let_out()
    {
        var run = await RunAsync("?way=renews&who=renewing", ("Run:Scenario", "ten minutes"));

        run.ExitCode.Should().Be(0, run.Output);
        run.Output.Should().Contain("POST /account/refresh");
        (await Cases.ReadAsync("/writes/renewing")).Should().Contain("POST /account/refresh");
    }

    [Test]
    [Long]
    public async Task The_explorer_takes_a_pair_and_finds_its_bug()
    {
        using var folder = new TempFolder();
        var command = ScenarioRun.CommandFor(
            "Features",
            ("Player:Url", Cases.UrlOf($"{Page}?bug=sends-no-pause")),
            ("Receiver:Url", Cases.UrlOf("/pairs/private-tv.html")),
            ("Explore:Seconds", "60"),
            ("Explore:Seed", "1"),
            ("Run:Results", folder.Path)
        );

        var (exitCode, output) = await (command with { Arguments = [.. command.Arguments, "--explore"] }).RunAsync();

        exitCode.Should().Be(1, output);
        output
            .Should()
            .MatchRegex(
                "Found: The (pause control pauses|play control resumes) the TV",
                "one button is dead in both states, and the time allows for either first"
            );
    }

    [Test]
    [Long]
    public async Task Dotnet_test_takes_a_pair()
    {
        using var folder = new TempFolder();
        var runner = ScenarioRun.CommandFor(
            "Features",
            ("Player:Url", Cases.UrlOf(Page)),
            ("Receiver:Url", Cases.UrlOf("/pairs/private-tv.html?bug=veil")),
            ("Run:Results", folder.Path)
        );

        var (exitCode, output) = await (
            runner with
            {
                Arguments = ["test", runner.Arguments[0], "--filter", "TestCategory=smoke"],
            }
        ).RunAsync();

        exitCode.Should().Be(1, output);
        RunResults
            .Read(folder.Path)
            .Scenarios.Where(each => each.Outcome == Outcome.Failed)
            .Should()
            .NotBeEmpty()
            .And.OnlyContain(each => each.Cause!.Contains("veiled"), output);
    }

    private Task<ScenarioRun> RunAsync(string query, params (string, string)[] settings) =>
        Cases.RunAsync(Page, [("Receiver:Url", Cases.UrlOf($"/pairs/private-tv.html{query}")), .. settings]);
}
