using CastAcceptance.Player;
using CastAcceptance.Support;
using Microsoft.AspNetCore.Http;

namespace CastAcceptance.Tests;

/// <summary>The ready-made suite for receivers, on our plain one. It needs no SDK.</summary>
[Parallelizable(ParallelScope.All)]
public sealed class ReceiverSuiteTests
{
    private static readonly (string, string) Smoke = ("Run:Tag", "smoke");
    private static readonly (string, string) OneWorker = ("Run:Workers", "1");
    private PlayerServer server = null!;

    [OneTimeSetUp]
    public async Task Start() =>
        server = await PlayerServer.StartAsync(
            (path, text) =>
                // Its content API is then on loopback, where it answers 404.
                path == "/plain-receiver.js"
                    ? text.Replace("https://content.lantern.test", "/api")
                    : text
        );

    [OneTimeTearDown]
    public async Task Stop() => await server.DisposeAsync();

    [Test]
    public async Task A_correct_receiver_passes_all_that_it_offers()
    {
        var run = await RunAsync("plain.html");

        run.ExitCode.Should().Be(0, run.Output);
        run.Results.Warnings.Should().BeEmpty();
        run.Results.Scenarios.Where(scenario => scenario.Outcome != Outcome.Passed)
            .Should()
            .HaveCount(6)
            .And.OnlyContain(scenario => scenario.Reason!.Contains("does not offer the command"));
    }

    [TestCase("repeats", "After the end it stays idle", "was not idle")]
    [TestCase(
        "closes-early",
        "It does not close while it plays",
        "did not stay playing",
        Category = LongAttribute.Category
    )]
    [TestCase("ignores-start", "It keeps the start time", "did not reach 00:40", Category = LongAttribute.Category)]
    [TestCase("ignores-autoplay", "With autoplay off", "was not paused", Category = LongAttribute.Category)]
    [TestCase("drops-LOAD", "With its APIs down", "never answered a LOAD", Category = LongAttribute.Category)]
    [TestCase("drops-GET_STATUS", "sender gets the status", "phone", Category = LongAttribute.Category)]
    [TestCase("ignores-PAUSE", "It pauses, plays and stops", "pause", Category = LongAttribute.Category)]
    [TestCase("ignores-STOP", "It pauses, plays and stops", "went on playing", Category = LongAttribute.Category)]
    [TestCase("spinner", "its picture moves", "covers the middle", Category = LongAttribute.Category)]
    [TestCase("no-title", "gets the title", "not told the title", Category = LongAttribute.Category)]
    [TestCase("stale-clock", "its clock agree", "did not follow a seek", Category = LongAttribute.Category)]
    [TestCase(
        "tells-milliseconds",
        "its clock agree",
        "something else than it plays",
        Category = LongAttribute.Category
    )]
    [TestCase("ignores-SEEK", "It seeks", "did not reach 00:40", Category = LongAttribute.Category)]
    [TestCase("ignores-SET_VOLUME", "It sets its volume", "did not play at 40%", Category = LongAttribute.Category)]
    [TestCase("ignores-SET_PLAYBACK_RATE", "It changes speed", "speed", Category = LongAttribute.Category)]
    [TestCase("ignores-EDIT_TRACKS_INFO", "It turns subtitles off", "did not hide", Category = LongAttribute.Category)]
    [TestCase("ignores-QUEUE_UPDATE", "It goes to the next item", "second.mp4", Category = LongAttribute.Category)]
    public async Task A_bug_fails_the_scenario_meant_for_it(string bug, string title, string words)
    {
        var run = await RunAsync(
            $"plain.html?bug={bug}",
            ("Run:Scenario", title),
            ("Waiting:CheckSeconds", "3"),
            OneWorker
        );

        run.ExitCode.Should().Be(1, run.Output);
        run.Results.Scenarios.Single().Reason.Should().Contain(words);
    }

    [Test]
    public async Task Never_closing_is_a_warning()
    {
        var run = await RunAsync("plain.html?bug=never-closes", ("Run:Scenario", "It closes when"), OneWorker);

        run.ExitCode.Should().Be(0, run.Output);
        run.Results.Warnings.Single().Text.Should().Contain("did not go back to its home screen");
    }

    [Test]
    public async Task One_that_throws_while_it_starts_fails_for_one_cause_and_is_not_waited_for_again()
    {
        var run = await RunAsync("broken.html", Smoke, OneWorker);

        run.ExitCode.Should().Be(1, run.Output);
        run.Results.Scenarios.Should()
            .HaveCount(3)
            .And.OnlyContain(scenario =>
                scenario.Cause!.Contains("while it started: Error: The licence key is missing")
            )
            .And.ContainSingle(scenario => !scenario.Reason!.Contains("An earlier scenario found this"));
    }

    [TestCase(404, "", "cannot be opened")]
    [TestCase(200, "<h1>Welcome</h1>", "is no receiver")]
    [TestCase(200, "<script src='/cast_receiver_framework.js'></script>", "no fault of the receiver's")]
    public async Task A_page_that_cannot_be_tested_stops_the_run(int status, string html, string words)
    {
        await using var site = new WebService
        {
            Answer = context =>
                Task.FromResult(
                    Results.Text(html, "text/html", statusCode: context.Request.Path == "/" ? status : 404)
                ),
        };

        var run = await ScenarioRun.OfAsync("Features", ("Receiver:Url", $"{site.Url}/"), OneWorker);

        run.ExitCode.Should().Be(2, run.Output);
        run.Output.Should().Contain(words, Exactly.Once());
    }

    [Test]
    [Long]
    public async Task One_that_takes_only_its_own_ids_is_asked_for_a_load()
    {
        var run = await RunAsync("plain.html?bug=ids-only", Smoke, OneWorker);

        run.ExitCode.Should().Be(2, run.Output);
        run.Output.Should().Contain("Receiver:Load");
    }

    [Test]
    public async Task With_its_own_load_the_scenarios_that_need_our_clips_are_skipped()
    {
        var load =
            $$"""{ "media": { "contentId": "{{server.Url}}media/night-train.mp4", "contentType": "video/mp4" } }""";

        var run = await RunAsync("plain.html", ("Receiver:Load", load), ("Run:Scenario", "It plays a"), OneWorker);

        run.Results.Tally.Should().Be("1 passed, 0 failed, 3 skipped", run.Output);
        run.Output.Should().Contain("This needs our own clips");
    }

    private Task<ScenarioRun> RunAsync(string page, params (string, string)[] settings) =>
        ScenarioRun.OfAsync("Features", [("Receiver:Url", $"{server.Url}receivers/{page}"), .. settings]);
}
