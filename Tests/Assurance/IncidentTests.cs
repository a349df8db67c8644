using CastAcceptance.Support;
using static CastAcceptance.Tests.Attempts;

namespace CastAcceptance.Tests;

/// <summary>Which runs lead to which mails.</summary>
public sealed class IncidentTests
{
    private static readonly Dictionary<string, RunResults> Runs = new()
    {
        ["pass"] = Healthy,
        ["frozen"] = Frozen,
        ["uncastable"] = Of(Passed("Plays"), Failed("Casts")),
        ["both"] = Of(Failed("Plays"), Failed("Casts")),
        ["skip"] = NothingLive,
        ["half-skip"] = Of(NotLive("Plays"), Passed("Casts")),
        ["removed"] = Of(Passed("Casts")),
        ["crash"] = Crashed,
        ["404"] = Of(Failed("Plays", "The stream does not load: https://cdn.test/a/1.ts?t=x answered 404.")),
        ["404-later"] = Of(Failed("Plays", "The stream does not load: https://cdn.test/b/27.ts?t=y answered 404.")),
        ["503"] = Of(Failed("Plays", "The stream does not load: https://cdn.test/a/1.ts?t=x answered 503.")),
    };

    [TestCase("pass pass skip", "")]
    [TestCase("frozen frozen pass pass", "Failing, Recovered")]
    [TestCase("frozen pass frozen", "Failing, Recovered, Failing")]
    [TestCase("frozen skip half-skip frozen", "Failing")]
    [TestCase("frozen both both", "Failing, Also failing")]
    [TestCase("frozen uncastable pass", "Failing, Also failing, Recovered")]
    [TestCase("both frozen both uncastable", "Failing")]
    [TestCase("frozen removed", "Failing, Recovered")]
    [TestCase("crash crash skip", "Failing")]
    [TestCase("crash pass", "Failing, Recovered")]
    [TestCase("frozen crash frozen", "Failing, Also failing")]
    [TestCase("frozen frozen frozen frozen frozen frozen", "Failing, Still failing")]
    [TestCase("frozen skip skip skip skip skip", "Failing")]
    [TestCase("404 404-later", "Failing")]
    [TestCase("404 503 frozen", "Failing, Also failing, Also failing")]
    [TestCase("404 503 404 503", "Failing, Also failing")]
    public async Task Runs_lead_to_mails(string runs, string mails)
    {
        using var schedule = new Schedule { Settings = { ["Assurance:ReminderHours"] = "2" } };

        foreach (var run in runs.Split(' '))
            await schedule.CheckAsync(Runs[run]);

        string.Join(", ", schedule.Subjects.Select(subject => subject!["[staging] ".Length..].Split(':')[0]))
            .Should()
            .Be(mails);
    }

    [TestCase("pass", 0)]
    [TestCase("skip", 0)]
    [TestCase("frozen", 1)]
    [TestCase("crash", 2)]
    public async Task The_exit_code_and_the_ping_agree(string run, int exitCode)
    {
        await using var service = new WebService();
        using var schedule = new Schedule { Settings = { ["Assurance:PingUrl"] = $"{service.Url}/ping?rid=1" } };

        (await schedule.CheckAsync(Runs[run])).Should().Be(exitCode);

        service.Requests.Should().Equal("/ping/start?rid=1", exitCode == 0 ? "/ping?rid=1" : "/ping/fail?rid=1");
    }

    [Test]
    public async Task A_pass_on_the_rerun_is_flaky_and_tells_nobody()
    {
        using var schedule = new Schedule();

        (await schedule.CheckAsync(Frozen, rerun: Healthy)).Should().Be(0);

        schedule.Subjects.Should().BeEmpty();
        schedule
            .Results.Scenarios.Should()
            .ContainSingle(scenario => scenario.IsFlaky)
            .Which.Reason.Should()
            .Contain("The picture is frozen");
        File.ReadAllText(schedule.Folder.PathTo("out/junit.xml")).Should().Contain("<flakyFailure");
    }

    [TestCase("flaky flaky pass flaky flaky", "", 0)]
    [TestCase("flaky flaky flaky flaky", "Unstable", 1)]
    [TestCase("flaky flaky flaky pass", "Unstable, Recovered", 0)]
    [TestCase("flaky skip flaky hiccup", "Unstable", 1)]
    [TestCase("flaky flaky flaky frozen", "Unstable, Also failing", 1)]
    [TestCase("flaky frozen flaky", "Failing, Unstable", 1)]
    [TestCase("crash crash flaky", "Failing, Recovered", 0)]
    public async Task A_first_attempt_that_fails_in_three_runs_running_is_told(
        string runs,
        string mails,
        int lastExitCode
    )
    {
        using var schedule = new Schedule();
        var exitCode = -1;

        foreach (var run in runs.Split(' '))
        {
            exitCode = await (
                run switch
                {
                    "flaky" => schedule.CheckAsync(Frozen, rerun: Healthy),
                    "hiccup" => schedule.CheckAsync(Crashed, rerun: Healthy),
                    _ => schedule.CheckAsync(Runs[run]),
                }
            );
        }

        string.Join(", ", schedule.Subjects.Select(subject => subject!.Split(']', ':')[1].Trim())).Should().Be(mails);
        exitCode.Should().Be(lastExitCode);
        schedule
            .StatusPage.Contains(">Unstable</b>", StringComparison.Ordinal)
            .Should()
            .Be(mails.EndsWith("Unstable", StringComparison.Ordinal));
    }

    [TestCase("crash", "pass", 0)]
    [TestCase("frozen", "skip", 0)]
    [TestCase("frozen", "uncastable", 0)]
    [TestCase("frozen", "crash", 1)]
    [TestCase("crash", "frozen", 1)]
    public async Task Only_a_confirmed_failure_is_mailed(string first, string rerun, int mails)
    {
        using var schedule = new Schedule();

        await schedule.CheckAsync(Runs[first], Runs[rerun]);

        schedule.Subjects.Should().HaveCount(mails);
    }

    [TestCase("Run:Scenario", "Casts")]
    [TestCase("Run:Tag", "not slow")]
    [TestCase("Player:Url", "https://player.test/another")]
    [TestCase("Assurance:Status:Page", "https://player.test/another")]
    public async Task A_run_does_not_clear_what_it_left_out(string key, string value)
    {
        using var schedule = new Schedule();
        await schedule.CheckAsync(Frozen);
        schedule.Settings[key] = value;

        await schedule.CheckAsync(Runs["removed"]);

        schedule.Subjects.Should().ContainSingle();
    }

    [Test]
    public async Task Checking_nothing_is_not_silent()
    {
        using var schedule = new Schedule();

        await schedule.CheckAsync(Of());
        await schedule.CheckAsync(Of(Passed("Plays"), Skipped("Casts", "The profile has no controls.cast.")));

        schedule
            .Subjects.Should()
            .Equal(
                "[staging] Failing: The check itself is in trouble: the player: No scenario tagged @assurance ran.",
                "[staging] Also failing: the player: The profile has no controls.cast."
            );
    }

    [Test]
    public async Task A_crashed_browser_is_not_blamed_on_the_player()
    {
        using var schedule = new Schedule();

        await schedule.CheckAsync(
            Of(Failed("Plays", "The browser crashed.") with { CauseKind = CauseKind.BrowserLost })
        );

        schedule
            .Subjects.Should()
            .ContainSingle()
            .Which.Should()
            .Contain("The check itself is in trouble: the player: The browser crashed.");
    }
}
