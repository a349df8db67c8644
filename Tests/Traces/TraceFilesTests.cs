using CastAcceptance.Runner.Options;
using CastAcceptance.Runner.Traces;
using CastAcceptance.Support;

namespace CastAcceptance.Tests;

public sealed class TraceFilesTests
{
    [Test]
    public void A_flood_of_one_kind_pushes_out_no_other_and_is_counted()
    {
        var events = Logging("The first line");

        foreach (var number in Enumerable.Range(0, EventStream.MostEvents))
            events.Add(EventKind.Message, $"{number}");

        events.All.Should().HaveCount(EventStream.MostEvents);
        events.All.Take(3).Select(each => each.Text).Should().Equal("A step", "The first line", "2");
        events.Dropped.Should().ContainSingle().And.Contain("messages", 2);
    }

    [Test]
    public async Task A_secret_that_only_a_later_scenario_shows_is_masked_too()
    {
        using var folder = new TempFolder();
        await using var run = RunIn(folder);
        var traces = new TraceFiles(run);
        var path = folder.PathTo(traces.Keep(Failed("One", "using open-sesame")).Trace!);
        TraceFile.Read(path).Texts.Should().Contain("using open-sesame");

        run.Secrets.Add("open-sesame");
        traces.MaskAgain();

        TraceFile.Read(path).Texts.Should().Contain("using ***");
    }

    [Test]
    public async Task Each_scenario_has_a_plain_name_of_its_own_and_no_file_of_a_user_is_replaced()
    {
        using var folder = new TempFolder();
        await using var run = RunIn(folder);
        var traces = new TraceFiles(run);
        run.Secrets.Add("hunter22");
        var theirs = folder.Write("traces/theirs.html", "Notes");

        string[] titles = ["../A <b>", "A b", "A b 2", "日本語", "Log in [hunter22]", "Theirs"];
        var names = titles.Select(title => traces.Keep(Failed(title, "")).Trace!["traces/".Length..]).ToList();

        names.Should().Equal("a-b.html", "a-b.2.html", "a-b-2.html", "scenario.html", "log-in.html", "theirs-2.html");
        File.ReadAllText(theirs).Should().Be("Notes");
    }

    [Test]
    [Platform(Exclude = "Win", Reason = "PowerShell quotes in another way.")]
    public void The_command_is_worded_as_the_run_was_started_and_keeps_text_as_text()
    {
        var options = new RunOptions([new("-Url", "Player:Url", "https://a.test/?q='$(x)'&b")]);
        var variables = new Dictionary<string, string?> { ["CAST_Run__Tag"] = "not ads", ["CAST_Browser__Name"] = "" };
        var command = new RerunCommand(options, variables);

        command
            .ForDotnetTest("Team.Casting.ItPlays", hasExamples: false)
            .Should()
            .StartWith("dotnet test --filter FullyQualifiedName=Team.Casting.ItPlays -e 'CAST_Player__Url=https:");
        variables[RerunCommand.Variable] = "./run-tests.sh";
        command
            .ForProgram("My features/A.feature:3")
            .Should()
            .Be(
                @"./run-tests.sh -Url 'https://a.test/?q='\''$(x)'\''&b' -Tag 'not ads' -Scenario 'My features/A.feature:3'"
            );
    }

    private static CastRun RunIn(TempFolder folder) => new(new() { Run = new() { Results = folder.Path } });

    private static ScenarioResult Failed(string title, string line) =>
        new("Feature", title, Outcome.Failed) { Events = Logging(line) };

    private static EventStream Logging(string line)
    {
        var events = new EventStream();
        events.Add(EventKind.StepBegan, "A step");
        events.Add(EventKind.Log, line);
        return events;
    }
}
