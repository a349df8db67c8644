using CastAcceptance.Assurance;
using MimeKit;
using static CastAcceptance.Tests.Attempts;

namespace CastAcceptance.Tests;

public sealed class MailContentTests
{
    [Test]
    public async Task An_alert_says_where_what_and_since_when_and_later_mails_follow_in_its_thread()
    {
        using var schedule = new Schedule { Settings = { ["Assurance:ReminderHours"] = "0.5" } };

        foreach (var run in new[] { Frozen, Frozen, Healthy })
            await schedule.CheckAsync(run);

        var (alert, reminder, recovery) = (
            schedule.Mail.Messages[0],
            schedule.Mail.Messages[1],
            schedule.Mail.Messages[2]
        );
        alert.Subject.Should().Be("[staging] Failing: the player: The picture is frozen.");
        new[] { alert.TextBody, alert.HtmlBody, reminder.TextBody }
            .Should()
            .AllSatisfy(body =>
                body.Should()
                    .ContainAll(
                        "https://player.test/live",
                        "Then the page shows a moving picture",
                        "The picture is frozen.",
                        "2030-01-02 03:30 UTC",
                        "https://ci.test/runs/7"
                    )
            );
        alert
            .HtmlBody.Should()
            .Contain($"cid:{alert.BodyParts.Single(part => part.ContentType.IsMimeType("image", "png")).ContentId}");
        alert
            .Attachments.OfType<TextPart>()
            .Should()
            .ContainSingle(part => part.FileName == "report.html")
            .Which.Text.Should()
            .Contain("1 scenario failed");
        recovery.TextBody.Should().Contain("after 1 h 0 min");
        new[] { reminder, recovery }
            .Should()
            .AllSatisfy(later => later.References.Should().Equal(later.InReplyTo).And.Equal(alert.MessageId));
    }

    [TestCase("Oops\rBcc: eve@evil.test\u2028X-Evil: 1")]
    [TestCase("=?utf-8?q?=0D=0ABcc:_eve@evil.test?=")]
    [TestCase("</pre><script>alert(1)</script><a href='https://evil.test'>")]
    public async Task Page_text_adds_no_header_and_no_markup(string text)
    {
        using var schedule = new Schedule();

        await schedule.CheckAsync(Of(Failed(text, text)));

        var (mail, recipients, _) = schedule.Mail.Received.Single();
        recipients.Should().Be("ann bob");
        mail.Headers.Select(header => header.Field).Should().NotContain(["Bcc", "X-Evil"]);
        mail.Subject.Should().NotContainAny("\r", "\n");
        mail.HtmlBody.Should().NotContainAny("<script", "<a href='");
    }

    [Test]
    public async Task With_no_server_the_mail_is_a_file()
    {
        using var schedule = new Schedule
        {
            Settings =
            {
                ["Assurance:Smtp:Host"] = "",
                ["Assurance:To"] = "",
                ["Assurance:From"] = "",
            },
        };

        (await schedule.CheckAsync(Frozen)).Should().Be(1);

        var file = Directory.GetFiles(schedule.Folder.PathTo("out"), "*.eml").Single();
        MimeMessage.Load(file).Subject.Should().Contain("frozen");
        schedule.Output.Should().ContainAll("No mail server is set", file);
    }

    [TestCase(
        "GITHUB_RUN_ID=7 GITHUB_SERVER_URL=https://github.test GITHUB_REPOSITORY=a/b",
        "https://github.test/a/b/actions/runs/7"
    )]
    [TestCase("BUILD_URL=https://jenkins.test/job/a/7/", "https://jenkins.test/job/a/7/")]
    [TestCase("HOME=/", null)]
    public void The_link_to_the_run_comes_from_the_CI_server(string variables, string? link) =>
        NewsContext
            .RunUrlIn(
                variables
                    .Split(' ')
                    .Select(pair => pair.Split('='))
                    .ToDictionary(pair => pair[0], pair => pair[1])
                    .GetValueOrDefault
            )
            .Should()
            .Be(link);
}
