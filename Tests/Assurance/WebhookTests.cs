using CastAcceptance.Assurance;
using Microsoft.AspNetCore.Http;
using static CastAcceptance.Tests.Attempts;

namespace CastAcceptance.Tests;

public sealed class WebhookTests
{
    private const string Loud = "<!channel> @channel <@U1> <at>all</at> ``` [pay](https://evil.test) {{DATE(x)}} &lt;";

    [Test]
    public async Task With_no_mail_the_news_is_posted_as_JSON()
    {
        await using var hook = new HookServer();
        using var schedule = ScheduleFor(hook).WithChecks("News", "Sport>sam");
        schedule.Settings["Assurance:Smtp:Host"] = "";

        (await schedule.CheckAsync(_ => Frozen)).Should().Be(1);
        await schedule.CheckAsync(check => check.Name == "News" ? Healthy : Frozen);

        hook.Posts.Select(post =>
                $"{post["event"]} {post["environment"]} {post["checks"]!.AsArray().Count} {post["checks"]![0]!["name"]} {post["checks"]![0]!["causes"]!.ToJsonString()}"
            )
            .Should()
            .Equal("failing staging 2 News [\"The picture is frozen.\"]", "recovered staging 1 News []");
        Directory.GetFiles(schedule.Folder.PathTo("out"), "*.eml").Should().BeEmpty();
    }

    [TestCase("slack")]
    [TestCase("teams")]
    public async Task Page_text_mentions_nobody_adds_no_markup_and_fits(string format)
    {
        await using var hook = new HookServer(format);
        using var schedule = ScheduleFor(hook, format)
            .WithChecks([.. Enumerable.Range(0, 60).Select(number => $"Channel {number}")]);

        (await schedule.CheckAsync(check => Of(Failed("Plays", $"{Loud} {check.Name[..9]} {new string('語', 900)}"))))
            .Should()
            .Be(1, schedule.Output);

        var post = hook.Posts.Single();
        var texts =
            format == "slack"
                ? [post["text"]]
                : post["attachments"]![0]!["content"]!["body"]!
                    .AsArray()
                    .Select(block => block!["inlines"]![0]!["text"])
                    .ToList();
        var shown = string.Join('\n', texts.Select(text => $"{text}"));
        shown
            .Should()
            .ContainAll("[staging]", "Failing: Channel 0", "evil.test")
            .And.NotContainAny("<!channel", "@channel", "<@", "<at>", "](", "{{");
        if (format == "slack")
            shown.Count(letter => letter == '`').Should().Be(8, "the page cannot close the code around it");
    }

    [Test]
    public async Task Each_destination_keeps_its_own_news_and_the_address_stays_secret([Values] bool isHookDown)
    {
        await using var hook = new HookServer();
        using var schedule = ScheduleFor(hook);
        var isDown = true;
        hook.Refuse = context =>
            isDown && isHookDown ? Results.Text($"Cannot POST {context.Request.Path}", statusCode: 404) : null;
        schedule.Mail.Refuse = (_, _) => isDown && !isHookDown ? SmtpServer.Protocol.SmtpReplyCode.Unavailable : null;

        (await schedule.CheckAsync(Frozen)).Should().Be(2);
        (await schedule.CheckAsync(Healthy)).Should().Be(2);
        (hook.Posts.Count, schedule.Subjects.Count()).Should().Be(isHookDown ? (0, 2) : (2, 0));
        string.Concat(schedule.Output, schedule.StatusPage, await File.ReadAllTextAsync(schedule.StateFile))
            .Should()
            .NotContain(HookServer.Token);
        isDown = false;
        (await schedule.CheckAsync(Healthy)).Should().Be(0);

        hook.Posts.Select(post => $"{post["subject"]}").Should().HaveCount(2).And.Equal(schedule.Subjects);
    }

    [Test]
    public async Task A_redirect_is_no_delivery()
    {
        await using var hook = new HookServer { Refuse = _ => Results.Redirect("/login") };
        using var schedule = ScheduleFor(hook);

        (await schedule.CheckAsync(Frozen)).Should().Be(2);

        hook.Requests.Should().Be(1);
    }

    [TestCase("3000")]
    [TestCase("Wed, 02 Jan 2030 04:20:00 GMT")]
    public async Task A_long_Retry_After_is_honoured_by_later_runs(string after)
    {
        await using var hook = new HookServer();
        hook.Refuse = TooFastOnce(hook, after);
        using var schedule = ScheduleFor(hook);

        int[] exitCodes =
        [
            await schedule.CheckAsync(Frozen),
            await schedule.CheckAsync(Frozen),
            await schedule.CheckAsync(Frozen),
        ];

        exitCodes.Should().Equal(2, 2, 1);
        (hook.Requests, hook.Posts.Count).Should().Be((2, 1));
    }

    [Test]
    public async Task A_short_Retry_After_is_waited_for()
    {
        await using var hook = new HookServer();
        hook.Refuse = TooFastOnce(hook, "1");
        var clock = new HastyClock();
        var start = clock.GetUtcNow();
        Post post = new(NoticeKind.Test, "", "", "", default, []);

        var isTaken = await Webhook
            .Of(new() { Url = hook.Url })!
            .DeliverAsync([post], null, (_, _) => { }, clock, _ => { });

        (isTaken, hook.Posts.Count).Should().Be((true, 1));
        clock.GetUtcNow().Should().Be(start.AddSeconds(1));
    }

    [Test]
    public async Task A_test_goes_to_every_destination_even_if_one_is_down([Values] bool isHookDown)
    {
        await using var hook = new HookServer("slack") { Refuse = _ => isHookDown ? Results.StatusCode(500) : null };
        using var schedule = ScheduleFor(hook, "Slack").WithChecks("News", "Sport>sam", "Film");

        (await schedule.Supervisor().SendTestMailAsync()).Should().Be(isHookDown ? 2 : 0);

        schedule.Mail.Received.Select(mail => mail.Recipients).Should().Equal("ann bob", "sam");
        hook.Posts.Should().HaveCount(isHookDown ? 0 : 1);
    }

    [Test]
    public async Task A_test_for_Teams_tells_people_to_look([Values("Teams", "Slack")] string format)
    {
        await using var hook = new HookServer(format.ToLowerInvariant());
        using var schedule = ScheduleFor(hook, format);

        await schedule.Supervisor().SendTestMailAsync();

        schedule.Output.Contains("Look for the test in the channel").Should().Be(format == "Teams");
    }

    private static Func<HttpContext, IResult?> TooFastOnce(HookServer hook, string after) =>
        context =>
        {
            context.Response.Headers.RetryAfter = after;
            return hook.Requests == 1 ? Results.StatusCode(429) : null;
        };

    private static Schedule ScheduleFor(HookServer hook, string format = "") =>
        new() { Settings = { ["Assurance:Webhook:Url"] = hook.Url, ["Assurance:Webhook:Format"] = format } };
}
