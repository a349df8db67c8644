using CastAcceptance.FakeCast;

namespace CastAcceptance.Tests;

internal sealed class EnvelopeTests : RouterFixture
{
    private const string Chat = "urn:x-cast:com.example.chat";

    [TestCase("PAUSE", "PAUSE")]
    [TestCase("STOP_MEDIA", "STOP")]
    [TestCase("MEDIA_SET_VOLUME", "SET_VOLUME")]
    [TestCase("MEDIA_GET_STATUS", "GET_STATUS")]
    public void A_media_request_is_renamed_renumbered_and_stripped_of_nulls(string type, string onTheWire)
    {
        var page = Casting();

        page.Request(
            type,
            new
            {
                mediaSessionId = page.Load(),
                requestId = 0,
                volume = new { level = 0.5, muted = (bool?)null },
            }
        );

        var sent = SentToDevices(onTheWire).Last();
        sent.Namespace.Should().Be(CastNamespaces.Media);
        sent.Payload.Should().Contain("""{"level":0.5}""");
        CastJson.Parse(sent.Payload).Number("requestId").Should().BePositive();
        page.TakeHeard().Should().Contain("MEDIA_STATUS #7");
    }

    [Test]
    public void A_status_goes_to_every_page_but_an_error_only_to_the_one_that_asked()
    {
        var page = Casting();
        var mediaSessionId = page.Load();
        var other = Open("2", policy: "origin_scoped");
        other.Join();
        other.TakeHeard();

        page.Request("MEDIA_GET_STATUS", new { mediaSessionId });
        page.Request("PAUSE", new { mediaSessionId = mediaSessionId + 1 });

        page.TakeHeard().Should().Equal("MEDIA_STATUS #7", "INVALID_REQUEST #7");
        other.TakeHeard().Should().Equal("MEDIA_STATUS");
    }

    [Test]
    public void A_status_gains_the_session_id_named_commands_and_any_media_that_it_left_out()
    {
        var page = Casting();
        page.Load();

        Tv.Broadcast(
            CastNamespaces.Media,
            """{"type":"MEDIA_STATUS","status":[{"mediaSessionId":1,"supportedMediaCommands":4291},{"mediaSessionId":2}]}"""
        );

        var statuses = page.Last("v2_message").Objects("status").ToList();
        statuses.Select(status => status.Text("sessionId")).Should().AllBe(page.SessionId);
        statuses.Select(status => status.Object("media").Text("contentId")).Should().Equal(ScriptedPage.Film, null);
        statuses[0]
            .Array("supportedMediaCommands")!
            .ToWire()
            .Should()
            .Be("""["pause","seek","queue_next","queue_prev"]""");
    }

    [TestCase("""{"type":"ERROR"}""")]
    [TestCase("""{"type":"QUEUE_CHANGE"}""")]
    [TestCase("not JSON")]
    public void Other_media_messages_are_dropped(string message)
    {
        var page = Casting();

        Tv.Broadcast(CastNamespaces.Media, message);

        page.TakeHeard().Should().BeEmpty();
    }

    [Test]
    public void A_volume_change_is_acknowledged_before_its_update()
    {
        var page = Casting();

        page.Request("SET_VOLUME", new { volume = new { level = 0.3 } });

        page.TakeHeard().Should().Equal("v2_message #7", "update_session");
        page.Last("update_session")
            .Object("receiver")
            .Object("volume")
            .Number("level")
            .Should()
            .BeApproximately(0.3, 0.001);
        SentToDevices("SET_VOLUME").Single().Payload.Should().NotContain("sessionId");
    }

    [TestCase("SET_VOLUME", 0, 5, "internal_error #7")]
    [TestCase("SET_VOLUME", 3000, 3, "timeout #7")]
    [TestCase("PAUSE", 0, 600, "timeout #7")]
    public void An_unanswered_request_fails_on_the_networks_clock(
        string type,
        int timeoutMillis,
        int seconds,
        string expected
    )
    {
        var page = Casting();
        Network.Faults.Drop(new(type));
        page.Request(type, timeoutMillis: timeoutMillis);

        Network.Advance(TimeSpan.FromSeconds(seconds - 1));
        page.TakeHeard().Should().BeEmpty();
        Network.Advance(TimeSpan.FromSeconds(1));
        page.TakeHeard().Should().Equal(expected);
    }

    [Test]
    public void An_answered_request_never_times_out()
    {
        var page = Casting();
        page.Request("SET_VOLUME", new { volume = new { muted = true } }, timeoutMillis: 3000);

        Network.Advance(TimeSpan.FromSeconds(10));

        page.TakeHeard().Should().Equal("v2_message #7", "update_session");
    }

    [Test]
    public void Custom_messages_go_both_ways_to_the_page_addressed_or_to_all()
    {
        Network.Apps.Register("ABCD1234").Listen(Chat, message => message.Reply($"got {message.Text}"));
        var page = Casting(new ScriptedPage(Router, new("1", "https://player.test")) { AppId = "ABCD1234" });
        var other = new ScriptedPage(Router, page.Connection.Identity) { AppId = page.AppId };
        other.Join();
        other.TakeHeard();

        page.Send(
            "app_message",
            new
            {
                sessionId = page.SessionId,
                namespaceName = Chat,
                message = new { say = "hej", to = (string?)null },
            }
        );
        page.Last("app_message").Text("message").Should().Be("""got {"say":"hej"}""");
        Tv.Broadcast(Chat, "to all");

        page.TakeHeard().Should().Equal("app_message #7", "app_message", "app_message");
        other.TakeHeard().Should().Equal("app_message");
    }

    [Test]
    public void A_namespace_that_the_app_lacks_is_an_invalid_parameter()
    {
        var page = Casting();

        page.Send(
            "app_message",
            new
            {
                sessionId = page.SessionId,
                namespaceName = Chat,
                message = "hej",
            }
        );

        page.TakeHeard().Should().Equal("invalid_parameter #7");
    }

    [Test]
    public void A_refused_envelope_is_a_channel_error()
    {
        var page = Casting();
        Network.Faults.Refuse(new("v2_message") { Boundary = Boundary.PageToBrowser });

        page.Request("STOP");

        page.TakeHeard().Should().Equal("channel_error #7");
    }

    [Test]
    public void An_envelope_for_another_client_or_session_gets_no_answer()
    {
        var page = Casting();

        page.Send("v2_message", new { type = "STOP", sessionId = "another" });
        page.SendText(
            $$$"""{"type":"v2_message","clientId":"another","message":{"type":"STOP","sessionId":"{{{page.SessionId}}}"}}"""
        );

        page.TakeHeard().Should().BeEmpty();
        SentToDevices("STOP").Should().BeEmpty();
    }

    [Test]
    public void What_is_not_supported_is_a_problem_that_names_it()
    {
        ExpectsProblems = true;
        var page = Casting();

        page.Send("dial_app_info", null);
        page.Request("DANCE");
        page.Call(
            new
            {
                call = "start",
                id = 99,
                urls = new[] { "cast-dial:Films?token=secret" },
            }
        );

        Network
            .Journal.Problems.Select(problem => problem.Summary)
            .Should()
            .SatisfyRespectively(
                first => first.Should().Contain("\"dial_app_info\""),
                second => second.Should().Contain("\"DANCE\""),
                third => third.Should().Contain("\"cast-dial:Films\"")
            );
        page.TakeHeard().Should().Equal("NotSupportedError");
    }

    [Test]
    public void Oversized_and_unreadable_messages_are_problems_and_the_session_goes_on()
    {
        ExpectsProblems = true;
        var page = Casting();

        page.SendText(new string('x', PageConnection.MaxMessageLength));
        page.SendText(new string('[', 1000));
        page.SendText(null);
        page.Connection.Receive("{");
        page.Load();

        Network.Journal.Problems.Should().HaveCount(4).And.OnlyContain(problem => problem.From == "page");
        Tv.State.PlayerState.Should().Be(PlayerState.Playing);
    }
}
