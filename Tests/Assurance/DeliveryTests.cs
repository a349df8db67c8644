using CastAcceptance.Assurance;
using SmtpServer.Protocol;
using static CastAcceptance.Tests.Attempts;

namespace CastAcceptance.Tests;

public sealed class DeliveryTests
{
    [Test]
    public async Task A_test_mail_arrives([Values("None", "StartTls", "Tls")] string security, [Values] bool needsLogin)
    {
        using var schedule = new Schedule(Enum.Parse<SmtpSecurity>(security), needsLogin);

        (await schedule.Supervisor().SendTestMailAsync()).Should().Be(0, schedule.Output);

        schedule
            .Mail.Received.Should()
            .ContainSingle()
            .Which.Should()
            .BeEquivalentTo(new { Recipients = "ann bob", WasSecure = security != "None" });
        schedule.Subjects.Should().Equal("[staging] Test mail from CastAcceptance");
    }

    [TestCase("Assurance:Smtp:CaFile", "", "TLS failed")]
    [TestCase("Assurance:Smtp:Password", "wrong-secret", "refused the login, and said: 535")]
    [TestCase("Assurance:Smtp:Security", "None", "could not be sent")]
    public async Task A_server_that_will_not_have_us_is_explained_and_the_alert_waits(
        string key,
        string value,
        string words
    )
    {
        using var schedule = new Schedule(SmtpSecurity.StartTls, needsLogin: true);
        (var right, schedule.Settings[key]) = (schedule.Settings[key], value);

        (await schedule.CheckAsync(Frozen)).Should().Be(2);
        schedule.Output.Should().Contain(words).And.NotContainAny("wrong-secret", MailServer.Password);
        schedule.Subjects.Should().BeEmpty();

        schedule.Settings[key] = right;
        await schedule.CheckAsync(Frozen);
        schedule.Subjects.Should().ContainSingle();
    }

    [TestCase("StartTls", "127.0.0.2")]
    [TestCase("None", "127.0.0.1")]
    public async Task Nothing_goes_to_a_server_with_another_host_s_certificate_or_without_STARTTLS(
        string security,
        string certified
    )
    {
        using var other = new MailServer(Enum.Parse<SmtpSecurity>(security), certifiedAddress: certified);
        using var schedule = new Schedule(SmtpSecurity.StartTls)
        {
            Settings = { ["Assurance:Smtp:Port"] = $"{other.Port}" },
        };
        schedule.Folder.Write("ca.pem", other.Certificate.ExportCertificatePem());

        (await schedule.Supervisor().SendTestMailAsync()).Should().Be(2);

        other.Received.Should().BeEmpty();
    }

    [Test]
    public async Task A_server_that_is_down_and_then_up_loses_nothing()
    {
        using var down = new ClosedPort();
        using var schedule = new Schedule
        {
            Settings = { ["Assurance:Smtp:Port"] = $"{down.Number}", ["Assurance:ReminderHours"] = "0" },
        };
        foreach (var run in new[] { Frozen, Frozen, Healthy })
            (await schedule.CheckAsync(run)).Should().Be(2);
        schedule.Output.Should().Contain("the next run will send it");

        schedule.Settings["Assurance:Smtp:Port"] = $"{schedule.Mail.Port}";
        foreach (var run in new[] { NothingLive, Healthy })
            (await schedule.CheckAsync(run)).Should().Be(0);

        schedule
            .Subjects.Should()
            .Equal(
                "[staging] Failing: the player: The picture is frozen.",
                "[staging] Recovered: the player, after 1 h 0 min"
            );
    }

    [TestCase(SmtpReplyCode.MailboxUnavailable, "ann")]
    [TestCase(SmtpReplyCode.Unavailable, "ann, bob")]
    public async Task A_refused_recipient_costs_the_others_nothing_and_is_tried_again_if_the_server_says_so(
        SmtpReplyCode code,
        string deliveries
    )
    {
        using var schedule = new Schedule { Mail = { Refuse = (what, _) => what == "bob" ? code : null } };
        (await schedule.CheckAsync(Frozen)).Should().Be(2);
        await schedule.CheckAsync(Frozen);

        schedule.Mail.Refuse = (_, _) => null;
        await schedule.CheckAsync(Frozen);

        string.Join(", ", schedule.Mail.Received.Select(mail => mail.Recipients)).Should().Be(deliveries);
    }

    [Test]
    public async Task A_mail_that_is_too_large_goes_without_its_attachments([Values] bool isRefusedUnsent)
    {
        using var schedule = new Schedule();
        if (isRefusedUnsent)
        {
            schedule.Mail.LargestDeclared = 2_000;
        }
        else
        {
            schedule.Mail.Refuse = (_, mail) =>
                mail?.Attachments.Any() == true ? SmtpReplyCode.SizeLimitExceeded : null;
        }

        (await schedule.CheckAsync(Frozen)).Should().Be(1, schedule.Output);

        schedule
            .Mail.Messages.Should()
            .ContainSingle()
            .Which.TextBody.Should()
            .ContainAll("The picture is frozen", "left out");
    }
}
