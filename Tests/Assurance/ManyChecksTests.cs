using CastAcceptance.Assurance;
using CastAcceptance.Support;
using Microsoft.AspNetCore.Http;
using SmtpServer.Protocol;
using static CastAcceptance.Tests.Attempts;

namespace CastAcceptance.Tests;

public sealed class ManyChecksTests
{
    [Test]
    public async Task Each_list_of_recipients_gets_one_mail_with_shared_causes_together()
    {
        using var schedule = new Schedule().WithChecks("News", "Film", "Weather", "Sport>sam", "Kids", "Radio>sam");
        static RunResults Down(Check check) =>
            check.Name switch
            {
                "Film" => Frozen,
                "Kids" or "Radio" => Healthy,
                _ => Of(
                    Failed("Plays", $"https://cdn.test/{check.Name}.m3u8 answered 503."),
                    Failed("Casts", $"https://cdn.test/{check.Name}.m3u8 answered 503.")
                ),
            };

        (await schedule.CheckAsync(Down)).Should().Be(1);
        await schedule.CheckAsync(check => check.Name == "Weather" ? Healthy : Down(check));

        schedule
            .Mail.Received.Select(mail => $"{mail.Recipients}: {mail.Message.Subject}")
            .Should()
            .Equal(
                "ann bob: [staging] Failing: News, Film and 1 more: https://cdn.test/News.m3u8 answered 503. (and 1 other cause)",
                "sam: [staging] Failing: Sport: https://cdn.test/Sport.m3u8 answered 503.",
                "ann bob: [staging] Recovered: Weather, after 30 min"
            );
        var (alert, recovery) = (schedule.Mail.Messages[0], schedule.Mail.Messages[2]);
        alert
            .TextBody.Should()
            .Match("*https://cdn.test answered 503.*News*Weather*The picture is frozen.*Film*")
            .And.NotContain("Sport");
        alert.Attachments.OfType<MimeKit.TextPart>().Single().Text.Should().NotContain("Sport");
        recovery.InReplyTo.Should().Be(alert.MessageId);
        schedule
            .Results.Scenarios.Should()
            .Contain(scenario => scenario.Feature == "Film: Assurance" && scenario.Outcome == Outcome.Failed);
    }

    [Test]
    public async Task A_video_that_does_not_play_comes_before_the_Cast_button()
    {
        using var schedule = new Schedule();

        await schedule.CheckAsync(Of(Failed("Casts", "No dialog.") with { Tags = ["needs-casting"] }, Failed("Plays")));

        schedule.Subjects.Single().Should().EndWith("The picture is frozen. (and 1 other cause)");
    }

    [Test]
    public async Task A_list_that_the_server_refuses_waits_and_the_others_do_not()
    {
        using var schedule = new Schedule
        {
            Mail = { Refuse = (who, _) => who == "typo" ? SmtpReplyCode.MailboxUnavailable : null },
        }.WithChecks("News>typo", "Sport");
        (await schedule.CheckAsync(_ => Frozen)).Should().Be(2);

        await schedule.WithChecks("News>sam").CheckAsync(_ => Frozen);

        schedule.Mail.Received.Select(mail => mail.Recipients).Should().Equal("ann bob", "sam");
    }

    [Test]
    public async Task A_check_that_hangs_holds_one_place_and_no_more_run_at_once_than_allowed()
    {
        using var schedule = new Schedule { Settings = { ["Assurance:Concurrency"] = "2" } }.WithChecks(
            "Hangs",
            "A",
            "B",
            "C"
        );
        var (othersDone, running, atOnce, done) = (new TaskCompletionSource(), 0, new ConcurrentQueue<int>(), 0);

        var exitCode = await schedule
            .Supervisor()
            .CheckAsync(
                async (check, _) =>
                {
                    atOnce.Enqueue(Interlocked.Increment(ref running));
                    await (
                        check.Name == "Hangs" ? othersDone.Task.WaitAsync(TimeSpan.FromMinutes(1)) : Task.Run(() => { })
                    );
                    Interlocked.Decrement(ref running);
                    if (Interlocked.Increment(ref done) == 3)
                        othersDone.SetResult();
                    return Healthy;
                }
            );

        exitCode.Should().Be(0);
        atOnce.Max().Should().BeLessThanOrEqualTo(2);
    }

    [Test]
    public async Task A_check_that_the_run_has_no_time_for_is_told_of_and_goes_first_next_time()
    {
        using var schedule = new Schedule { Settings = { ["Assurance:Concurrency"] = "1" } }.WithChecks("Slow", "Last");
        var order = new List<string>();
        RunResults Slow(Check check)
        {
            order.Add(check.Name);
            schedule.Time.Advance(TimeSpan.FromMinutes(check.Name == "Slow" ? 20 : 0));
            return Healthy;
        }

        (await schedule.CheckAsync(Slow)).Should().Be(2);
        (await schedule.CheckAsync(Slow)).Should().Be(0);

        order.Should().Equal("Slow", "Last", "Slow");
        schedule.Subjects.First().Should().Match("*in trouble: Last: *Assurance:RunLimitSeconds*");
    }

    [Test]
    public async Task Each_programme_of_a_list_is_a_check_and_one_that_ends_does_not_recover()
    {
        var live = """{"live": [{"id": "a b"}, {"id": "c"}]}""";
        await using var api = new WebService
        {
            Answer = _ => Task.FromResult(live.Length == 0 ? Results.StatusCode(500) : Results.Text(live)),
        };
        using var schedule = new Schedule
        {
            Settings =
            {
                ["Assurance:Status:Url"] = api.Url,
                ["Assurance:Status:Path"] = "live[*].id",
                ["Assurance:Status:Page"] = "/watch/{id}",
            },
        }.WithChecks("Events");
        static RunResults Attempt(Check check) =>
            check.Settings.Status is { Page: "/watch/a%20b", Url: null } ? Frozen : Healthy;

        await schedule.CheckAsync(Attempt);
        live = "";
        await schedule.CheckAsync(Attempt);
        live = """{"live": []}""";
        (await schedule.CheckAsync(Attempt)).Should().Be(0);

        schedule
            .Subjects.Should()
            .Equal(
                "[staging] Failing: Events/a b: The picture is frozen.",
                $"[staging] Failing: Events: The status API cannot be reached: {api.Url}/: its server answered 500.",
                "[staging] Recovered: Events, after 30 min"
            );
    }

    [Test]
    public async Task The_status_page_says_what_since_when_and_why_and_the_history_is_bounded()
    {
        using var schedule = new Schedule { Settings = { ["Assurance:Smtp:Host"] = "" } }.WithChecks(
            "News",
            "<img Sport"
        );
        var sizes = new List<long>();

        for (var day = 1; day <= 80; day++)
        {
            schedule.Time.Advance(TimeSpan.FromHours(23.5));
            await schedule.CheckAsync(check =>
                check.Name == "News" || day % 2 == 1 ? Healthy : Of(Failed("Plays", "<script>It broke."))
            );
            sizes.Add(new FileInfo(schedule.StateFile).Length);
        }

        sizes[79].Should().BeCloseTo(sizes[39], 50);
        schedule
            .StatusPage.Should()
            .Match(
                "*1 of 2 checks needs attention*&lt;img Sport*Failing*Since 2030-03-23 03:00 UTC*&lt;script&gt;It broke.*News*Passing*Since 2030-01-03*"
            );
        schedule.StatusPage.Should().NotContainAny("<script", "src=", "href=");
        schedule.StatusPage.Split("Failing in 1 run'></span>").Should().HaveCount(15 + 1);
    }
}
