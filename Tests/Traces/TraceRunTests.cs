using CastAcceptance.Player;
using CastAcceptance.Runner.Traces;
using CastAcceptance.Support;

namespace CastAcceptance.Tests;

/// <summary>Runs Tests/Sabotage/Traces, and opens what it leaves in a browser.</summary>
[Parallelizable(ParallelScope.All)]
public sealed class TraceRunTests : CaseFixture
{
    private const string Token = "Zq7xK2mP9vLr4TnB8wYc";
    private const string Feature = "Tests/Sabotage/Traces/Traces.feature";

    [TestCase("Chromium")]
    [TestCase("Firefox", Category = LongAttribute.Category)]
    public async Task A_failure_has_a_trace_that_shows_all_but_the_secrets(string browser)
    {
        using var folder = new TempFolder();

        var (results, output) = await RunAsync(folder, ("Run:Tag", "traced"), ("Browser:Name", browser));

        results.Tally.Should().Be("1 passed, 2 failed, 0 skipped", output);
        results.Scenarios.Should().OnlyContain(each => (each.Trace != null) == (each.Outcome == Outcome.Failed));
        output.ToUpperInvariant().Should().Contain("403. IT WAS SENT WITH AUTHORIZATION: BEARER UNDEFINED");
        Directory.GetFiles(folder.PathTo("traces")).Should().HaveCount(2);
        var files = Directory.GetFiles(folder.Path, "*", SearchOption.AllDirectories).Select(File.ReadAllText).ToList();
        files.Should().NotContain(text => text.Contains(Token) || text.Contains("a1b2c3"));
        files.Should().NotContain(text => text.Contains("iVBORw0KGgo"), "each screenshot is stored once, as a file");
        results.Screenshots.Should().HaveCount(2).And.OnlyContain(shot => shot.Png.Length > 0);

        WriteFlood(folder);
        Prerequisite.NpmPackage("playwright-core");
        var (exitCode, said) = await new Command(Prerequisite.Program("node"), "Tests/Traces/viewer.js")
        {
            Environment = { ["CHROMIUM"] = Prerequisite.Program("chromium"), ["RESULTS"] = folder.Path },
        }.RunAsync();
        if (exitCode != 0)
            Assert.Fail(said);
    }

    [Test]
    public async Task The_command_in_the_report_runs_that_example_alone()
    {
        using var folder = new TempFolder();
        var (first, _) = await RunAsync(folder, ("Run:Scenario", "Traces.feature:18"), ("Run:Trace", "off"));
        var failed = first.Scenarios.Should().ContainSingle().Subject;
        (failed.Name, failed.Place, failed.Trace)
            .Should()
            .Be(("The TV does not play [?framed]", $"{Feature}:18", null));
        failed.Command.Should().StartWith("dotnet run -- --url ").And.EndWith($" --scenario {Feature}:18");

        var program = ScenarioRun.CommandFor("Sabotage", ("Run:Results", folder.Path), ("Waiting:CheckSeconds", "1"));
        var line = failed.Command!.Replace("dotnet run --", $"dotnet '{program.Arguments[0]}'");
        var (exitCode, output) = await (program with { Program = "bash", Arguments = ["-c", line] }).RunAsync();

        exitCode.Should().Be(1, output);
        var again = RunResults.Read(folder.Path).Scenarios.Should().ContainSingle().Subject;
        (again.Name, again.Cause).Should().Be((failed.Name, failed.Cause));
        output.Should().Contain($"Trace: {folder.PathTo(again.Trace!)}");
    }

    [Test]
    public async Task A_receivers_requests_are_checked_and_its_picture_is_in_the_trace()
    {
        using var folder = new TempFolder();
        var saving =
            $"{{ fetch('{Cases.UrlOf("/account/progress")}', {{ method: 'POST', body: JSON.stringify(request) }}); await command(request); }}";
        await using var server = await PlayerServer.StartAsync(
            (_, text) => text.Replace("await command(request);", saving)
        );

        var (results, output) = await RunAsync(
            folder,
            ("Player:Url", $"{server.Url}watch/harbour-lights"),
            ("Player:Profile", "reference"),
            ("Receiver:Url", $"{server.Url}receivers/plain.html"),
            ("Run:Tag", "receiver-traffic"),
            ("Run:Trace", "all"),
            ("Waiting:CheckSeconds", "30")
        );

        results.ExitCode.Should().Be(0, output);
        var last = TraceFile
            .Read(folder.PathTo(results.Scenarios.Single().Trace!))
            .Events.Last(each => each["pages"] is not null);
        last["pages"]!.AsArray().Should().ContainSingle(page => (bool)page!["isTv"]! && page["picture"] != null);
    }

    [Test]
    public async Task A_discovery_that_stops_the_run_has_a_trace()
    {
        using var folder = new TempFolder();

        var (results, output) = await RunAsync(
            folder,
            ("Run:Tag", "traced"),
            ("Player:Url", Cases.UrlOf("/gone.html"))
        );

        results.ExitCode.Should().Be(2, output);
        var trace = TraceFile.Read(folder.PathTo(results.Trace!));
        $"{trace.Result["reason"]}".Should().Be(results.SetupProblem);
        trace.Texts.Should().Contain("The first visit").And.ContainMatch("*/gone.html answered 404");
        File.ReadAllText(folder.PathTo("report.html")).Should().Contain($"href=\"{results.Trace}\"");
    }

    [Test]
    [Long]
    public async Task While_its_ticket_is_held_the_search_leaves_a_players_bar_alone()
    {
        using var folder = new TempFolder();

        var (_, output) = await ScenarioRun
            .CommandFor(
                "Features",
                ("Player:Url", Cases.UrlOf("/sites/ticket-bar.html")),
                ("Run:Results", folder.Path),
                ("Run:Scenario", "The Cast button opens the device list"),
                ("Run:Trace", "all")
            )
            .RunAsync();

        var results = RunResults.Read(folder.Path);
        results.ExitCode.Should().Be(0, output);
        TraceFile
            .Read(folder.PathTo(results.Trace!))
            .Texts.Should()
            .ContainMatch("Trying * because it is called Play")
            .And.NotContainMatch("* because it is a button on an overlay");
    }

    private static void WriteFlood(TempFolder folder)
    {
        var events = new EventStream();
        events.Add(EventKind.StepBegan, "Given a flood");
        events.Add(new(EventKind.Exception, EventSource.Page, "page", "The first error"));
        foreach (var number in Enumerable.Range(1, 30_000))
        {
            var detail = $$"""{"number":{{number}},"padding":"{{new string('<', 200)}}"}""";
            events.Add(new(EventKind.Message, EventSource.Page, "page", "PING") { Detail = detail });
        }

        var html = TraceHtml.Render(new(new("", "A flood", Outcome.Failed), events, new()));
        new FileInfo(folder.Write("flood.html", html)).Length.Should().BeInRange(24_000_000, 25_000_000);
    }

    private async Task<(RunResults Results, string Output)> RunAsync(
        TempFolder folder,
        params (string Key, string Value)[] settings
    )
    {
        var profile = Repository.PathTo("Tests/Traces/progress.profile.json");
        var (_, output) = await ScenarioRun
            .CommandFor(
                "Sabotage",
                [
                    ("Player:Url", Cases.UrlOf("/sites/progress.html")),
                    ("Player:Profile", profile),
                    ("Run:Results", folder.Path),
                    ("Waiting:CheckSeconds", "3"),
                    .. settings,
                ]
            )
            .RunAsync();
        return (RunResults.Read(folder.Path), output);
    }
}
