using CastAcceptance.Assurance;
using Microsoft.AspNetCore.Http;

namespace CastAcceptance.Tests;

/// <summary>Real processes that cannot start, crash, hang or lose their supervisor.</summary>
public sealed class OwnTroubleTests
{
    private const string Trouble = "[staging] Failing: The check itself is in trouble: the player: ";

    [Test]
    public async Task An_interrupted_run_reports_and_tells_only_what_had_finished()
    {
        using var schedule = new Schedule { Settings = { ["Assurance:Concurrency"] = "1" } }.WithChecks(
            "News",
            "Sport",
            "Film"
        );
        var supervisor = schedule.Supervisor();
        var attempts = 0;

        var exitCode = await supervisor.CheckAsync(
            (_, _) =>
            {
                // During the rerun of the second check.
                if (++attempts == 4)
                    supervisor.Stop.Request("SIGTERM", 143);
                return Task.FromResult(attempts < 4 ? Attempts.Frozen : supervisor.Stop.CutShort());
            }
        );

        (exitCode, attempts).Should().Be((143, 4));
        schedule.Subjects.Should().Equal("[staging] Failing: News: The picture is frozen.");
        (schedule.Results.Verdict, schedule.Results.Tally)
            .Should()
            .Be(("The run was cut short", "2 passed, 2 failed, 0 skipped"));
    }

    [Test]
    public async Task A_run_that_cannot_start_is_mailed()
    {
        using var schedule = new Schedule { Settings = { ["Browser:Nmae"] = "Chromium" } };

        (await schedule.RunAsync()).Should().Be(2);

        schedule.Subjects.Should().ContainSingle().Which.Should().StartWith(Trouble).And.Contain("Browser:Nmae");
    }

    [Test]
    public async Task A_run_that_crashes_is_mailed()
    {
        using var schedule = new Schedule();

        await schedule
            .Supervisor()
            .CheckAsync(
                (check, say) => new Attempt(["dotnet", "exec", "no-such.dll"], new(), check, say).RunAsync(new())
            );

        schedule.Subjects.Should().ContainSingle().Which.Should().StartWith($"{Trouble}The run crashed");
        schedule.Mail.Messages[0].TextBody.Should().Contain("no-such.dll");
    }

    [Test]
    public async Task A_run_past_its_limit_is_stopped_and_mailed()
    {
        using var schedule = new Schedule { Settings = { ["Assurance:LimitSeconds"] = "0.2" } };

        (await schedule.RunAsync()).Should().Be(2);

        schedule.Subjects.Should().ContainSingle().Which.Should().StartWith($"{Trouble}The run hung");
    }

    [Test]
    public async Task A_bad_address_is_refused_before_the_check_and_the_ping_is_told()
    {
        await using var service = new WebService();
        using var schedule = new Schedule
        {
            Settings =
            {
                ["Assurance:To"] = "nobody",
                ["Assurance:PingUrl"] = service.Url,
                ["Player:Url"] = $"{service.Url}/page",
            },
        };

        (await schedule.RunAsync()).Should().Be(2);

        schedule.Output.Should().Contain("Assurance:To");
        service.Requests.Should().Equal("/fail");
    }

    [Test]
    public async Task Killing_the_supervisor_ends_its_attempt_and_frees_the_state()
    {
        var asked = new TaskCompletionSource<CancellationToken>();
        await using var status = new WebService();
        status.Answer = async context =>
        {
            asked.TrySetResult(context.RequestAborted);
            await UntilAsync(context.RequestAborted);
            return Results.Empty;
        };
        using var schedule = new Schedule
        {
            Settings = { ["Assurance:Status:Url"] = status.Url, ["Waiting:ActionSeconds"] = "600" },
        };
        using var run = schedule.Program().Start();
        var hungUp = await asked.Task.WaitAsync(TimeSpan.FromMinutes(2));

        run.Kill();

        await UntilAsync(hungUp).WaitAsync(TimeSpan.FromMinutes(1));
        (await schedule.CheckAsync(Attempts.Frozen)).Should().Be(1);
        schedule.Subjects.Should().ContainSingle();
    }

    private static async Task UntilAsync(CancellationToken cancelled) =>
        await Task.Delay(Timeout.Infinite, cancelled).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
}
