using CastAcceptance.Support;
using Microsoft.AspNetCore.Http;
using SmtpServer.Protocol;
using static CastAcceptance.Tests.Attempts;

namespace CastAcceptance.Tests;

public sealed class StateTests
{
    [TestCase("")]
    [TestCase("null")]
    [TestCase("{}")]
    [TestCase("""{"formatVersion": 1, "incident": {"thr""")]
    [TestCase("""{"formatVersion": 1, "incident": {}}""")]
    [TestCase("""{"formatVersion": 1, "outbox": [null]}""")]
    [TestCase("""{"formatVersion": 1, "outbox": [{"message": ""}]}""")]
    [TestCase("""{"formatVersion": 2, "checks": {"a": null}}""")]
    [TestCase("""{"formatVersion": 3}""")]
    [TestCase("""{"formatVersion": 2, "outbox": [{"message": "WDogeQ0KDQo="}]}""")]
    [TestCase(
        """{"formatVersion": 1, "incident": {"threadId": "", "headline": "", "since": "2030-01-02T00:00:00Z", "lastTold": "2030-01-02T00:00:00Z", "problems": []}}"""
    )]
    [TestCase(
        """{"formatVersion": 1, "incident": {"threadId": "a@b", "headline": "", "since": "2030-01-02T00:00:00Z", "lastTold": "2030-01-02T00:00:00Z", "problems": [{"key": "Assurance: Plays", "since": "2030-01-02T00:00:00Z", "causes": [null]}]}}"""
    )]
    public async Task Damaged_state_is_set_aside_and_the_alert_still_goes_out(string damaged)
    {
        using var schedule = new Schedule();
        schedule.Folder.Write(schedule.StateFile, damaged);

        await schedule.CheckAsync(Frozen);
        await schedule.CheckAsync(Frozen);

        schedule.Mail.Messages.Should().ContainSingle().Which.TextBody.Should().Contain("The state was damaged");
        File.ReadAllText(Directory.GetFiles(schedule.Folder.PathTo("state"), "*.damaged-*").Single())
            .Should()
            .Be(damaged);
    }

    [TestCase(true, "Failing Recovered")]
    [TestCase(false, "Failing")]
    public async Task Released_state_keeps_its_unsent_mail_and_gives_its_incident_to_the_first_check(
        bool isBack,
        string mails
    )
    {
        var released = await File.ReadAllTextAsync(Repository.PathTo("Tests/Released/assurance-state-1.json"));
        using var schedule = new Schedule { Settings = { ["Assurance:ReminderHours"] = "8760" } }.WithChecks(
            "News",
            "Sport"
        );
        schedule.Time.AdjustTime(new(2027, 1, 1, 0, 0, 0, TimeSpan.Zero));
        schedule.Folder.Write(schedule.StateFile, released);

        for (var runs = 0; runs < 2; runs++)
        {
            await schedule.CheckAsync(check =>
                isBack || check.Name == "Sport" ? Healthy : Of(Failed("The live video plays"))
            );
        }

        var (alert, last) = (schedule.Mail.Messages[0], schedule.Mail.Messages[^1]);
        string.Join(' ', schedule.Subjects.Select(subject => subject!.Split(' ', ':')[1])).Should().Be(mails);
        alert.Subject.Should().Contain("answered 503");
        alert.Attachments.Should().ContainSingle();
        (last.InReplyTo ?? last.MessageId).Should().Be(alert.MessageId);
        schedule.StatusPage.Should().Contain(isBack ? "No check is failing" : "1 of 2 checks needs attention");
    }

    [TestCase("state")]
    [TestCase("out")]
    public async Task A_folder_that_cannot_be_written_does_not_stop_the_alert(string name)
    {
        using var schedule = new Schedule();
        schedule.Folder.Write(name, "A file is in the way.");

        (await schedule.CheckAsync(Frozen)).Should().Be(2);

        schedule.Subjects.Should().ContainSingle();
    }

    [Test]
    public async Task An_overlapping_run_waits_its_turn_and_repeats_nothing()
    {
        using var schedule = new Schedule();
        var slow = new TaskCompletionSource<RunResults>();
        var first = schedule.Supervisor().CheckAsync((_, _) => slow.Task);
        var hasSecondBegun = false;
        var second = schedule
            .Supervisor()
            .CheckAsync(
                (_, _) =>
                {
                    hasSecondBegun = true;
                    return Task.FromResult(Frozen);
                }
            );
        hasSecondBegun.Should().BeFalse();

        slow.SetResult(Frozen);

        (await Task.WhenAll(first, second)).Should().Equal(1, 1);
        schedule.Subjects.Should().ContainSingle();
    }

    // These are all the points at which a run can be seen from outside. Between them, its state changes only by a
    // rename.
    [TestCase("/start")]
    [TestCase("bob")]
    [TestCase("data")]
    [TestCase("/fail")]
    public async Task A_run_that_is_killed_leaves_usable_state(string point)
    {
        await using var service = new WebService();
        using var schedule = new Schedule { Settings = { ["Assurance:PingUrl"] = service.Url } };
        schedule.Time.AdjustTime(DateTimeOffset.UtcNow);
        var started = new TaskCompletionSource<Process>();
        bool KillAt(string? reached)
        {
            if (reached != point || started.Task.Result.HasExited)
                return false;
            started.Task.Result.Kill();
            return true;
        }

        service.Answer = context => Task.FromResult(Results.Ok(KillAt(context.Request.Path)));
        schedule.Mail.Refuse = (what, _) => KillAt(what) ? SmtpReplyCode.Aborted : null;
        using var run = schedule.Program("--build-failed", schedule.Folder.Write("build.log", "error CS1002")).Start();
        started.SetResult(run);
        await run.WaitForExitAsync();
        run.ExitCode.Should().NotBe(2, "it should have been killed");
        schedule.Folder.Write(Path.ChangeExtension(schedule.StateFile, "draft"), """{"formatVersion": 1, "inci""");

        await schedule.CheckAsync(Assurance.Attempt.Trouble("The project could not be built."));
        await schedule.CheckAsync(Healthy);

        schedule.Output.Should().NotContain("damaged");
        schedule
            .Mail.Messages.Select(mail => mail.InReplyTo)
            .Should()
            .StartWith([null!])
            .And.EndWith(schedule.Mail.Messages[0].MessageId!)
            .And.HaveCount(2);
    }
}
