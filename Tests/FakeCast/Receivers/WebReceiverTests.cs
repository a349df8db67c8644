using CastAcceptance.FakeCast;

namespace CastAcceptance.Tests;

public sealed class WebReceiverTests
{
    [TestCase(DeviceKind.Tv, true, null)]
    [TestCase(DeviceKind.Speaker, false, null)]
    [TestCase(DeviceKind.SmartDisplay, true, true)]
    public void A_page_sees_the_kind_of_its_device(DeviceKind kind, bool display, bool? touch)
    {
        using var room = new LivingRoom(device: new() { Kind = kind });
        var page = Launch(room);

        page.SayToPlatform(ScriptedReceiverPage.Ready);

        var capabilities = page.Last("ready").Object("deviceCapabilities");
        (capabilities.Flag("display_supported"), capabilities.Flag("touch_input_supported"))
            .Should()
            .Be((display, touch));
    }

    [TestCase(true, "*did not say that it was ready within 60 s")]
    [TestCase(false, "*closed its socket before*")]
    public void A_page_that_never_gets_ready_fails_the_launch(bool hangs, string note)
    {
        using var room = new LivingRoom();
        var page = Launch(room);

        if (hangs)
            room.Advance(60);
        else
            page.App.Closed(page);

        room.Phone.Received.Should()
            .Contain(message => message.Type == "LAUNCH_ERROR" && message.Json.Text("reason") == "SYSTEM_ERROR");
        room.Network.Journal.Entries.Select(entry => entry.Summary)
            .Should()
            .ContainMatch(note)
            .And.NotContainMatch("*secret*");
    }

    [Test]
    public void A_ready_page_outlives_the_deadline_and_is_closed_by_STOP()
    {
        using var room = new LivingRoom();
        var page = Launch(room);
        page.SayToPlatform(ScriptedReceiverPage.Ready);

        room.Advance(600);
        page.IsClosed.Should().BeFalse();
        room.Phone.Send(CastNamespaces.Receiver, """{"type":"STOP","requestId":2}""");

        page.IsClosed.Should().BeTrue();
    }

    [Test]
    public void The_remote_reaches_the_page_and_the_state_follows_its_statuses()
    {
        using var room = new LivingRoom();
        var page = Launch(room);
        page.SayToPlatform(ScriptedReceiverPage.Ready);
        page.Say(
            CastNamespaces.Media,
            "*:*",
            """{"type":"MEDIA_STATUS","status":[{"mediaSessionId":7,"playerState":"PLAYING","media":{"metadata":{"title":"Film"}}}]}"""
        );

        room.Tv.Remote.Pause();
        page.Say(
            CastNamespaces.Media,
            "*:*",
            """{"type":"MEDIA_STATUS","status":[{"mediaSessionId":7,"playerState":"PAUSED","currentTime":12}]}"""
        );

        page.Last("PAUSE").Integer("mediaSessionId").Should().Be(7);
        room.Tv.State.ToString().Should().Be("Paused \"Film\" at 00:12");
    }

    [Test]
    public void A_queue_keeps_its_titles_when_a_status_gives_only_ids()
    {
        using var room = new LivingRoom();
        var page = Launch(room);
        page.SayToPlatform(ScriptedReceiverPage.Ready);
        void Report(string items) =>
            page.Say(
                CastNamespaces.Media,
                "*:*",
                $$"""{"type":"MEDIA_STATUS","status":[{"playerState":"PLAYING","items":[{{items}}]}]}"""
            );

        Report(
            """{"itemId":1,"media":{"metadata":{"title":"One"}}},{"itemId":2,"media":{"metadata":{"title":"Two"}}}"""
        );
        Report("""{"itemId":2},{"itemId":1},{"itemId":3}""");

        room.Tv.State.Queue.Select(item => item.Title).Should().Equal("Two", "One", null);
    }

    [Test]
    public void A_malformed_frame_is_a_problem_and_the_app_goes_on()
    {
        using var room = new LivingRoom();
        var page = Launch(room);

        page.App.Receive(page, """{"namespace":"a","senderId":"b","data":{}}""");
        page.SayToPlatform(ScriptedReceiverPage.Ready);

        room.Network.Journal.Problems.Should().ContainSingle();
        room.Tv.State.App.Should().NotBeNull();
    }

    [Test]
    public async Task Switching_the_input_away_pauses_the_default_receiver_too()
    {
        using var room = await LivingRoom.PlayingAsync();

        room.Tv.Screen.SetActiveInput(false);
        room.Tv.Screen.SetActiveInput(true);

        room.Tv.State.PlayerState.Should().Be(PlayerState.Paused);
    }

    private static ScriptedReceiverPage Launch(LivingRoom room)
    {
        var pages = ScriptedReceiverPage.HostOn(room.Network);
        room.Phone.Send(
            CastNamespaces.Receiver,
            $$"""{"type":"LAUNCH","appId":"{{ScriptedReceiverPage.AppId}}","requestId":1}"""
        );
        return pages.Single();
    }
}
