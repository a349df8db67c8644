using CastAcceptance.Assurance;
using CastAcceptance.Player;
using CastAcceptance.Support;
using Microsoft.AspNetCore.Http;
using MimeKit;

namespace CastAcceptance.Tests;

/// <summary>The real program, from the page in a browser to the mail on the server.</summary>
[Parallelizable(ParallelScope.All)]
public sealed class ScheduledCheckTests
{
    private const string Playing = "live video plays";

    [Test]
    [Long]
    public async Task Of_two_channels_the_one_that_is_down_gets_one_alert_and_one_recovery_over_STARTTLS()
    {
        var isDown = true;
        var clip = await File.ReadAllBytesAsync(Repository.PathTo("Player/Site/media/night-train.mp4"));
        await using var cdn = new WebService
        {
            Answer = context =>
                Task.FromResult(
                    isDown && context.Request.Path == "/sport.mp4"
                        ? Results.Text("<h1>Gone</h1>", "text/html", statusCode: 404)
                        : Results.Bytes(clip, "video/mp4", enableRangeProcessing: true)
                ),
        };
        await using var site = new WebService
        {
            Answer = context =>
                Task.FromResult(Results.Text(Channel($"{cdn.Url}{context.Request.Path}.mp4"), "text/html")),
        };
        using var schedule = new Schedule(SmtpSecurity.StartTls, needsLogin: true).WithChecks("News", "Sport");
        (schedule.Settings["Assurance:Checks:0:Url"], schedule.Settings["Assurance:Checks:1:Url"]) = (
            $"{site.Url}/news",
            $"{site.Url}/sport"
        );
        schedule.Settings["Player:Profile"] = schedule.Folder.Write(
            "profile.json",
            """{ "controls": { "cast": "#cast", "play": "#play" } }"""
        );
        (schedule.Settings["Assurance:PlaySeconds"], schedule.Settings["Run:Scenario"]) = ("0.3", Playing);

        (await schedule.RunAsync()).Should().Be(1, schedule.Output);
        (await schedule.RunAsync()).Should().Be(1, schedule.Output);
        schedule
            .Subjects.Should()
            .Equal($"[staging] Failing: Sport: The stream does not load: {cdn.Url}/sport.mp4 answered 404.");
        isDown = false;
        (await schedule.RunAsync()).Should().Be(0, schedule.Output);

        schedule.Results.Tally.Should().Be("2 passed, 0 failed, 0 skipped");
        schedule.Subjects.Should().HaveCount(2).And.ContainMatch("[staging] Recovered: Sport, after *");
        schedule.Mail.Messages[0].TextBody!.Split("sport.mp4").Should().HaveCount(2, "the request is given once");
    }

    [Test]
    [Long]
    public async Task A_receiver_is_watched_like_a_page()
    {
        await using var site = await CastAcceptance.Player.PlayerServer.StartAsync();
        using var schedule = new Schedule();
        foreach (var (index, name) in new[] { "plain", "broken", "missing" }.Index())
        {
            schedule.Settings[$"Assurance:Checks:{index}:Name"] = name;
            schedule.Settings[$"Assurance:Checks:{index}:Receiver:Url"] = $"{site.Url}receivers/{name}.html";
        }

        (await schedule.RunAsync()).Should().Be(1, schedule.Output);

        schedule.Results.Tally.Should().Be("1 passed, 2 failed, 0 skipped", schedule.Output);
        schedule
            .Mail.Messages.Single()
            .TextBody.Should()
            .ContainAll("The licence key is missing", "missing.html cannot be opened");
    }

    [Test]
    [Long]
    public async Task A_stream_that_only_a_TV_cannot_fetch_is_named()
    {
        using var cases = await CaseServer.StartAsync();
        using var schedule = new Schedule { Settings = { ["Player:Url"] = cases.UrlOf("/?media=cookie") } };

        (await schedule.RunAsync()).Should().Be(1, schedule.Output);

        schedule
            .Subjects.Should()
            .ContainSingle()
            .Which.Should()
            .Match("*A TV cannot play the stream: */one.mp4 answered 401.");
    }

    [TestCase("black", "The picture is black")]
    [TestCase("stalled", "The stream stalled")]
    [Long]
    public async Task A_broken_video_is_named(string traits, string cause)
    {
        using var schedule = new Schedule();

        (await MailAboutStageAsync(schedule, traits)).Subject.Should().Contain(cause);
    }

    [Test]
    public async Task A_frozen_picture_is_named_and_no_secret_is()
    {
        using var schedule = new Schedule(needsLogin: true);

        var mail = await MailAboutStageAsync(schedule, "frozen&spinner&cookie&token=t0ken-of-the-page");

        mail.Subject.Should().Contain("The picture is frozen");
        mail.BodyParts.Should().Contain(part => part.ContentType.IsMimeType("image", "png"));
        var written = Directory
            .GetFiles(schedule.Folder.PathTo("out"))
            .Append(schedule.StateFile)
            .Select(File.ReadAllText);
        string.Concat([schedule.Output, .. written, .. mail.BodyParts.OfType<TextPart>().Select(part => part.Text)])
            .Should()
            .Contain("Signed in with")
            .And.NotContainAny("t0ken-of-the-page", "c00kie-of-the-viewer", MailServer.Password);
    }

    [Test]
    [Long]
    public async Task An_unreachable_page_is_named()
    {
        using var closed = new ClosedPort();
        using var schedule = new Schedule();

        (await MailAboutAsync(schedule, $"http://127.0.0.1:{closed.Number}/", Playing))
            .Subject.Should()
            .Contain("could not be opened")
            .And.NotContain("The check itself");
    }

    [Test]
    [Long]
    public async Task A_broken_Cast_button_is_named()
    {
        const string SwallowClicks =
            "addEventListener('click', (click) => click.target.closest('#cast') && click.stopPropagation(), true);";
        await using var player = await PlayerServer.StartAsync(
            (path, text) => path == "/player.js" ? SwallowClicks + text : text
        );
        using var schedule = new Schedule { Settings = { ["Waiting:ActionSeconds"] = "4" } };

        var mail = await MailAboutAsync(schedule, $"{player.Url}watch/lantern-live", "Cast button");

        mail.Subject.Should().Contain("The Cast dialog did not");
        mail.TextBody.Should().ContainAll("Cast button", "no dialog is open");
    }

    [Test]
    [Long]
    public async Task A_healthy_player_sends_nothing_and_its_controls_are_found_on_the_live_page(
        [Values("0", "*")] string item
    )
    {
        await using var player = await PlayerServer.StartAsync();
        await using var status = new WebService
        {
            Answer = _ => Task.FromResult(Results.Text("""{"live": [{"id": "lantern-live"}]}""")),
        };
        using var schedule = new Schedule
        {
            Settings = { ["Player:Url"] = $"{player.Url}no-such-page", ["Assurance:PlaySeconds"] = "0.3" },
        };
        (
            schedule.Settings["Assurance:Status:Url"],
            schedule.Settings["Assurance:Status:Path"],
            schedule.Settings["Assurance:Status:Page"]
        ) = (status.Url, $"live[{item}].id", "/watch/{id}");

        (await schedule.RunAsync()).Should().Be(0, schedule.Output);

        schedule.Results.Tally.Should().Be($"{(item == "*" ? 3 : 2)} passed, 0 failed, 0 skipped");
        schedule.Subjects.Should().BeEmpty();
    }

    [Test]
    [Long]
    public async Task A_lost_trait_is_named()
    {
        await using var player = new SmallPlayer();
        using var schedule = new Schedule { Settings = { ["Run:Scenario"] = "Cast button" } };
        string Holding(string traits) => schedule.Folder.Write("p.json", player.ProfileWith($"\"traits\": {traits}"));

        schedule.Settings["Player:Profile"] = Holding("""{ "pause": true, "autoJoin": true }""");
        (await schedule.RunAsync()).Should().Be(0, schedule.Output);
        schedule.Settings["Player:Profile"] = Holding("""{ "pause": true, "autoNext": true }""");
        (await schedule.RunAsync()).Should().Be(1, schedule.Output);

        schedule.Subjects.Should().ContainSingle().Which.Should().Contain("although traits.autoNext records");
    }

    [Test]
    [Long]
    [Platform("Linux")]
    public async Task A_signal_leaves_a_report_of_what_had_finished_and_alerts_nobody([Values("", "-")] string group)
    {
        await using var player = new SmallPlayer();
        using var schedule = new Schedule { Settings = { ["Assurance:PlaySeconds"] = "0.3" } };
        schedule.Settings["Player:Profile"] = schedule.Folder.Write("p.json", player.ProfileWith("\"version\": 1"));
        var command = schedule.Program();
        string[] inOwnGroup = ["--default-signal", "setsid", command.Program, .. command.Arguments];
        using var run = (command with { Program = "env", Arguments = inOwnGroup }).Start();
        await run.ReadUntilAsync("1/2] ok");

        await new Command("sh", "-c", $"kill -TERM {group}{run.Id}").RunAsync();

        var output = await run.StandardOutput.ReadToEndAsync();
        await run.WaitForExitAsync();
        (run.ExitCode, schedule.Results.Verdict).Should().Be((143, "The run was cut short"), output);
        schedule.Results.Count(Outcome.Passed).Should().BePositive();
        schedule.Subjects.Should().BeEmpty();
    }

    [Test]
    public async Task Nothing_live_sends_nothing()
    {
        await using var status = new WebService
        {
            Answer = _ => Task.FromResult(Results.Text("""{"liveProgrammeId": null}""")),
        };
        using var schedule = new Schedule { Settings = { ["Assurance:Status:Url"] = status.Url } };

        (await schedule.RunAsync()).Should().Be(0, schedule.Output);

        schedule.Output.Should().Contain("Nothing is live");
        schedule.Subjects.Should().BeEmpty();
    }

    [Test]
    [Long]
    public async Task An_unreachable_status_API_is_a_failure()
    {
        using var closed = new ClosedPort();
        using var schedule = new Schedule
        {
            Settings = { ["Assurance:Status:Url"] = $"http://127.0.0.1:{closed.Number}/" },
        };

        (await MailAboutAsync(schedule, "", Playing)).Subject.Should().Contain("The status API cannot be reached");
    }

    private static string Channel(string stream) =>
        $"<video src='{stream}' muted width=480 height=270></video><button id=play onclick=\"document.querySelector('video').play()\">Play</button>";

    private static async Task<MimeMessage> MailAboutStageAsync(Schedule schedule, string traits)
    {
        var stage = await File.ReadAllTextAsync(Repository.PathTo("Tests/Sabotage/Checks/stage.html"));
        await using var player = await PlayerServer.StartAsync((path, text) => path == "/index.html" ? stage : text);
        schedule.Settings["Assurance:PlaySeconds"] = traits == "stalled" ? "3" : "0.1";
        schedule.Settings["Waiting:CheckSeconds"] = "1";
        schedule.Settings["Waiting:ActionSeconds"] = "3";
        return await MailAboutAsync(schedule, $"{player.Url}?{traits}", Playing);
    }

    private static async Task<MimeMessage> MailAboutAsync(Schedule schedule, string url, string scenario)
    {
        (schedule.Settings["Player:Url"], schedule.Settings["Player:Profile"], schedule.Settings["Run:Scenario"]) = (
            url,
            "reference",
            scenario
        );
        (await schedule.RunAsync()).Should().Be(1, schedule.Output);
        return schedule.Mail.Messages.Should().ContainSingle().Subject;
    }
}
