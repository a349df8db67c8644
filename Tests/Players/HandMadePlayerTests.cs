using CastAcceptance.Support;

namespace CastAcceptance.Tests;

/// <summary>
/// Correct players that are built unlike the reference player, and what a run says when it cannot get going.
/// </summary>
public sealed class HandMadePlayerTests : PlayerFixture
{
    private static readonly (string, string) OneWorker = ("Run:Workers", "1");

    [Test]
    [Long]
    public async Task A_base_api_player_with_separate_buttons_raises_no_alarm()
    {
        var run = await Site.RunAsync(
            "separate.html",
            OneWorker,
            ("Run:Tag", "smoke,volume,checklist-3,checklist-6,rejoining")
        );

        run.ExitCode.Should().Be(0, run.Output);
        run.Output.Should()
            .MatchRegex(@"controls\.cast +#connect")
            .And.MatchRegex(@"controls\.pause +#tv-pause")
            .And.Contain("auto-join policy asks not to rejoin");
        Titles(run, Outcome.Passed)
            .Should()
            .Contain([
                "The page pauses and resumes the TV",
                "The volume control sets the TV's level, and follows outside changes",
            ]);
    }

    [Test]
    public async Task A_framed_player_under_a_banner_is_found_and_the_saved_profile_works()
    {
        using var results = new TempFolder();
        var (exitCode, output) = await ScenarioRun
            .CommandFor(
                "Features",
                OneWorker,
                ("Player:Url", $"{Site.Origin}/framed.html"),
                ("Run:Scenario", "opens the device list"),
                ("Run:Results", results.Path)
            )
            .RunAsync();
        exitCode.Should().Be(0, output);
        output.Should().MatchRegex("clickFirst +#agree").And.Contain("google-cast-button");

        var again = await ScenarioRun.OfAsync(
            "Features",
            OneWorker,
            ("Player:Profile", results.PathTo("profile.json")),
            ("Run:Tag", "smoke")
        );

        again.Results.Tally.Should().Be("5 passed, 0 failed, 0 skipped", again.Output);
    }

    [Test]
    [Long]
    public async Task A_service_workers_first_request_is_intercepted()
    {
        var run = await Site.RunAsync("worker/page.html", ("Run:Tag", "smoke,picker"), ("Run:Workers", "3"));

        run.Results.Tally.Should().Be("8 passed, 0 failed, 0 skipped", run.Output);
    }

    [Test]
    public async Task A_page_without_the_sdk_is_told_so_once_and_only_its_own_site_gets_its_secrets()
    {
        using var folder = new TempFolder();
        var profile = folder.Write(
            "site.json",
            """{ "cookies": { "login": "crumb-12345" }, "headers": { "X-Access-Token": "pass-67890" } }"""
        );

        var run = await Site.RunAsync("elsewhere", OneWorker, ("Player:Profile", profile));

        run.Results.SetupProblem.Should().Contain("never loads the Cast SDK");
        run.Results.Scenarios.Should().BeEmpty();
        var secretsSent = Site.Requests.ToLookup(
            request => request.Url,
            request =>
                $"{request.Headers.GetValueOrDefault("Cookie")}{request.Headers.GetValueOrDefault("X-Access-Token")}"
        );
        secretsSent[$"{Site.Origin}/elsewhere"].Should().NotBeEmpty().And.AllBe("login=crumb-12345pass-67890");
        secretsSent[$"{Site.OtherOrigin}/no-sdk.html"].Should().NotBeEmpty().And.AllBe("");
    }

    [Test]
    [Long]
    public async Task A_wrong_selector_is_one_finding_that_shows_the_candidates()
    {
        using var folder = new TempFolder();

        var run = await Site.RunAsync(
            "separate.html",
            OneWorker,
            ("Player:Profile", folder.Write("wrong.json", """{ "controls": { "cast": "#cast" } }"""))
        );

        Titles(run, Outcome.Passed).Should().BeEmpty();
        Finding
            .AllIn(run.Results)
            .Should()
            .ContainSingle()
            .Which.Scenarios[0]
            .Reason.Should()
            .Contain("controls.cast")
            .And.Contain("nothing matches")
            .And.Contain("#connect (\"Cast\")");
    }

    [Test]
    [Long]
    public async Task A_known_failure_is_excused_until_it_passes()
    {
        using var folder = new TempFolder();
        var profile = folder.Write(
            "known.json",
            """
            {
              "controls": { "cast": "#connect", "play": "#tv-play", "pause": "#status" },
              "knownFailures": { "The page pauses and resumes the TV": "Ticket 12", "The Cast button opens the device list": "Mended since" }
            }
            """
        );

        var run = await Site.RunAsync("separate.html", OneWorker, ("Player:Profile", profile), ("Run:Tag", "smoke"));

        run.Results.Scenarios.Should()
            .ContainSingle(scenario => scenario.Outcome == Outcome.Skipped)
            .Which.Reason.Should()
            .StartWith("Known failure: Ticket 12\n\"Kitchen TV\" did not pause");
        run.Results.Scenarios.Should()
            .ContainSingle(scenario => scenario.Outcome == Outcome.Failed)
            .Which.Reason.Should()
            .Contain("passes, but knownFailures lists it");
    }
}
